#pragma once

#include <cstdint>

#include "base/core/units.hpp"

namespace tideway {

/// How real trips scatter round a model's predictions. A trip that is predicted at t takes
/// t · (1 + bias + pace) + noise. The pace is the driver's, for the day. The noise is the trip's
/// own. The defaults are those of Porto's taxis, and are assumed wherever nothing better is known.
struct TripSpread {
  double bias = 0.04;
  double pace_deviation = 0.08;
  /// Of the noise.
  double skewness = 1.7;
  /// On usual roads the noise has the variance t · variance_per_second + (t · deviation_share)².
  Seconds variance_per_second = 18;
  double deviation_share = 0.18;
  /// The share of that variance which follows the deviations of the trip's own roads and hour.
  double road_weight = 0.25;
  /// The held-out trips that all but the pace was learnt from; 0 if it is assumed.
  std::uint64_t trips = 0;
  /// The pairs of trips by one vehicle on one day that the pace was learnt from; 0 if assumed.
  std::uint64_t pairs = 0;

  /// Of the noise. `roughness` is 1 on usual roads, and 4 where their times vary twice as much.
  double variance(Seconds duration, double roughness = 1) const {
    return duration * (variance_per_second + duration * deviation_share * deviation_share) *
           factor_at(roughness);
  }
  double factor_at(double roughness) const { return 1 + road_weight * (roughness - 1); }

  bool operator==(const TripSpread&) const = default;
};

static_assert(sizeof(TripSpread) == 64, "these are the bytes of a .traffic file");

}  // namespace tideway
