#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "engine/graph/road_graph.hpp"

namespace tideway {

/// A direction of travel in degrees clockwise from north, give or take `range` degrees.
struct Bearing {
  double degrees = 0;
  double range = 180;

  bool admits(Offset direction) const;
};

/// The point of a road that is nearest to some other point.
struct RoadPoint {
  RoadId road;
  /// Of the road's length, along the way's direction.
  double share = 0;
  Coordinate location;
  Metres distance = 0;
  /// The other point lies to the left of the way's direction.
  bool is_left = false;
  /// The segment that it lies on, from end to end in the way's direction.
  Offset segment;
};

/// Finds the roads around a point. Safe to use from several threads; copies share the tree.
class RoadIndex {
 public:
  explicit RoadIndex(const RoadGraph& graph);

  /// Every road within the radius, whatever its kind, in no particular order. With a bearing, only
  /// those segments count that may be driven in such a direction.
  std::vector<RoadPoint> near(Coordinate point, Metres radius,
                              const std::optional<Bearing>& bearing = {}) const;

  /// To the nearest road of any kind, however far that is. `never` on a map without roads.
  Metres distance_to_roads(Coordinate point) const;

 private:
  struct Tree;
  std::shared_ptr<const Tree> tree_;
};

}  // namespace tideway
