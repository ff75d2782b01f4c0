#include "engine/search/trip.hpp"

#include "engine/graph/geometry.hpp"

namespace tideway {

std::vector<OsmId> nodes_of(const Trip& trip, const RoadGraph& graph) {
  std::vector<OsmId> nodes;
  for (const Step& step : trip.steps) {
    if (!nodes.empty()) nodes.pop_back();
    for (const ShapePoint& point : points_along(graph, step.edge, step.stretch)) {
      nodes.push_back(point.node);
    }
  }
  return nodes;
}

std::vector<Coordinate> line_of(const Trip& trip, const RoadGraph& graph) {
  std::vector<Coordinate> line;
  for (const Step& step : trip.steps) {
    const std::vector<Coordinate> part = line_along(graph, step.edge, step.stretch);
    line.insert(line.end(), part.begin() + (line.empty() ? 0 : 1), part.end());
  }
  return line;
}

}  // namespace tideway
