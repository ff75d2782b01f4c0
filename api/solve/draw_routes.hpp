#pragma once

#include "api/solve/put_on_roads.hpp"
#include "instance/timetable.hpp"

namespace tideway::planning {

/// Gives lines on the roads to the routes that are timed by the problem's own matrices, and
/// distances too where those have none. No time changes. What cannot be drawn gets a warning.
void draw_routes(Instance& instance, Timetable& timetable, const Networks& networks,
                 const Front& front);

}  // namespace tideway::planning
