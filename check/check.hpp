#pragma once

#include <algorithm>
#include <vector>

#include "instance/timetable.hpp"

// The checker. It shares the problem and the legs with the search, and none of its logic.

namespace tideway::planning {

/// By how much a time may miss a limit. Enough for rounding, and no more.
inline constexpr Seconds exact_tolerance = 1e-4;
/// For plans that name whole seconds: what rounds to being in time is in time.
inline constexpr Seconds whole_second_tolerance = 0.499;

/// For a plan that has been written down, with its times rounded as the problem's units say.
inline Seconds tolerance_of_files(const Instance& instance) {
  return std::max(exact_tolerance, whole_second_tolerance * instance.units.resolution);
}

/// Drives one route at its predicted times. If it names no start, it starts as late as does not
/// delay its end.
TimedRoute check_on_paper(const Instance& instance, const PlannedRoute& route, Seconds tolerance);

/// The same, and then through many simulated days, which give its chances.
TimedRoute check_route(const Instance& instance, const PlannedRoute& route, Seconds tolerance);

/// Whether several visits may share the stop's goods.
bool may_be_split(const Problem& problem, const Stop& stop);

/// Sums up the plan's routes, already driven, and checks that they and the unassigned orders
/// account for every order exactly once.
Timetable check_coverage(const Instance& instance, const Plan& plan,
                         std::vector<TimedRoute> routes);

/// Drives a plan, whoever made it, and lists what breaks.
Timetable check_plan(const Instance& instance, const Plan& plan, Seconds tolerance);

}  // namespace tideway::planning
