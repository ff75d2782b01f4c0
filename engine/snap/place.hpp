#pragma once

#include <vector>

#include "engine/graph/search_graph.hpp"

namespace tideway {

/// A point of one edge, where a trip can start or end.
struct Anchor {
  EdgeId edge;
  /// Of the edge's length, in its own direction.
  double share = 0;
  /// The part of the edge around the anchor that no closure cuts off.
  Stretch open;

  bool can_arrive() const { return open.from == 0; }
  bool can_leave() const { return open.to == 1; }

  /// Whether driving straight on from here leads to the other anchor.
  bool leads_to(const Anchor& other) const {
    return edge == other.edge && share <= other.share && other.share <= open.to;
  }
};

/// Where a vehicle stops for some point. It may arrive by any anchor and leave by any other: one
/// for each direction of the road, or on a junction one for each edge that meets there.
struct Place {
  Coordinate location;
  /// From the point that was asked for.
  Metres snap_distance = 0;
  ComponentId component;
  std::vector<Anchor> anchors;
};

}  // namespace tideway
