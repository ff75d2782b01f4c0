#include "traffic/evidence/observations.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>

namespace tideway {
namespace {

std::uint64_t scaled(std::uint64_t value, double factor) {
  constexpr double largest = 0x1p63;
  return factor == 1 ? value
                     : static_cast<std::uint64_t>(std::min(std::round(value * factor), largest));
}

}  // namespace

Moments Moments::of(Seconds duration) {
  assert(duration >= 0);
  const auto ticks = static_cast<std::uint64_t>(std::llround(duration * ticks_per_second));
  return {unit_weight, unit_weight * ticks, unit_weight * ticks * ticks};
}

Seconds Moments::deviation() const {
  const double mean_ticks = static_cast<double>(ticks) / weight;
  const double variance = static_cast<double>(square_ticks) / weight - mean_ticks * mean_ticks;
  return std::sqrt(std::max(variance, 0.0)) / ticks_per_second;
}

Moments Moments::faded(double share) const {
  assert(share >= 0 && share <= 1);
  // Rounding down lets even the smallest weight go on fading.
  const auto left = static_cast<std::uint64_t>(weight * share);
  const double exact_share = static_cast<double>(left) / weight;
  return {left, scaled(ticks, exact_share), scaled(square_ticks, exact_share)};
}

Moments Moments::stretched(double factor) const {
  return {weight, scaled(ticks, factor), scaled(square_ticks, factor * factor)};
}

Moments& Moments::operator+=(const Moments& other) {
  weight += other.weight;
  ticks += other.ticks;
  square_ticks += other.square_ticks;
  return *this;
}

Observations without(const Observations& whole, const Observations& part) {
  // Ageing rounds the two apart, and so leaves crumbs where the part was all there was.
  constexpr std::uint64_t crumb = Moments::unit_weight / 64;
  const auto less = [](std::uint64_t a, std::uint64_t b) { return a - std::min(a, b); };
  Observations rest;
  auto next = part.begin();
  for (Observation seen : whole) {
    while (next != part.end() && next->key() < seen.key()) ++next;
    if (next != part.end() && next->key() == seen.key()) {
      const Moments& all = seen.moments;
      seen.moments = {less(all.weight, next->moments.weight), less(all.ticks, next->moments.ticks),
                      less(all.square_ticks, next->moments.square_ticks)};
    }
    if (seen.moments.weight >= crumb) rest.push_back(seen);
  }
  return rest;
}

void ObservationSum::add(std::span<const Observation> more) {
  entries_.insert(entries_.end(), more.begin(), more.end());
  if (entries_.size() > 2 * combined_) combine();
}

Observations ObservationSum::total() && {
  combine();
  return std::move(entries_);
}

void ObservationSum::combine() {
  const auto fresh = entries_.begin() + static_cast<std::ptrdiff_t>(combined_);
  std::ranges::sort(fresh, entries_.end(), {}, &Observation::key);
  std::ranges::inplace_merge(entries_, fresh, {}, &Observation::key);
  combined_ = 0;
  for (const Observation& entry : entries_) {
    if (combined_ > 0 && entries_[combined_ - 1].key() == entry.key()) {
      entries_[combined_ - 1].moments += entry.moments;
    } else {
      entries_[combined_++] = entry;
    }
  }
  entries_.resize(combined_);
}

}  // namespace tideway
