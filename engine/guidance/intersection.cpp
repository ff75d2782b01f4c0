#include "engine/guidance/intersection.hpp"

#include <algorithm>
#include <cmath>

#include "engine/graph/geometry.hpp"
#include "engine/guidance/bearings.hpp"

namespace tideway::guidance {
namespace {

/// Of the road as seen from one share of the edge, looking towards another.
int bearing_along(const RoadGraph& graph, EdgeId edge, double from, double towards) {
  const double reach = bearing_reach / std::max(graph.length(edge), bearing_reach);
  const double to = std::clamp(towards, from - reach, from + reach);
  // A ring with a single junction comes back to where it began, however short it is.
  const double short_of_ring = std::abs(to - from) == 1 ? std::lerp(from, to, 0.99) : to;
  const double degrees = bearing(point_on(graph, edge, from), point_on(graph, edge, short_of_ring));
  return static_cast<int>(std::lround(degrees)) % 360;
}

/// A trip of no length still faces along its edge.
Stretch directed_part(const Step& step, const RoadGraph& graph) {
  const double least = shortest_directed_road / std::max(graph.length(step.edge), 1.0);
  if (step.stretch.share() >= least) return step.stretch;
  return {std::max(0.0, step.stretch.from - least), std::min(1.0, step.stretch.to + least)};
}

Arm arm_ahead(const Step& step, const RoadGraph& graph) {
  const auto [from, to] = directed_part(step, graph);
  return {graph.edges[step.edge].road, step.edge, graph.opposite(step.edge),
          bearing_along(graph, step.edge, from, to), true};
}

Arm arm_behind(const Step& step, const RoadGraph& graph) {
  const auto [from, to] = directed_part(step, graph);
  return {graph.edges[step.edge].road, graph.opposite(step.edge), step.edge,
          bearing_along(graph, step.edge, to, from)};
}

/// The graph lists only the edges that leave a junction, so the index finds the one-ways into it.
std::vector<Arm> arms_at_start_of(EdgeId edge, const Network& network) {
  const RoadGraph& graph = network.graph;
  const JunctionId junction = graph.edges[edge].tail;
  std::vector<Arm> arms;
  for (const RoadPoint& near :
       network.index.near(graph.start_of(edge).location.degrees(), shortest_directed_road)) {
    const Road& road = graph.roads[near.road];
    const EdgeId along = road.forward.valid() ? road.forward : road.backward;
    if (road.length < shortest_directed_road) continue;
    if (graph.edges[along].tail == junction) arms.push_back(arm_ahead({.edge = along}, graph));
    if (graph.edges[along].head == junction) arms.push_back(arm_behind({.edge = along}, graph));
  }
  return arms;
}

bool may_turn(EdgeId from, EdgeId to, const SearchGraph& search) {
  return std::ranges::any_of(search.arcs_from(search.start_on(from)),
                             [&](const Arc& arc) { return search.edge_of[arc.head] == to; });
}

std::size_t index_of(const std::vector<Arm>& arms, EdgeId edge, EdgeId Arm::*role) {
  return static_cast<std::size_t>(std::ranges::find(arms, edge, role) - arms.begin());
}

}  // namespace

double Intersection::angle_to(const Arm& arm) const {
  return std::remainder(arm.bearing - heading_before(), 360);
}

std::vector<Arm> Intersection::other_arms() const {
  std::vector<Arm> others;
  for (std::size_t k = 0; k < arms.size(); ++k) {
    if (k != in && k != out) others.push_back(arms[k]);
  }
  return others;
}

Intersection start_of(const Step& first, const RoadGraph& graph) {
  return {point_on(graph, first.edge, first.stretch.from), {arm_ahead(first, graph)}, {}, 0};
}

Intersection end_of(const Step& last, const RoadGraph& graph) {
  Arm behind = arm_behind(last, graph);
  behind.may_enter = true;
  return {point_on(graph, last.edge, last.stretch.to), {behind}, 0, {}};
}

Intersection intersection_between(const Step& before, const Step& after, const Network& network) {
  const RoadGraph& graph = network.graph;
  std::vector<Arm> arms;
  if (after.stretch.from == 0) arms = arms_at_start_of(after.edge, network);
  // The trip's own arms are measured on the part that it drives.
  std::erase_if(arms, [&](const Arm& arm) {
    return arm.arriving == before.edge || arm.leaving == after.edge;
  });
  if (after.edge != graph.opposite(before.edge)) arms.push_back(arm_behind(before, graph));
  for (Arm& arm : arms) arm.may_enter = may_turn(before.edge, arm.leaving, network.search);
  arms.push_back(arm_ahead(after, graph));
  std::ranges::stable_sort(arms, {}, &Arm::bearing);
  const std::size_t in = index_of(arms, before.edge, &Arm::arriving);
  const std::size_t out = index_of(arms, after.edge, &Arm::leaving);
  return {point_on(graph, after.edge, after.stretch.from), std::move(arms), in, out};
}

}  // namespace tideway::guidance
