#pragma once

#include <cstddef>
#include <vector>

#include "engine/search/lower_bounds.hpp"
#include "engine/search/trip.hpp"

namespace tideway {

/// An alternative takes at most this many times as long as the fastest trip...
inline constexpr double longest_alternative = 1.25;
/// ...and shares at most this much of its length with that, or with any other alternative.
inline constexpr double most_shared_by_alternative = 0.75;

/// Up to `count` other sensible trips between the ends of the fastest one, the quickest first.
/// `bounds` may be null. If they hold at every hour, they only make the search quicker.
std::vector<Trip> alternatives_to(const Trip& fastest, const Place& from, const Place& to,
                                  std::size_t count, const Network& network,
                                  const LowerBounds* bounds = nullptr);

}  // namespace tideway
