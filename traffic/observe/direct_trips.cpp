#include "traffic/observe/direct_trips.hpp"

#include <algorithm>

#include "traffic/observe/passages.hpp"

namespace tideway {
namespace {

constexpr TimeRange telling_durations{briefest_telling_trip, seconds_per_hour};
/// The distance driven over the distance flown.
constexpr double windiest_direct_trip = 2;
/// With more, a trip id names a round of deliveries.
constexpr std::size_t most_stops_on_the_way = 2;

bool is_direct(const KnownTrip& trip, Metres driven) {
  const Metres flown = distance_between(trip.from, trip.to);
  return telling_durations.contains(trip.instants.length()) && flown > shortest_telling_trip &&
         driven <= windiest_direct_trip * flown;
}

/// When the vehicle arrived at each stop that only the roads tell from a queue.
std::vector<Instant> stops_on_the_roads(const MatchedTrack& track, const RoadGraph& graph) {
  std::vector<Instant> arrivals;
  for (const Piece& piece : track.pieces) {
    for (const Sighting& sighting : piece.sightings) {
      if (is_stop(sighting, piece, graph)) arrivals.push_back(sighting.waypoint.arrival);
    }
  }
  return arrivals;
}

/// Cuts the track's drives at those `stops`, and wherever it was parked if `ends_at_parking`.
std::vector<KnownTrip> trips_between(const std::vector<Instant>& stops, bool ends_at_parking,
                                     const MatchedTrack& track) {
  std::vector<KnownTrip> trips;
  for (const Drive& drive : track.drives) {
    // A short stand at either end of a drive is pulling out or drawing up, and part of the trip.
    const Waypoint* from = &drive.front();
    Instant start =
        from->parked ? from->departure + hidden_standing(*from, drive[1]) : from->arrival;
    Metres driven = 0;
    for (std::size_t k = 1; k < drive.size(); ++k) {
      const Waypoint& to = drive[k];
      const bool is_last = k + 1 == drive.size();
      const bool stops_here =
          is_last ? to.parked
                  : (ends_at_parking && to.parked) || std::ranges::binary_search(stops, to.arrival);
      driven += distance_between(drive[k - 1].place, to.place);
      if (!stops_here && !is_last) continue;
      const Instant end =
          stops_here ? to.arrival - hidden_standing(drive[k - 1], to) : to.departure;
      const KnownTrip trip{from->place, to.place, {start, end}};
      if (is_direct(trip, driven)) trips.push_back(trip);
      from = &to;
      if (!is_last) start = to.departure + hidden_standing(to, drive[k + 1]);
      driven = 0;
    }
  }
  return trips;
}

}  // namespace

std::vector<KnownTrip> direct_trips_of(const MatchedTrack& track, const RoadGraph& graph) {
  return trips_between(stops_on_the_roads(track, graph), true, track);
}

std::vector<KnownTrip> whole_trips_of(const MatchedTrack& track, const RoadGraph& graph) {
  const std::vector<Instant> stops = stops_on_the_roads(track, graph);
  if (!track.is_one_trip || stops.size() > most_stops_on_the_way)
    return trips_between(stops, true, track);
  return trips_between({}, false, track);
}

}  // namespace tideway
