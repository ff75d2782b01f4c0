#include "solver/route/drift.hpp"

#include <cassert>
#include <numbers>

namespace tideway::planning {
namespace {

/// Nobody is later than this many deviations.
constexpr double late_tail = 4;

double normal_tail(double z) { return std::erfc(z / std::numbers::sqrt2) / 2; }

double normal_density(double z) {
  return std::exp(-z * z / 2) * (std::numbers::inv_sqrtpi / std::numbers::sqrt2);
}

/// From the density at `z`, to within 1e-7 and far quicker (Abramowitz and Stegun, 26.2.17).
double quick_normal_tail(double z, double density) {
  const double t = 1 / (1 + 0.2316419 * std::abs(z));
  const double beyond =
      density * t *
      (0.319381530 + t * (-0.356563782 + t * (1.781477937 + t * (-1.821255978 + t * 1.330274429))));
  return z < 0 ? 1 - beyond : beyond;
}

}  // namespace

Drift Drift::of_service(Seconds service, Seconds deviation) {
  if (service <= 0) return {};
  const double variation = deviation / service;
  const double skew = variation * (3 + variation * variation);
  return {.variance = deviation * deviation,
          .third_cumulant = skew * deviation * deviation * deviation};
}

double Drift::chance_beyond(Seconds delay) const {
  if (variance <= 0) return delay < mean ? 1 : 0;
  const Seconds deviation = std::sqrt(variance);
  const double skew = std::max(skewness(deviation), 1e-3);
  const double cube = 1 + skew * (delay - mean) / (2 * deviation);
  return cube <= 0 ? 1 : normal_tail(skew / 6 + 6 * (std::cbrt(cube) - 1) / skew);
}

/// The drift that is left is by how much it exceeds `ahead`, or nothing. With Y the standardised
/// drift and a the standardised `ahead`, that takes the first three moments of max(Y - a, 0). Clark
/// (1961) has them for a normal Y. The skew adds Edgeworth's term skew / 6 · He₃(y) · φ(y) to the
/// density, and integrating by parts turns that into a·φ, 2·φ and 6·Q. The pace still counts on the
/// days without a wait, so its part shrinks by their share (Stein's lemma).
Drift Drift::censored(Seconds ahead) const {
  const Seconds floor = std::min(ahead, 0.0);
  const Seconds deviation = std::sqrt(variance);
  if (ahead - mean >= late_tail * deviation) return {.mean = floor};

  const double a = (ahead - mean) / deviation;
  const double density = normal_density(a);
  const double tail = quick_normal_tail(a, density);
  const double term = skewness(deviation) / 6;
  const double first = density - a * tail + term * a * density;
  const double second = (1 + a * a) * tail - a * density + term * 2 * density;
  const double third = (a * a + 2) * density - a * (a * a + 3) * tail + term * 6 * tail;
  return {floor + deviation * first, variance * std::max(0.0, second - first * first),
          variance * deviation * (third - first * (3 * second - 2 * first * first)),
          by_pace * tail};
}

double normal_quantile(double chance) {
  assert(chance > 0 && chance < 1);
  // The tail is convex above 0 and concave below, so Newton's steps from 0 never overshoot.
  double z = 0;
  for (double step = 1; std::abs(step) > 1e-6; z += step) {
    step = (normal_tail(z) - (1 - chance)) / normal_density(z);
  }
  return z;
}

}  // namespace tideway::planning
