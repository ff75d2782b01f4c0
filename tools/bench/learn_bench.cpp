#include "api/roads/open_network.hpp"
#include "tools/bench/inputs.hpp"
#include "traffic/learn.hpp"
#include "traffic/match/match_archive.hpp"

// TIDEWAY_OSM is an OpenStreetMap file, and TIDEWAY_TRACES a file or a folder of traces.

namespace tideway::bench {
namespace {

void on_traces(benchmark::State& state, FixTally (*work)(const RoadGraph&, const Path&)) {
  const auto map = input(state, "TIDEWAY_OSM");
  const auto traces = map ? input(state, "TIDEWAY_TRACES") : std::nullopt;
  if (!traces) return;
  const RoadGraph graph = open_graph({*map});
  double fixes = 0;
  for ([[maybe_unused]] const auto round : state) fixes = work(graph, *traces).total();
  state.counters["fixes"] = fixes;
  state.counters["fixes/s"] = {fixes, benchmark::Counter::kIsIterationInvariantRate};
}

FixTally read_and_match(const RoadGraph& graph, const Path& traces) {
  TraceArchive archive({&traces, 1}, {graph.facts.zone}, {});
  return match_archive(archive, graph, RoadIndex(graph), {}, [](const MatchedTrack&) {}, {});
}

/// All of `tideway learn` but opening the map and writing the file.
FixTally learn_and_test(const RoadGraph& graph, const Path& traces) {
  return learn({.traces = {traces}}, graph).fixes;
}

BENCHMARK_CAPTURE(on_traces, match, read_and_match)
    ->Name("match")
    ->UseRealTime()
    ->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(on_traces, learn, learn_and_test)
    ->Name("learn")
    ->UseRealTime()
    ->Unit(benchmark::kSecond);

}  // namespace
}  // namespace tideway::bench
