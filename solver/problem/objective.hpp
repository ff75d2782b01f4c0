#pragma once

#include <cstdint>
#include <vector>

namespace tideway::planning {

enum class Measure : std::uint8_t {
  vehicles,
  late_stops,
  early_stops,
  distance,
  travel_time,
  /// From leaving the depot to the end, with waiting and service.
  duration,
  cost
};

constexpr bool is_count(Measure measure) { return measure < Measure::distance; }

/// The measures to minimise, the weightiest first. Serving orders ranks above them all.
using Objective = std::vector<Measure>;

}  // namespace tideway::planning
