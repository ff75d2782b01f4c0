#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "engine/network.hpp"
#include "engine/search/trip.hpp"

namespace tideway::guidance {

/// A shorter piece of road has no direction to speak of.
inline constexpr Metres shortest_directed_road = 1;

/// One of the roads that meet at an intersection.
struct Arm {
  RoadId road;
  /// Not valid where the road is one-way.
  EdgeId leaving;
  EdgeId arriving;
  /// Away from the intersection, in whole degrees clockwise from north.
  int bearing = 0;
  /// Whether the vehicle could legally drive on this way.
  bool may_enter = false;
};

/// A point of a trip, as its driver sees it.
struct Intersection {
  Coordinate location;
  /// Clockwise from north.
  std::vector<Arm> arms;
  /// The arms by which the trip comes and goes. A departure lacks the one, an arrival the other.
  std::optional<std::size_t> in;
  std::optional<std::size_t> out;

  /// Of the vehicle as it comes, and as it goes.
  int heading_before() const { return (arms[*in].bearing + 180) % 360; }
  int heading_after() const { return arms[*out].bearing; }

  /// How far the vehicle would turn to take the arm: up to 180 degrees, and positive to the right.
  double angle_to(const Arm& arm) const;

  /// All but those by which the trip comes and goes.
  std::vector<Arm> other_arms() const;
};

Intersection start_of(const Step& first, const RoadGraph& graph);
Intersection end_of(const Step& last, const RoadGraph& graph);

/// Where `after` begins. That is a junction, unless the vehicle turns round in the street.
Intersection intersection_between(const Step& before, const Step& after, const Network& network);

}  // namespace tideway::guidance
