#pragma once

#include <vector>

#include "solver/route/pauses.hpp"
#include "solver/route/route.hpp"

namespace tideway::planning {

/// Timings whose costs differ by no more than this cost the same.
inline constexpr double equal_costs = 1e-7;

/// When a route is driven. Its cost is that of an exact walk, whichever way it was chosen.
struct Timing {
  /// `none` unless no timing was found.
  Obstacle obstacle = Obstacle::breaks;
  double cost = never;
  Seconds start = 0;
  Seconds end = 0;
  /// Both are parts of the cost.
  double penalties = 0;
  double risk = 0;
  BreakLegs break_legs;
  std::vector<Seconds> holds;
};

/// The cheapest start and pauses; among equals the earliest end, then the latest start. Where very
/// many starts are worth trying, as on roads, it tries a spread of them.
Timing quick_timing(const Route& route);

/// The same with far more patience, for a plan. It is never worse than the quick one, apart from
/// the safety that is nearly free and the move to a whole second.
Timing thorough_timing(const Route& route);

/// The route as a plan has it.
PlannedRoute planned_route(const Route& route);

}  // namespace tideway::planning
