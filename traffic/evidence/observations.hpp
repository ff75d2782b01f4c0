#pragma once

#include <cstdint>
#include <span>
#include <tuple>
#include <vector>

#include "engine/graph/elements.hpp"
#include "engine/traffic/calendar.hpp"

namespace tideway {

/// The count, sum and sum of squares of some durations. They are integers, so they add up to the
/// same bits in any order, and adding them is Lipowezky's equation 16.
struct Moments {
  /// The weight of one fresh duration, fine enough for ageing to take a little off each night.
  static constexpr std::uint64_t unit_weight = 4096;
  static constexpr double ticks_per_second = 100;

  std::uint64_t weight = 0;
  std::uint64_t ticks = 0;
  std::uint64_t square_ticks = 0;

  static Moments of(Seconds duration);

  double count() const { return static_cast<double>(weight) / unit_weight; }
  Seconds mean() const { return static_cast<double>(ticks) / weight / ticks_per_second; }
  Seconds deviation() const;

  /// The same mean and deviation on a share of the weight.
  Moments faded(double share) const;
  /// As if every duration were this many times as long.
  Moments stretched(double factor) const;

  Moments& operator+=(const Moments& other);
  bool operator==(const Moments&) const = default;
};

/// The passages of one edge towards one exit that began in one slot. A passage lasts from the
/// edge's first junction until the next edge is entered, so it includes the turn.
struct Observation {
  EdgeId edge;
  /// The next edge; not valid if a change of map has lost it.
  EdgeId exit;
  Slot slot;
  std::uint32_t unused = 0;
  Moments moments;

  auto key() const { return std::tuple(edge, exit, slot); }
  bool operator==(const Observation&) const = default;
};

static_assert(sizeof(Observation) == 40, "these are the bytes of a .traffic file");

/// Sorted by key, each key once.
using Observations = std::vector<Observation>;

/// What is left of the whole once a part of it is taken away.
Observations without(const Observations& whole, const Observations& part);

/// Adds up observations in memory that grows with their distinct keys, not with their number.
class ObservationSum {
 public:
  void add(std::span<const Observation> more);
  Observations total() &&;

 private:
  void combine();

  Observations entries_;
  std::size_t combined_ = 0;  ///< So many at the front are sorted and distinct.
};

}  // namespace tideway
