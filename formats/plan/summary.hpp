#pragma once

#include <string>

#include "instance/timetable.hpp"

namespace tideway::planning {

/// A plan for a dispatcher's eyes: what to expect of a real day, a line for each vehicle, the
/// totals, the stops that are most at risk of being late, and what is left out and why.
std::string summarise_plan(const Instance& instance, const Timetable& timetable);

/// What to expect, the totals and the risks, then every violation, or that there is none.
std::string summarise_check(const Instance& instance, const Timetable& timetable);

}  // namespace tideway::planning
