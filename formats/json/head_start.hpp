#pragma once

#include "instance/instance.hpp"

namespace tideway::planning {

/// Where times are instants, VROOM lets a vehicle without a shift set out at any time since 1970.
/// This moves the start of each such shift, which is the instance's `usual_start`, as far before
/// the problem's first instant as the orders may need.
void give_head_starts(Instance& instance, Seconds first_instant);

}  // namespace tideway::planning
