#include <gmock/gmock.h>

#include "base/io/json.hpp"
#include "engine/traffic/traffic_file.hpp"
#include "osm/import.hpp"
#include "tests/support/csv_rows.hpp"
#include "tests/support/files.hpp"
#include "tools/generate/simulation.hpp"
#include "tools/generate/town.hpp"
#include "traffic/learn.hpp"

namespace tideway {
namespace {

using test::run_tideway;
using testing::HasSubstr;

RoadGraph imported(const Town& town, const test::Scratch& scratch) {
  write_osm(town.map, scratch / "town.osm.pbf");
  return import_osm(scratch / "town.osm.pbf");
}

TEST(SimulatedTown, APlantedJamIsRecoveredThereAndNowhereElse) {
  const test::Scratch scratch;
  const Town town = generate_town(1500, 1);
  const RoadGraph graph = imported(town, scratch);
  // Free flow, so that the typical traffic which the estimate starts from is wrong.
  const Network truth(graph, free_flow_traffic(graph));
  const Jam jam{town.main_bridge, 14, 4};
  simulate_traces(truth, town.addresses, {.first_day = Date(2026, 3, 2), .days = 3, .jam = jam},
                  scratch / "traces.csv");
  const LearnResult result = learn({.traces = {scratch / "traces.csv"}}, graph);

  const TrafficModel& model = result.estimate->model;
  for (const EdgeId edge : graph.edges.ids()) {
    if (graph.road_of(edge).road_class > RoadClass::secondary) continue;
    const bool is_bridge = graph.road_of(edge).way == jam.way && !graph.edges[edge].reversed;
    for (std::size_t hour = 6; hour < 21; ++hour) {
      const double ratio =
          model.seconds(model.edges[edge], slot_of(1, hour)) / graph.edges[edge].seconds;
      const double planted = is_bridge && hour == jam.hour ? jam.slowdown : 1;
      // A fix every 15 s smears a little of the jam over the edges next to the bridge.
      ASSERT_NEAR(ratio / planted, 1, is_bridge ? 0.2 : 0.6) << edge.index() << " at " << hour;
    }
  }
  EXPECT_LT(result.estimate->accuracy.mean_error, 0.11);
  EXPECT_NEAR(result.estimate->accuracy.bias, 0, 0.03);
  EXPECT_NEAR(result.estimate->accuracy.share_in_interval, 0.8, 0.08);
  // These vans are far steadier than is assumed, and the file keeps that.
  EXPECT_GT(model.spread.trips, 100);
  EXPECT_LT(model.spread.variance(600), TripSpread().variance(600) / 3);
  save_traffic(scratch / "town.traffic", result.evidence, model, graph);
  EXPECT_EQ(open_traffic_model(scratch / "town.traffic", graph).spread, model.spread);
}

TEST(SimulatedTown, StopsBetweenSparseFixesAreNotLearntAsTraffic) {
  const test::Scratch scratch;
  const Town town = generate_town(6000, 1);
  const RoadGraph graph = imported(town, scratch);
  const Network truth(graph, free_flow_traffic(graph));
  for (const Seconds interval : {60, 120}) {
    simulate_traces(truth, town.addresses,
                    {.first_day = Date(2026, 3, 2), .days = 1, .interval = interval},
                    scratch / "traces.csv");
    const LearnResult result = learn({.traces = {scratch / "traces.csv"}}, graph);
    Seconds learnt = 0;
    Seconds real = 0;
    for (const Observation& seen : result.evidence.observations) {
      learnt += seen.moments.count() *
                result.estimate->model.seconds(result.estimate->model.edges[seen.edge], seen.slot);
      real += seen.moments.count() * graph.edges[seen.edge].seconds;
    }
    EXPECT_NEAR(learnt / real, 1, 0.08) << interval;
  }
}

TEST(SimulatedTown, TheCommandsLearnMatchAndExport) {
  const test::Scratch scratch;
  const Path map = scratch / "town.osm", traces = scratch / "traces.csv";
  const Path model = scratch / "town.traffic";
  ASSERT_EQ(run_tideway({"generate", "town", "-o", map, "--edges", "500", "--traces", traces,
                         "--trace-days", "1"})
                .status,
            0);
  const test::Outcome learning = run_tideway({"learn", "--map", map, traces, "-o", model, "-o",
                                              scratch / "x.csv", "-o", scratch / "x.geojson"});
  ASSERT_EQ(learning.status, 0) << learning.err;
  EXPECT_THAT(learning.out, HasSubstr("held-out trips"));
  EXPECT_THAT(run_tideway({"info", model}).out, HasSubstr("1 file, up to 2026-03-09"));

  double in_table = 0;
  for (const auto& row : test::csv_rows(scratch / "x.csv")) {
    if (row.at("next_node").empty()) in_table += std::stod(row.at("count"));
  }
  double on_map = 0;
  const auto features = JsonDocument::read(scratch / "x.geojson");
  for (const Json& line : features.root()["features"].items())
    on_map += line["properties"]["count"].number();
  EXPECT_GT(in_table, 1000);
  EXPECT_EQ(in_table, on_map);

  EXPECT_THAT(run_tideway({"match", "--map", map, traces, "--priors", model}).out,
              testing::StartsWith("trip_id,piece,nodes,vehicle_id,start,end,distance\n,0,"));

  const std::string before = test::read_bytes(model);
  const Path broken = scratch.write("broken.gpx", "<gpx><trk>");
  EXPECT_EQ(run_tideway({"learn", "--map", map, broken, "--previous", model, "-o", model}).status,
            2);
  EXPECT_TRUE(test::read_bytes(model) == before);
}

}  // namespace
}  // namespace tideway
