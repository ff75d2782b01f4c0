#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "base/core/units.hpp"

namespace tideway::planning {

/// How real driving times scatter round the predicted ones. A leg that is predicted at t takes
/// t · (1 + bias + pace) + noise. The pace is normal, with a mean of 0, and is drawn once for a
/// route. The noise has a mean of 0 and is drawn for each leg.
struct DrivingSpread {
  double bias = 0;
  double pace_deviation = 0;
  /// Of the noise: a leg can be far slower than predicted, but not far quicker.
  double skewness = 0;
  /// The noise of a typical leg has the variance t · variance_per_second + (t · deviation_share)².
  Seconds variance_per_second = 0;
  double deviation_share = 0;
  /// Empty, or a factor on that variance for each hour of the problem's clock, from 0. The last
  /// holds for all later hours.
  std::vector<double> hourly_factors;

  /// Of the noise of a typical leg, before the factor of its hour.
  double usual_variance(Seconds duration) const {
    return duration * (variance_per_second + duration * deviation_share * deviation_share);
  }

  /// Of the noise of a typical leg. On a map the checker knows better, from the leg's own roads.
  double variance(Seconds duration, Seconds departure) const {
    const double usual = usual_variance(duration);
    if (hourly_factors.empty()) return usual;
    const auto last = static_cast<double>(hourly_factors.size() - 1);
    const double hour = std::clamp(departure / seconds_per_hour, 0.0, last);
    return usual * hourly_factors[static_cast<std::size_t>(hour)];
  }

  bool operator==(const DrivingSpread&) const = default;
};

}  // namespace tideway::planning
