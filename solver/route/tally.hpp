#pragma once

#include <algorithm>

#include "solver/problem/windows.hpp"

namespace tideway::planning {

/// What a stretch of route adds up to.
struct Tally {
  Seconds driving = 0;
  Metres distance = 0;
  /// Setup and service at the stops.
  Seconds work = 0;
  double tolls = 0;

  Tally operator+(const Tally& other) const {
    return {driving + other.driving, distance + other.distance, work + other.work,
            tolls + other.tolls};
  }
  Tally operator-(const Tally& other) const {
    return {driving - other.driving, distance - other.distance, work - other.work,
            tolls - other.tolls};
  }
};

/// The time that a stretch of route takes at its best start, if its legs keep their durations.
/// Stretches join in constant time (Vidal et al.), which makes them the estimate for a move.
struct Stretch {
  /// Driving and work, without waiting.
  Seconds busy = 0;
  /// Whoever starts before this waits somewhere.
  Seconds no_wait_start = -unlimited;
  /// Whoever starts after this is late somewhere.
  Seconds latest_start = unlimited;

  static Stretch of_call(TimeRange window, Seconds work) {
    return {work, window.start, window.end};
  }

  /// This stretch, then a leg, then `next`.
  Stretch then(Seconds leg, const Stretch& next) const {
    const Seconds reached = busy + leg;
    return {reached + next.busy, std::max(no_wait_start, next.no_wait_start - reached),
            std::min(latest_start, next.latest_start - reached)};
  }

  Seconds waiting() const { return std::max(0.0, no_wait_start - latest_start); }
  Seconds duration() const { return busy + waiting(); }
};

}  // namespace tideway::planning
