#pragma once

#include <exception>

namespace tideway {

/// Whether the failure is a lack of memory, in any of the ways that the libraries report one. That
/// includes a thread that could not be started, for want of room for its stack.
bool is_out_of_memory(const std::exception& error);

}  // namespace tideway
