#include "traffic/store/carried_model.hpp"

#include <algorithm>
#include <cmath>

#include "base/core/error.hpp"
#include "engine/traffic/traffic_file.hpp"
#include "traffic/roads/node_walker.hpp"
#include "traffic/store/evidence_file.hpp"

// A file's times are listed by the edge ids of one import, and only the evidence names its roads by
// OSM nodes. But the evidence is all that the times were estimated from. So estimating them again
// loses nothing, and also gives times to the roads and turns that the earlier import lacked.

namespace tideway {
namespace {

/// Of the model's roads, and of its trips, this share must lie on the map.
constexpr double least_share_on_map = 0.5;
constexpr std::size_t sampled_roads = 1000;

/// Generated maps all number their nodes from 1, so a road must also be as long as it was.
constexpr double length_tolerance = 0.01;
constexpr Metres length_rounding = 0.05;

bool is_unchanged(const EdgeReference& old, std::span<const OsmId> all_nodes,
                  const NodeWalker& walker) {
  const auto nodes = all_nodes.subspan(old.first_node, old.node_count);
  Metres length = 0;
  for (std::size_t k = 1; k < nodes.size(); ++k) {
    const std::vector<EdgePart> parts = walker.walk(nodes[k - 1], nodes[k]);
    if (parts.empty()) return false;
    for (const EdgePart& part : parts) length += part.length;
  }
  return std::abs(length - old.length) <= length_tolerance * old.length + length_rounding;
}

double share_of_roads_on(const RoadGraph& graph, const EdgeReferences& references) {
  if (references.edges.empty()) return 1;
  const NodeWalker walker(graph);
  const std::size_t count = std::min(references.edges.size(), sampled_roads);
  double found = 0;
  for (std::size_t k = 0; k < count; ++k) {
    const EdgeReference& old = references.edges[k * references.edges.size() / count];
    if (is_unchanged(old, references.nodes, walker)) ++found;
  }
  return found / count;
}

double share_of_trips_on(const RoadGraph& graph, std::span<const KnownTrip> trips) {
  if (trips.empty()) return 1;
  const double inside = std::ranges::count_if(
      trips, [&](const KnownTrip& trip) { return graph.facts.bounds.contains(trip.from); });
  return inside / trips.size();
}

void require_same_place(const Container& file, const RoadGraph& graph) {
  const EvidenceFile contents = EvidenceFile::read(file);
  const double share = std::min({share_of_roads_on(graph, contents.references),
                                 share_of_trips_on(graph, contents.evidence.trips),
                                 share_of_trips_on(graph, contents.evidence.logged_trips)});
  if (share >= least_share_on_map) return;
  throw InputError(
      "{}: was learnt on another map, and only {:.0f} % of what it knows lies on this one; give "
      "the "
      "map that it was learnt on, or keep what fits with learn ⟦previous⟧",
      file.path().string(), std::floor(100 * share));
}

}  // namespace

TrafficModel open_or_carry_model(const Path& path, const RoadGraph& graph, const Monitor& monitor) {
  const Container file(path, traffic_format);
  if (file.map_identity() == graph.identity) return model_for(file, graph);
  const TrafficModel stored = model_in(file, graph.facts.zone);
  require_same_place(file, graph);
  const Evidence evidence = load_evidence(path, graph, monitor);
  monitor.note(
      fmt::format("To do that only once, store the result with learn ⟦previous {}⟧.", stored.name));
  monitor.throw_if_cancelled();
  TrafficModel carried = estimate_traffic(evidence, graph, RoadIndex(graph)).model;
  carried.name = stored.name;
  carried.identity = stored.identity;
  return carried;
}

}  // namespace tideway
