#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "base/geo/coordinate.hpp"
#include "base/time/zone.hpp"

namespace tideway {

/// A recorded trip from door to door, which a model can be asked to predict.
struct KnownTrip {
  Coordinate from;
  Coordinate to;
  TimeRange instants;
  /// Equal for the trips of one vehicle on one day; 0 if the vehicle is unknown.
  std::uint64_t vehicle_day = 0;

  bool operator==(const KnownTrip&) const = default;
};

/// A trip without its vehicle, which is what tells it from other trips.
struct TripEnds {
  Coordinate from;
  Coordinate to;
  TimeRange instants;

  static TripEnds of(const KnownTrip& trip) { return {trip.from, trip.to, trip.instants}; }
  bool operator==(const TripEnds&) const = default;
};

static_assert(sizeof(TripEnds) == 48, "these are the bytes of a .traffic file");

std::uint64_t checksum_of(const KnownTrip& trip, std::uint64_t seed = 0);

/// `vehicle` is any number that stands for it.
std::uint64_t vehicle_day_of(std::uint64_t vehicle, Date date);

/// A shorter trip says more about its two ends than about the roads.
inline constexpr Metres shortest_telling_trip = 500;
inline constexpr Seconds briefest_telling_trip = 2 * seconds_per_minute;

/// More would tell more of single roads, but each is routed whenever a model is made. Not tuned.
inline constexpr std::size_t most_traced_trips = 5000;
inline constexpr std::size_t most_logged_trips = 50'000;
/// Enough to measure a mean error to half a percentage point.
inline constexpr std::size_t most_held_out_trips = 1000;

/// Between 0 and 1, as if at random, but the same for the same trip in the same lottery.
double lot_of(const KnownTrip& trip, std::uint64_t lottery);

/// Cuts the trips down to a sample that favours the recent ones. Whether a trip is kept depends on
/// no order, so sampling samples gives the sample of the whole.
void keep_sample(std::vector<KnownTrip>& trips, std::size_t size = most_traced_trips);

}  // namespace tideway
