#include "matrix/core/hops.hpp"

#include <algorithm>
#include <cmath>

namespace tideway::core {
namespace {

/// A hop must not span a whole period; those last an hour, or half of one when the clocks change.
constexpr float longest_hop = 900;

}  // namespace

HopList::HopList(std::size_t periods) : periods_(periods), stride_(period_lanes) {
  while (stride_ < periods) stride_ += period_lanes - 1;
}

void HopList::reserve(std::size_t count) {
  hops_.reserve(count);
  seconds_.reserve(count * stride_);
}

bool HopList::join(const HopList& from, HopId first, HopId second, Tolerance tolerance) {
  const std::span<const float> a = from.seconds(first);
  const std::span<const float> b = from.seconds(second);
  // A vehicle at the joint when period k ends still needs b[k + 1]. One speed for the whole hop
  // gives it the share b[k] / (a[k] + b[k]) of a[k + 1] + b[k + 1] instead.
  float error = 0;
  float longest = a[0] + b[0];
  for (std::size_t k = 0; k + 1 < periods_; ++k) {
    const float whole = a[k] + b[k];
    if (whole > 0) error = std::max(error, std::abs(a[k] * b[k + 1] - a[k + 1] * b[k]) / whole);
    longest = std::max(longest, a[k + 1] + b[k + 1]);
  }
  error += std::max(from[first].error, from[second].error);
  if (error > tolerance.of(a[0] + b[0]) || longest > longest_hop) return false;

  const std::size_t start = seconds_.size();
  seconds_.resize(start + stride_);
  std::ranges::transform(from.seconds(first), from.seconds(second), &seconds_[start], std::plus());
  hops_.add({from[first].tail, from[second].head, from[first].length + from[second].length, error});
  return true;
}

void HopList::truncate(std::size_t count) {
  hops_.resize(count);
  seconds_.resize(count * stride_);
}

}  // namespace tideway::core
