#pragma once

#include <vector>

#include "engine/graph/road_graph.hpp"

namespace tideway {

/// The point at a share of the road's length, counted along the way's direction.
Coordinate point_on(const RoadGraph& graph, RoadId road, double share);

/// The same for an edge, counted in driving order.
Coordinate point_on(const RoadGraph& graph, EdgeId edge, double share);

/// The points of every segment that a stretch of the edge touches, in driving order: at least two.
std::vector<ShapePoint> points_along(const RoadGraph& graph, EdgeId edge, Stretch stretch = {});

/// The line that is driven along a stretch of the edge, from its very start to its very end.
std::vector<Coordinate> line_along(const RoadGraph& graph, EdgeId edge, Stretch stretch = {});

}  // namespace tideway
