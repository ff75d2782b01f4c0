#include "engine/snap/fragment.hpp"

#include <algorithm>
#include <set>

#include "engine/graph/geometry.hpp"

namespace tideway {
namespace {

/// From corner to corner, a component is tiny up to this...
constexpr Metres tiny_span = 250;
/// ...or up to this if it has only service roads, as the car park of a shopping centre has.
constexpr Metres tiny_span_of_yards = 600;
/// A wider component is a network wherever it lies.
constexpr Metres widest_fragment = 1500;

constexpr Metres short_walk = 150;
/// Roads are tested for that walk at steps of this length.
constexpr Metres walk_test_step = 50;

/// The roads of a component, or as many as show that it is wider than any fragment.
struct Survey {
  std::set<RoadId> roads;
  Metres span = 0;
};

Survey survey(const Network& network, const Place& place) {
  const RoadGraph& graph = network.graph;
  Survey found;
  Bounds bounds;
  std::vector<JunctionId> junctions;
  for (const Anchor& anchor : place.anchors) {
    if (anchor.can_leave()) junctions.push_back(graph.edges[anchor.edge].head);
  }
  while (!junctions.empty() && found.span <= widest_fragment) {
    const JunctionId junction = junctions.back();
    junctions.pop_back();
    for (const EdgeId edge : graph.edges_from(junction)) {
      const Connection& connection = network.search.connections[edge];
      const RoadId road = graph.edges[edge].road;
      if (connection.entered_from != place.component || connection.leads_to != place.component ||
          !found.roads.insert(road).second) {
        continue;
      }
      for (const ShapePoint& point : graph.shape(road)) bounds.extend(point.location.degrees());
      found.span = distance_between(bounds.south_west, bounds.north_east);
      junctions.push_back(graph.edges[edge].head);
    }
  }
  return found;
}

bool is_near_larger(const Network& network, Coordinate point, ComponentId own) {
  const auto is_on_larger = [&](EdgeId edge) {
    return edge.valid() && network.search.connections[edge].leads_to < own;
  };
  return std::ranges::any_of(network.index.near(point, short_walk), [&](const RoadPoint& spot) {
    const Road& road = network.graph.roads[spot.road];
    return road.takes_stops && (is_on_larger(road.forward) || is_on_larger(road.backward));
  });
}

bool runs_beside_larger(const Network& network, RoadId road, ComponentId own) {
  const int steps = 1 + static_cast<int>(network.graph.roads[road].length / walk_test_step);
  for (int step = 0; step <= steps; ++step) {
    const Coordinate point = point_on(network.graph, road, static_cast<double>(step) / steps);
    if (!is_near_larger(network, point, own)) return false;
  }
  return true;
}

}  // namespace

bool lies_on_fragment(const Network& network, const Place& place) {
  if (place.component == main_component) return false;
  const Survey found = survey(network, place);
  if (found.span > widest_fragment) return false;
  const bool is_yard = std::ranges::all_of(found.roads, [&](RoadId road) {
    return network.graph.roads[road].road_class == RoadClass::service;
  });
  return found.span <= (is_yard ? tiny_span_of_yards : tiny_span) ||
         std::ranges::all_of(found.roads, [&](RoadId road) {
           return runs_beside_larger(network, road, place.component);
         });
}

}  // namespace tideway
