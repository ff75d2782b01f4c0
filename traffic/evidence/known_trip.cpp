#include "traffic/evidence/known_trip.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/io/checksum.hpp"
#include "base/io/files.hpp"
#include "base/time/time_text.hpp"

namespace tideway {
namespace {

/// A trip this much older than another is half as likely to be kept.
constexpr Seconds sampling_half_life = 30 * seconds_per_day;

/// Efraimidis and Spirakis's weighted sampling.
double rank_of(const KnownTrip& trip) {
  return std::log2(-std::log(lot_of(trip, 0))) - trip.instants.start / sampling_half_life;
}

}  // namespace

std::uint64_t checksum_of(const KnownTrip& trip, std::uint64_t seed) {
  const TripEnds ends = TripEnds::of(trip);
  return checksum(bytes_of<TripEnds>({&ends, 1}), seed);
}

std::uint64_t vehicle_day_of(std::uint64_t vehicle, Date date) {
  return checksum(to_string(date), vehicle);
}

double lot_of(const KnownTrip& trip, std::uint64_t lottery) {
  return ((checksum_of(trip, lottery) >> 12U) + 0.5) * 0x1p-52;
}

void keep_sample(std::vector<KnownTrip>& trips, std::size_t size) {
  std::vector<std::pair<double, KnownTrip>> ranked;
  ranked.reserve(trips.size());
  for (const KnownTrip& trip : trips) ranked.emplace_back(rank_of(trip), trip);
  std::ranges::sort(ranked, {}, [](const auto& entry) {
    return std::pair(entry.first, entry.second.vehicle_day);
  });
  trips.clear();
  for (const auto& [rank, trip] : ranked) {
    const bool is_repeated = !trips.empty() && TripEnds::of(trips.back()) == TripEnds::of(trip);
    if (trips.size() < size && !is_repeated) trips.push_back(trip);
  }
}

}  // namespace tideway
