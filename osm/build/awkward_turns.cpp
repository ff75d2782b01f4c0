#include "osm/build/awkward_turns.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>

#include "osm/build/headings.hpp"

namespace tideway::osm {
namespace {

/// A turn of so many degrees doubles back.
constexpr double hairpin_angle = 150;
/// Less is enough between the two halves of one road, which are often drawn to meet bluntly.
constexpr double merge_angle = 120;
/// For the same reason the angle is also taken over this much road.
constexpr Metres merge_reach = 40;
/// Over the last metres, even the bluntest merge turns by this much.
constexpr double bluntest_merge = 60;

bool is_main(const Road& road) { return road.road_class <= RoadClass::tertiary; }
bool is_one_way(const Road& road) { return !road.forward.valid() || !road.backward.valid(); }

/// Whether two one-way roads are all that a two-way road divides into, apart from service roads.
/// Names tell such halves from the streets of a one-way system, which trunk roads do not form.
bool are_halves(const RoadGraph& graph, EdgeId from, EdgeId to, const Junction& junction) {
  const Road& in = graph.road_of(from);
  const Road& out = graph.road_of(to);
  const bool are_trunks = std::max(in.road_class, out.road_class) <= RoadClass::trunk;
  if (!is_one_way(in) || (in.name != out.name && !are_trunks)) return false;
  std::size_t exits = 0;
  std::size_t service_roads = 0;
  for (const EdgeId exit : graph.edges_from(graph.edges[from].head)) {
    const Road& road = graph.road_of(exit);
    const bool is_service = road.road_class == RoadClass::service;
    if (!is_service && is_one_way(road) != (exit == to)) return false;
    ++(is_service ? service_roads : exits);
  }
  return exits == 2 && junction.degree == 3 + service_roads;
}

}  // namespace

Awkwardness of_turning_round(const RoadGraph& graph, EdgeId edge, const Junction& junction) {
  const Road& road = graph.road_of(edge);
  if (junction.degree == 1) return Awkwardness::none;
  if (junction.degree == 2) return is_main(road) ? Awkwardness::dangerous : Awkwardness::awkward;
  if (road.road_class <= RoadClass::trunk || road.is_link) return Awkwardness::dangerous;
  return is_main(road) ? Awkwardness::awkward : Awkwardness::none;
}

bool is_hairpin(const RoadGraph& graph, EdgeId from, EdgeId to, const Junction& junction,
                double angle) {
  assert(graph.edges[from].head == graph.edges[to].tail && to != graph.opposite(from));
  if (junction.degree < 3 || std::abs(angle) < bluntest_merge) return false;
  const Road& in = graph.road_of(from);
  const Road& out = graph.road_of(to);
  if (!is_main(in) || !is_main(out) || in.is_roundabout || out.is_roundabout) return false;
  const bool has_ramp = (in.is_link && is_one_way(in)) || (out.is_link && is_one_way(out));
  if (!has_ramp && !(is_one_way(in) && is_one_way(out))) return false;
  if (!are_halves(graph, from, to, junction)) return std::abs(angle) >= hairpin_angle;
  const double from_afar = angle_between(headings_of(graph, from, merge_reach).last,
                                         headings_of(graph, to, merge_reach).first);
  return std::max(std::abs(angle), std::abs(from_afar)) >= merge_angle;
}

}  // namespace tideway::osm
