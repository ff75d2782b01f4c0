#pragma once

#include "base/io/files.hpp"

namespace tideway::cli {

/// The path itself, unless it is "-". Then it is a file that holds all of standard input.
Path file_or_standard_input(const Path& path);

}  // namespace tideway::cli
