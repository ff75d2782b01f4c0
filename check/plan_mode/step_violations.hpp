#pragma once

#include "instance/timetable.hpp"

namespace tideway::planning {

/// When a step's work should begin: its windows, or the side of the shift that concerns it.
Windows windows_of(const Instance& instance, VehicleId vehicle, const TimedStep& step);

/// Lists what a timed route breaks as VROOM does: at every step at which it is so, and with the
/// length of each delay and lead time. This replaces the checker's findings of the same causes.
void list_violations_by_step(const Instance& instance, TimedRoute& route);

}  // namespace tideway::planning
