#include "check/dice.hpp"

#include <cassert>
#include <cmath>
#include <numbers>
#include <numeric>

namespace tideway::planning {
namespace {

/// By Newton's method, which converges from any `guess` between 0 and the answer.
double normal_quantile(double share, double guess) {
  assert(share >= 0.5 && share < 1);
  constexpr double precision = 1e-9;
  for (double step = 1; step > precision; guess += step) {
    const double below = std::erfc(-guess / std::numbers::sqrt2) / 2;
    step = (share - below) * std::sqrt(2 * std::numbers::pi) * std::exp(guess * guess / 2);
  }
  return guess;
}

}  // namespace

const Quantiles& normal_quantiles() {
  static const Quantiles quantiles = [] {
    Quantiles values(simulated_days);
    double last = 0;
    for (std::size_t k = simulated_days / 2; k < simulated_days; ++k) {
      last = values[k] = normal_quantile((k + 0.5) / simulated_days, last);
      values[simulated_days - 1 - k] = -last;
    }
    return values;
  }();
  return quantiles;
}

Quantiles log_normal_quantiles(double deviation) {
  assert(deviation >= 0);
  const double sigma = std::sqrt(std::log1p(deviation * deviation));
  Quantiles values = normal_quantiles();
  for (double& value : values) value = std::exp(sigma * (value - sigma / 2));
  return values;
}

// A log-normal variable with a mean of 1 and the deviation d has the skewness d³ + 3d.
Quantiles skewed_quantiles(double skewness) {
  assert(skewness >= 0);
  constexpr double next_to_none = 1e-3;
  if (skewness < next_to_none) return normal_quantiles();
  const double deviation = 2 * std::sinh(std::asinh(skewness / 2) / 3);
  Quantiles values = log_normal_quantiles(deviation);
  for (double& value : values) value = (value - 1) / deviation;
  return values;
}

Dice::Dice() : ranks_(simulated_days) { std::iota(ranks_.begin(), ranks_.end(), 0); }

std::span<const std::uint16_t> Dice::next_throw() {
  random_.shuffle(ranks_);
  return ranks_;
}

}  // namespace tideway::planning
