#pragma once

#include <cstddef>
#include <optional>

#include "base/io/json.hpp"
#include "instance/timetable.hpp"

namespace tideway::planning {

/// How a plan turns out, in the figures that plans are compared by.
struct Scorecard {
  std::size_t stops = 0;
  std::size_t vehicles = 0;
  /// Stops whose work begins after their last window has closed.
  std::size_t late_stops = 0;
  Seconds worst_delay = 0;
  Seconds total_delay = 0;
  /// Routes that end after their shift.
  std::size_t late_returns = 0;
  Seconds driving = 0;
  Seconds waiting = 0;
  Seconds duration = 0;
  std::optional<Metres> distance;
  /// Over the simulated days; nothing for times that are only on paper.
  std::optional<double> expected_late_stops;
  std::optional<double> lowest_chance;
  std::optional<Seconds> expected_overtime;
  std::optional<Seconds> expected_duration;
};

Scorecard scorecard_of(const Instance& instance, const Timetable& timetable);

/// What a JSON plan says of itself, or nothing if it gives no times. `driven` is the same plan.
std::optional<Scorecard> promised_scorecard(const Instance& instance, const Json& plan,
                                            const Timetable& driven);

}  // namespace tideway::planning
