#pragma once

#include <algorithm>
#include <optional>

#include "engine/index/road_index.hpp"
#include "traffic/match/match_costs.hpp"

namespace tideway {

/// What a caller knows of where a vehicle was, beyond the point itself.
struct FixAccuracy {
  /// The vehicle was no farther away.
  Metres reach = MatchCosts::largest_error;
  std::optional<Bearing> bearing;

  /// With a reach beyond the usual one, errors are as much more likely.
  MatchCost cost_of_error(Metres distance) const {
    return MatchCosts::of_error(distance / std::max(1.0, reach / MatchCosts::largest_error));
  }
};

}  // namespace tideway
