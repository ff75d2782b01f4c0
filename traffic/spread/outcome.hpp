#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "traffic/calibrate/prediction.hpp"

namespace tideway {

/// How a known trip turned out.
struct TripOutcome {
  Seconds predicted = 0;
  /// The time taken over the time predicted.
  double ratio = 1;
  double roughness = 1;
  /// As in `KnownTrip`.
  std::uint64_t vehicle_day = 0;
};

/// For trips that are timed in the network's traffic, which is yet to be scaled by `time_factor`.
/// Brief trips are left out: they are known only if they lasted, and so would seem slow.
std::vector<TripOutcome> outcomes_of(std::span<const RoutedTrip> trips, const Network& network,
                                     double time_factor = 1);

}  // namespace tideway
