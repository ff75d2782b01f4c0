#pragma once

#include <cstddef>
#include <vector>

#include "engine/search/trip.hpp"
#include "traffic/trace/cleaning.hpp"

namespace tideway {

/// A waypoint, put on a step of a trip.
struct Sighting {
  Waypoint waypoint;
  std::size_t step = 0;
  /// Of that step's edge.
  double share = 0;
  /// From the waypoint to the road.
  Metres distance = 0;
  /// A waypoint just before this one was passed over as an outlier.
  bool follows_outlier = false;
};

/// An unbroken part of a drive, laid on the roads. The trip runs from the first sighting to the
/// last and has no times. A step other than the first without a turn follows a U-turn in the
/// street.
struct Piece {
  Trip trip;
  std::vector<Sighting> sightings;

  TimeRange instants() const {
    return {sightings.front().waypoint.departure, sightings.back().waypoint.arrival};
  }
};

}  // namespace tideway
