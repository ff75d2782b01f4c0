#include "traffic/observe/observer.hpp"

#include <algorithm>
#include <cmath>

#include "base/io/checksum.hpp"
#include "base/time/time_text.hpp"
#include "traffic/observe/direct_trips.hpp"
#include "traffic/observe/passages.hpp"

namespace tideway {
namespace {

constexpr double forgotten_count = 1.0 / 64;
constexpr std::uint64_t lottery_of_age = 1;
constexpr std::uint64_t one_track_in = 10;
/// Trips pile up to this many before they are sampled again.
constexpr std::size_t most_unsampled_trips = 10'000;

}  // namespace

double Ageing::weight_of(Date observed) const {
  if (!half_life || observed >= last_day) return 1;
  return std::exp2(static_cast<double>(observed - last_day) / *half_life);
}

void Ageing::apply(std::vector<KnownTrip>& trips, const Zone& zone) const {
  std::erase_if(trips, [&](const KnownTrip& trip) {
    return lot_of(trip, lottery_of_age) > weight_of(zone.hour_at(trip.instants.start).date);
  });
}

void Ageing::apply(Observations& observations, Date observed) const {
  const double share = weight_of(observed);
  if (share == 1) return;
  for (Observation& seen : observations) seen.moments = seen.moments.faded(share);
  std::erase_if(observations,
                [](const Observation& seen) { return seen.moments.count() < forgotten_count; });
}

void Observer::observe(const MatchedTrack& track) {
  if (track.pieces.empty()) return;
  const Date date = calendar.zone.hour_at(track.pieces.front().instants().start).date;
  const bool is_held_out = checksum(to_string(date), track.key) % one_track_in == 0;
  Findings& findings = is_held_out ? held_out : learning;
  Observations observations;
  Period period = calendar.period_at(track.pieces.front().instants().start);
  for (const Piece& piece : track.pieces) {
    for (const std::span<const Sighting> stint : stints_of(piece, graph)) {
      for (const auto& [edge, exit, instants] : passages_of(stint, piece, graph)) {
        if (instants.start >= period.instants.end) period = calendar.period_at(instants.start);
        observations.push_back({edge, exit, period.slot, 0, Moments::of(instants.length())});
      }
    }
  }
  ageing.apply(observations, date);
  findings.observations.add(observations);
  std::vector<KnownTrip> trips =
      is_held_out ? whole_trips_of(track, graph) : direct_trips_of(track, graph);
  for (KnownTrip& trip : trips) trip.vehicle_day = vehicle_day_of(track.vehicle, date);
  ageing.apply(trips, calendar.zone);
  std::ranges::copy(trips, std::back_inserter(findings.trips));
  if (findings.trips.size() > most_unsampled_trips) keep_sample(findings.trips);
}

}  // namespace tideway
