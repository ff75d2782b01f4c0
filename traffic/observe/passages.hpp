#pragma once

#include <span>
#include <vector>

#include "traffic/match/piece.hpp"

namespace tideway {

/// One vehicle's way from the start of an edge to the start of the next.
struct EdgePassage {
  EdgeId edge;
  EdgeId exit;
  TimeRange instants;
};

/// Whether the vehicle stood there for its own business, such as a delivery, and not in a queue.
bool is_stop(const Sighting& sighting, const Piece& piece, const RoadGraph& graph);

/// If one of two waypoints in a row is a stop, how much of the time between them belongs to it on
/// average. It is 0 where fixes are dense.
Seconds hidden_standing(const Waypoint& from, const Waypoint& to);

/// Cuts a piece at its stops, and wherever the way or the time between two sightings is in doubt.
/// What is left is driving and queueing. Each part has at least two sightings.
std::vector<std::span<const Sighting>> stints_of(const Piece& piece, const RoadGraph& graph);

/// The edges that a stint drives whole. The time between two sightings is shared out in proportion
/// to the free-flow times, and a stand belongs to the edge that it is on.
std::vector<EdgePassage> passages_of(std::span<const Sighting> stint, const Piece& piece,
                                     const RoadGraph& graph);

}  // namespace tideway
