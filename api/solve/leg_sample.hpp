#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <vector>

#include "base/core/monitor.hpp"
#include "engine/network.hpp"
#include "engine/snap/place.hpp"
#include "matrix/legs/leg.hpp"

namespace tideway::planning {

/// Two places by their positions, and when to leave the first.
struct SampledLeg {
  std::size_t from = 0;
  std::size_t to = 0;
  Instant departure = 0;
};

/// Legs between the `places`, at departures all over the range. Each of the `suspects` begins one
/// and ends one, so that no stop which the map now treats otherwise goes unseen. A few suspects
/// get several each.
std::vector<SampledLeg> sample_legs(std::span<const std::size_t> suspects,
                                    std::span<const std::size_t> places, TimeRange departures);

/// How stored legs compare with trips on the network.
struct LegAgreement {
  std::size_t legs = 0;
  /// Those that are as long, and so most likely take the same roads.
  std::size_t same_way = 0;
  /// Those that take about as much time.
  std::size_t same_time = 0;
  /// Those that only one of the two can drive.
  std::size_t opened_or_cut = 0;
  Seconds largest_difference = 0;
};

LegAgreement compare_legs(std::span<const SampledLeg> sample,
                          const std::function<Leg(const SampledLeg&)>& stored,
                          std::span<const Place> places, const Network& network,
                          const Monitor& monitor);

}  // namespace tideway::planning
