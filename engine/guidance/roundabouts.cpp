#include "engine/guidance/roundabouts.hpp"

#include <algorithm>
#include <utility>

#include "engine/guidance/road_names.hpp"

namespace tideway::guidance {
namespace {

/// A circle with a radius of 15 m.
constexpr Metres shortest_rotary = 94;
/// Ends the walk round a ring that is mapped wrongly.
constexpr int most_edges_walked = 100;

bool is_long_ring(EdgeId first, const RoadGraph& graph) {
  Metres length = 0;
  EdgeId edge = first;
  for (int walked = 0; walked < most_edges_walked && edge.valid(); ++walked) {
    length += graph.length(edge);
    if (length >= shortest_rotary) return true;
    const EdgeId last = std::exchange(edge, EdgeId());
    for (const EdgeId next : graph.edges_from(graph.edges[last].head)) {
      if (graph.road_of(next).is_roundabout && next != graph.opposite(last)) edge = next;
    }
    if (edge == first) break;
  }
  return false;
}

}  // namespace

bool passes_an_exit(const Intersection& at, const RoadGraph& graph) {
  const bool is_entering = !graph.roads[at.arms[*at.in].road].is_roundabout;
  const double ring_angle = at.angle_to(at.arms[*at.out]);
  return std::ranges::any_of(at.other_arms(), [&](const Arm& arm) {
    const Road& road = graph.roads[arm.road];
    // On entering, an arm on the far side from the kerb is the last exit and not the first.
    const bool is_at_kerb =
        (at.angle_to(arm) > ring_angle) == (graph.facts.driving_side == DrivingSide::right);
    return arm.may_enter && !road.is_roundabout && road.road_class < RoadClass::service &&
           graph.edges[arm.leaving].access != Access::permit && (!is_entering || is_at_kerb);
  });
}

bool touches_a_roundabout(const Intersection& at, const RoadGraph& graph) {
  return at.in != at.out && std::ranges::any_of(at.other_arms(), [&](const Arm& arm) {
           return graph.roads[arm.road].is_roundabout;
         });
}

bool enters_a_rotary(const Intersection& at, const RoadGraph& graph) {
  const Arm& ring = at.arms[*at.out];
  const std::string_view name = proper_name(graph, ring.road);
  return !name.empty() && name != graph.name(at.arms[*at.in].road) &&
         is_long_ring(ring.leaving, graph);
}

}  // namespace tideway::guidance
