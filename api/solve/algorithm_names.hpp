#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "solver/solve.hpp"

namespace tideway::planning {

/// In the order of Algorithm.
std::vector<std::string> algorithm_names();

/// Throws InputError unless it is one of those.
Algorithm algorithm_named(std::string_view name);

}  // namespace tideway::planning
