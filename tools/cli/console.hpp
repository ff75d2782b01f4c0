#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "engine/base/monitor.hpp"
#include "engine/io/files.hpp"

namespace tideway::cli {

/// Prints warnings to standard error, and a progress bar with the time left if that is a terminal.
const Monitor& console();

/// From now on the first Ctrl-C only cancels `console()`, so that the work can save what it has.
void catch_interrupt();

/// A line for the person at the terminal, on standard error.
void tell(std::string_view line);

/// The ending of -o, which picks the format. Throws unless it is one of these; the first of them
/// stands for standard output and other devices.
std::string require_ending(const Path& output, const std::vector<std::string_view>& endings);

/// Writes a result to the file, or to standard output if the path is empty.
void deliver(const Path& output, std::string_view result);

}  // namespace tideway::cli
