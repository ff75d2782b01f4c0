#include "engine/graph/geometry.hpp"

#include <algorithm>

namespace tideway {
namespace {

/// A stretch that ends this near a point ends on it; offsets are stored in single precision.
constexpr Metres offset_rounding = 0.01;

/// The first point of the segment that holds the offset.
ShapeId segment_at(const RoadGraph& graph, const Road& road, Metres offset) {
  const auto inner = graph.point_offsets.slice(road.first_point.next(), road.last_point);
  const auto passed = std::ranges::upper_bound(inner, offset) - inner.begin();
  return ShapeId(road.first_point.index() + static_cast<std::size_t>(passed));
}

}  // namespace

Coordinate point_on(const RoadGraph& graph, RoadId road, double share) {
  const Metres offset = share * graph.roads[road].length;
  const ShapeId start = segment_at(graph, graph.roads[road], offset);
  const Metres length = graph.point_offsets[start.next()] - graph.point_offsets[start];
  return interpolate(graph.points[start].location.degrees(),
                     graph.points[start.next()].location.degrees(),
                     length > 0 ? (offset - graph.point_offsets[start]) / length : 0);
}

Coordinate point_on(const RoadGraph& graph, EdgeId edge, double share) {
  return point_on(graph, graph.edges[edge].road, graph.edges[edge].reversed ? 1 - share : share);
}

std::vector<ShapePoint> points_along(const RoadGraph& graph, EdgeId edge, Stretch stretch) {
  const Road& road = graph.road_of(edge);
  const bool reversed = graph.edges[edge].reversed;
  const auto [from, to] = reversed ? stretch.reversed() : stretch;
  const ShapeId first =
      from <= 0 ? road.first_point : segment_at(graph, road, from * road.length + offset_rounding);
  const ShapeId last =
      to >= 1 ? road.last_point
              : std::max(first, segment_at(graph, road, to * road.length - offset_rounding)).next();
  const auto points = graph.points.slice(first, last.next());
  if (reversed) return {points.rbegin(), points.rend()};
  return {points.begin(), points.end()};
}

std::vector<Coordinate> line_along(const RoadGraph& graph, EdgeId edge, Stretch stretch) {
  std::vector<Coordinate> line;
  for (const ShapePoint& point : points_along(graph, edge, stretch)) {
    line.push_back(point.location.degrees());
  }
  if (stretch.from > 0) line.front() = point_on(graph, edge, stretch.from);
  if (stretch.to < 1) line.back() = point_on(graph, edge, stretch.to);
  return line;
}

}  // namespace tideway
