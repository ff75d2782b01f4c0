#pragma once

#include <optional>
#include <span>

#include "base/geo/coordinate.hpp"
#include "base/time/zone.hpp"

namespace tideway {

struct ZoneGuess {
  Zone zone;
  /// A zone with other clocks that lies so near that it may be the right one.
  std::optional<Zone> rival;
};

/// The zone that most of the points lie in, judged by the town that is nearest to each.
/// Throws InputError when tzdata is not installed.
ZoneGuess guess_zone(std::span<const Coordinate> points);

}  // namespace tideway
