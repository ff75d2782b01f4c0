#pragma once

#include "base/core/monitor.hpp"
#include "instance/timetable.hpp"

namespace tideway::planning {

/// VROOM's plan mode: chooses the times of the instance's given routes so that they miss their
/// windows by the least, and lists what they break. Throws if a route cannot keep its bounds.
Timetable time_given_routes(const Instance& instance, const Monitor& monitor = {});

}  // namespace tideway::planning
