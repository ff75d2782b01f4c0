#include <fmt/core.h>

#include "engine/graph/map_file.hpp"
#include "tools/bench/inputs.hpp"
#include "tools/bench/process.hpp"

namespace tideway::bench {
namespace {

void time_import(benchmark::State& state, const Path& osm) {
  const Path map = work_file("import.map");
  const double peak =
      time_tideway(state, fmt::format("import '{}' -o '{}'", osm.string(), map.string()));
  const auto edges = static_cast<double>(open_map(map).edges.size());
  using benchmark::Counter;
  state.counters["edges"] = edges;
  state.counters["time_per_edge"] =
      Counter(edges, Counter::kIsIterationInvariantRate | Counter::kInvert);
  state.counters["bytes_per_edge"] = peak / edges;
}

/// From one end of the main network to the other, so that the search covers all of it.
void time_route(benchmark::State& state, const Path& osm) {
  const Path map = imported(osm);
  const RoadGraph graph = open_map(map);
  std::vector<Coordinate> places;
  for (const EdgeId edge : graph.edges.ids()) {
    if (graph.search.connections[edge].leads_to == main_component &&
        graph.road_of(edge).takes_stops) {
      places.push_back(graph.start_of(edge).location.degrees());
    }
  }
  time_tideway(state,
               fmt::format("route --map '{}' --from {} --to {} --depart 2026-03-10T08:00",
                           map.string(), to_string(places.front()), to_string(places.back())));
}

void import_map(benchmark::State& state) {
  if (const auto osm = input(state, "TIDEWAY_OSM")) time_import(state, *osm);
}
void import_town(benchmark::State& state) { time_import(state, large_town()); }

void route_map(benchmark::State& state) {
  if (const auto osm = input(state, "TIDEWAY_OSM")) time_route(state, *osm);
}
void route_town(benchmark::State& state) { time_route(state, large_town()); }

BENCHMARK(import_map)->Iterations(5)->UseRealTime()->Unit(benchmark::kMillisecond);
BENCHMARK(import_town)->Iterations(2)->UseRealTime()->Unit(benchmark::kMillisecond);
BENCHMARK(route_map)->Iterations(20)->UseRealTime()->Unit(benchmark::kMillisecond);
BENCHMARK(route_town)->Iterations(5)->UseRealTime()->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace tideway::bench
