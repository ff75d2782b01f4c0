#include "osm/build/headings.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>

#include "engine/graph/geometry.hpp"
#include "osm/rules/traffic_law.hpp"

namespace tideway::osm {
namespace {

/// The roundabouts must add up to this many degrees to count as evidence.
constexpr double least_turning = 150;

/// Positive when they run clockwise.
double turning_of_roundabouts(const RoadGraph& graph) {
  double sum = 0;
  for (const EdgeId edge : graph.edges.ids()) {
    if (!graph.road_of(edge).is_roundabout) continue;
    std::vector<Coordinate> line = line_along(graph, edge);
    for (const EdgeId next : graph.edges_from(graph.edges[edge].head)) {
      if (!graph.road_of(next).is_roundabout || next == graph.opposite(edge)) continue;
      line.push_back(line_along(graph, next)[1]);
      break;
    }
    for (std::size_t k = 2; k < line.size(); ++k) {
      sum += angle_between(bearing(line[k - 2], line[k - 1]), bearing(line[k - 1], line[k]));
    }
  }
  return sum;
}

}  // namespace

Headings headings_of(const RoadGraph& graph, EdgeId edge, Metres reach) {
  assert(reach > 0);
  const double part = reach / std::max(reach, graph.length(edge));
  const auto at = [&](double share) { return point_on(graph, edge, share); };
  return {static_cast<float>(bearing(at(0), at(part))),
          static_cast<float>(bearing(at(1 - part), at(1)))};
}

double angle_between(double heading_before, double heading_after) {
  return std::remainder(heading_after - heading_before, 360);
}

void infer_driving_side(RoadGraph& graph) {
  const double turning = turning_of_roundabouts(graph);
  const bool has_evidence = std::abs(turning) >= least_turning;
  const bool left = has_evidence ? turning > 0 : drives_left(graph.facts.zone);
  graph.facts.driving_side = left ? DrivingSide::left : DrivingSide::right;
  graph.facts.driving_side_basis = has_evidence ? "from the roundabouts" : "from the time zone";
}

}  // namespace tideway::osm
