#pragma once

#include "solver/route/caution.hpp"

namespace tideway::planning {

/// The tightest of the deadlines that lie ahead, as seen from one point of a route.
struct TightestDeadline {
  /// When the point has to be passed to meet the deadline with no margin at all.
  Seconds latest = unlimited;
  /// From the point to the deadline, for a vehicle that never waits.
  Drift to_come;
  double z = 0;

  /// The latest time that keeps the margin, for a vehicle that has drifted so much already.
  Seconds latest_for(const Drift& so_far) const { return latest - (so_far + to_come).quantile(z); }
};

/// What a route knows of the margins at one node, from which a change is judged in constant time.
/// It holds for the earliest start, which is the safest.
struct MarginBounds {
  Drift on_leaving;
  /// By how much the node's own margin is too small, or 0.
  Seconds shortfall = 0;
  /// On leaving. A deadline that falls short already may do so by as much again.
  TightestDeadline tightest;
};

}  // namespace tideway::planning
