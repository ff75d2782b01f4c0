#pragma once

#include "instance/timetable.hpp"

namespace tideway::planning {

/// A route that stands, with two changes to its times that a dispatcher would make. A vehicle
/// without a shift sets out no further before the usual start than it has to. And it waits before a
/// pickup, rather than later with the passenger or the goods aboard. The checker drives each
/// change, and it is kept only if the route still stands.
TimedRoute with_work_put_off(const Instance& instance, PlannedRoute planned, TimedRoute timed);

}  // namespace tideway::planning
