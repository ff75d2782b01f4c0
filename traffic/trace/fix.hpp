#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "base/geo/coordinate.hpp"
#include "traffic/trace/tally.hpp"

namespace tideway {

/// From 1989 to 2128. So narrow a range tells seconds from milliseconds, both from a date written
/// as 202603100800, and a clock that was set from one that was not.
inline constexpr TimeRange credible_instants{6e8, 5e9};

/// Seconds, milliseconds, microseconds or nanoseconds since 1970, whichever is credible.
std::optional<Instant> instant_of_epoch(double count);

/// One reading of a GPS receiver.
struct Fix {
  Instant time = 0;
  Coordinate place;
};

/// The fixes that share a vehicle and a trip id, in the order of time.
struct Track {
  std::uint64_t key = 0;
  std::vector<Fix> fixes;
  /// Sorted. The recording was interrupted just before each.
  std::vector<Instant> breaks;
  /// Equal for the tracks of one vehicle.
  std::uint64_t vehicle = 0;
  /// Whether it has a trip id.
  bool is_one_trip = false;
};

/// What became of a fix.
enum class Fate : std::uint8_t {
  used,
  unreadable,
  invalid,
  duplicate,
  jump,
  alone,
  parked,
  off_road
};

using FixTally = Tally<Fate, Fate::off_road>;

template <>
std::string FixTally::describe() const;

}  // namespace tideway
