#pragma once

#include <algorithm>
#include <cmath>

#include "solver/problem/spread.hpp"

namespace tideway::planning {

/// How far a vehicle is behind its timetable on a real day, as a random variable that is known by
/// its first three cumulants. Those of independent delays add up. The driver's pace is the same on
/// all legs, so its part is also kept by itself, and gives the covariance of any two drifts.
struct Drift {
  Seconds mean = 0;
  double variance = 0;
  double third_cumulant = 0;
  /// The delay for each standard deviation by which the driver is slow.
  Seconds by_pace = 0;

  static Drift of_leg(const DrivingSpread& spread, Seconds duration, Seconds departure) {
    const double noise = spread.variance(duration, departure);
    const Seconds by_pace = spread.pace_deviation * duration;
    return {spread.bias * duration, noise + by_pace * by_pace,
            spread.skewness * noise * std::sqrt(noise), by_pace};
  }

  /// Of a log-normal service.
  static Drift of_service(Seconds service, Seconds deviation);

  Drift operator+(const Drift& next) const {
    return {mean + next.mean, variance + next.variance + 2 * by_pace * next.by_pace,
            third_cumulant + next.third_cumulant, by_pace + next.by_pace};
  }

  /// The delay that is not exceeded with the chance of `z` standard deviations of a normal
  /// distribution. The drift is taken to be a shifted gamma, by Wilson and Hilferty's cube.
  Seconds quantile(double z) const {
    if (variance <= 0) return mean;
    const Seconds deviation = std::sqrt(variance);
    const double skew = skewness(deviation);
    const double step = z / 6 - skew / 36;
    const double rise = skew * step;
    return mean + deviation * 2 * step * (3 + rise * (3 + rise));
  }

  double chance_beyond(Seconds delay) const;

  /// Nobody goes on before a moment that lies `ahead` of the timetable's arrival. `ahead` is
  /// negative if the moment has passed by then.
  Drift after_wait(Seconds ahead) const {
    const Seconds lead = ahead - mean;
    if (lead < 0 && lead * lead >= early_tail * early_tail * variance) return *this;
    return censored(ahead);
  }

 private:
  /// Nobody is earlier than this many deviations.
  static constexpr double early_tail = 3;
  /// The approximations hold up to this.
  static constexpr double most_skewness = 3;

  double skewness(Seconds deviation) const {
    return std::clamp(third_cumulant / (variance * deviation), 0.0, most_skewness);
  }
  Drift censored(Seconds ahead) const;
};

/// How many standard deviations a normal variable stays below with that chance.
double normal_quantile(double chance);

}  // namespace tideway::planning
