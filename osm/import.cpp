#include "osm/import.hpp"

#include <algorithm>
#include <vector>

#include "base/core/error.hpp"
#include "base/time/zone_guess.hpp"
#include "engine/graph/closures.hpp"
#include "engine/graph/map_file.hpp"
#include "osm/build/headings.hpp"
#include "osm/build/turns.hpp"

namespace tideway {
namespace {

/// Roads are numbered along a space-filling curve, so these are spread as the roads are.
std::vector<Coordinate> sample_of_roads(const RoadGraph& graph) {
  constexpr std::size_t most_points = 15;
  const std::size_t count = std::min(most_points, graph.roads.size());
  std::vector<Coordinate> points;
  for (std::size_t k = 0; k < count; ++k) {
    const RoadId road((2 * k + 1) * graph.roads.size() / (2 * count));
    points.push_back(graph.shape(road).front().location.degrees());
  }
  return points;
}

void settle_zone_and_side(RoadGraph& graph, const ImportOptions& options) {
  MapFacts& facts = graph.facts;
  const auto [zone, rival] =
      options.zone ? ZoneGuess{*options.zone} : guess_zone(sample_of_roads(graph));
  facts.zone = zone;
  if (rival) facts.rival_zone = rival->name();
  facts.zone_is_guessed = !options.zone;
  if (options.driving_side) {
    facts.driving_side = *options.driving_side;
    facts.driving_side_basis = "as stated";
  } else {
    osm::infer_driving_side(graph);
  }
}

/// Everything but the search graph. The extract is freed on return, before that needs the memory.
RoadGraph read_graph(const Path& path, const ImportOptions& options) {
  const osm::Profile profile = osm::load_profile(options.profile);
  RoadGraph graph{.facts = {.profile = profile.name}};
  const osm::Extract extract = osm::read_extract(path, profile, graph.facts.skipped);
  const auto junctions = osm::build_roads(extract, graph);
  if (graph.edges.size() == 0) {
    throw InputError("{}: has no road for the {} profile; {}", path.string(), profile.name,
                     extract.ways.empty() ? "is the file whole, and does it cover any streets?"
                                          : "its ways lack their nodes");
  }
  graph.addresses = extract.addresses;
  settle_zone_and_side(graph, options);
  osm::build_turns(junctions, osm::resolve_restrictions(extract.restrictions, graph),
                   profile.delays, graph);
  return graph;
}

}  // namespace

RoadGraph import_osm(const Path& path, const ImportOptions& options) {
  RoadGraph graph = read_graph(path, options);
  graph.search = build_search_graph(graph, {});
  graph.identity = identity_of(graph);
  return graph;
}

}  // namespace tideway
