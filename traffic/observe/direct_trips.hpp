#pragma once

#include <vector>

#include "traffic/evidence/known_trip.hpp"
#include "traffic/match/match_archive.hpp"

namespace tideway {

/// The parts of the track's drives between its stops that are long enough to tell something, and
/// that plainly headed for their end.
std::vector<KnownTrip> direct_trips_of(const MatchedTrack& track, const RoadGraph& graph);

/// The same, except that a track with a trip id is one trip even if it has a stop or two on the
/// way. Those are no traffic, and so no part of a prediction, but they do make drivers late.
std::vector<KnownTrip> whole_trips_of(const MatchedTrack& track, const RoadGraph& graph);

}  // namespace tideway
