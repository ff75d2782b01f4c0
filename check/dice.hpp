#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "base/core/random.hpp"

namespace tideway::planning {

/// So many give a chance near 95 % to about 0.3 points.
inline constexpr std::size_t simulated_days = 4096;

/// A distribution, as `simulated_days` equally likely values.
using Quantiles = std::vector<double>;

const Quantiles& normal_quantiles();

/// With a mean of 1.
Quantiles log_normal_quantiles(double deviation);

/// A shifted log-normal distribution, with a mean of 0 and a deviation of 1.
Quantiles skewed_quantiles(double skewness);

/// Deals each throw's quantiles out to the days, one to each and in a new order: a Latin hypercube.
/// All dice make the same throws, so two versions of a route meet the same luck.
class Dice {
 public:
  Dice();

  /// For each day, which quantile it gets. Valid until the next throw.
  std::span<const std::uint16_t> next_throw();

 private:
  Random random_{1};
  std::vector<std::uint16_t> ranks_;
};

}  // namespace tideway::planning
