#pragma once

#include <span>
#include <vector>

#include "solver/problem/windows.hpp"

namespace tideway::planning {

/// A step of a route whose order is fixed.
struct Appointment {
  /// The least time from the route's start until its work can begin.
  Seconds offset = 0;
  /// For a break: the driving of its leg, any part of which may come before it.
  Seconds leeway = 0;
  /// Work should begin within these.
  Windows windows;
  /// It has to begin within these.
  TimeRange bounds{-unlimited, unlimited};
};

/// The window that is missed by the least if work begins at that time; the earlier of two.
TimeRange nearest_window(const Windows& windows, Seconds begin);

/// When each step's work begins. The times keep the bounds, if any do. Then they miss the windows
/// by the least sum, then they take the least time from the first step to the last, and then they
/// are earliest. No route starts before `floor`, nor before `usual_start` without a reason.
std::vector<Seconds> choose_begin_times(std::span<const Appointment> appointments, Seconds floor,
                                        Seconds usual_start);

}  // namespace tideway::planning
