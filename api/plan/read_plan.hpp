#pragma once

#include "api/problem/instance.hpp"
#include "engine/io/files.hpp"
#include "solver/problem/plan.hpp"

namespace tideway::planning {

/// JSON or a .sol, recognised from the content.
Plan read_plan(const Instance& instance, const Path& path, const Monitor& monitor);

}  // namespace tideway::planning
