#include <gmock/gmock.h>

#include "base/core/random.hpp"
#include "engine/graph/map_file.hpp"
#include "engine/traffic/traffic_file.hpp"
#include "tests/support/files.hpp"
#include "tests/support/sketch.hpp"
#include "tests/support/small_town.hpp"
#include "tools/generate/simulation.hpp"
#include "traffic/learn.hpp"
#include "traffic/read/trace_reader.hpp"
#include "traffic/store/merge_shards.hpp"

namespace tideway {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

/// The trips that a text holds, as "seconds after 08:00 UTC+duration".
std::vector<std::string> logged_in(std::string_view text) {
  const test::Scratch scratch;
  std::vector<std::string> trips;
  const auto on_trip = [&](const KnownTrip& trip) {
    EXPECT_EQ(trip.from, (Coordinate{1.5, 5.5}));
    EXPECT_EQ(trip.to, (Coordinate{1.55, 5.5}));
    trips.push_back(
        fmt::format("{}+{}", trip.instants.start - test::tuesday_at(8), trip.instants.length()));
  };
  TraceReader(Zone(), {}, {})
      .read(scratch.write("log.csv", text),
            {.on_unreadable = [&](const std::string& message) { trips.push_back(message); },
             .on_trip = on_trip});
  return trips;
}

TEST(TripTable, AnyTwoOfStartEndAndDurationWillDo) {
  for (const auto& [header, cells] : std::vector<std::pair<const char*, const char*>>{
           {"tpep_pickup_datetime,tpep_dropoff_datetime",
            "2026-03-10 08:00:00,2026-03-10 08:12:30"},
           {"started_at,ended_at", "1773129600000,1773130350000"},
           {"Start Date,End Date", "10.03.2026 08:00:00,10.03.2026 08:12:30"},
           {"Date,Departure,Arrival", "2026-03-10,08:00,08:12:30"},
           {"Start Date,Start Time,End Date,End Time", "2026-03-10,8:00 AM,2026-03-10,8:12:30 AM"},
           {"start_time,trip_time_in_secs", "2026-03-10 08:00,750"},
           {"start_time,Duration (min)", "2026-03-10 08:00,12.5"},
           {"start_time,duration", "2026-03-10 08:00,12.5"},
           {"start_time,duration", "2026-03-10 08:00,750000"},
           {"start_time,duration", "2026-03-10 08:00,12:30"},
           {"timestamp,Trip duration", "1773129600,0:12:30"},
           {"end_time,duration", "2026-03-10 08:12:30,750"},
           {"Trip Start Timestamp,Trip End Timestamp,Trip Seconds",
            "2026-03-10 08:00,2026-03-10 08:15,750"},
       }) {
    SCOPED_TRACE(header);
    EXPECT_NO_THROW(EXPECT_THAT(
        logged_in(fmt::format(
            "{},pickup_longitude,pickup_latitude,End Lng,End Lat\n{},1.5,5.5,1.55,5.5\n", header,
            cells)),
        ElementsAre("0+750")));
  }
  const std::string places = ",from_lon,from_lat,to_lon,to_lat\n";
  EXPECT_THAT(logged_in("date,start,end" + places + "2026-03-10,23:55,00:05,1.5,5.5,1.55,5.5\n"),
              ElementsAre("57300+600"));
  EXPECT_THAT(
      test::error_of([&] { logged_in("start_time" + places + "1773129600,1.5,5.5,1.55,5.5\n"); }),
      HasSubstr("--column end_time=HEADER"));
}

/// A town whose roads take 2.5 times free flow, but 4 times from 13:00 to 15:00.
class TripLogTest : public testing::Test {
 protected:
  static double slowdown_at(Instant time) {
    return time >= test::tuesday_at(13) && time < test::tuesday_at(15) ? 4 : 2.5;
  }

  std::vector<KnownTrip> true_trips(std::size_t count, std::uint64_t seed) const {
    Random random(seed);
    const std::vector<Coordinate> points = test::random_points(graph, 2 * count, seed);
    std::vector<KnownTrip> asked;
    for (std::size_t k = 0; k < count; ++k) {
      const Instant start = test::tuesday_at(7 + random.below(12)) + random.below(2400);
      if (distance_between(points[k], points[count + k]) < 700) continue;
      asked.push_back({points[k], points[count + k], {start, start}});
    }
    std::vector<KnownTrip> trips;
    for (auto [trip, route] : fastest_routes(asked, {graph, free_flow_traffic(graph)})) {
      trip.instants.end +=
          slowdown_at(trip.instants.start) * route.duration() * (0.85 + 0.3 * random.uniform());
      trips.push_back(trip);
    }
    return trips;
  }

  /// To the minute. Of ten rows one is a round trip, one has an errand in it, and one is garbage.
  Path log_of(std::size_t count, std::uint64_t seed) {
    std::string text = "start_time,end_time,from_lon,from_lat,to_lon,to_lat\n";
    for (int row = 0; KnownTrip trip : true_trips(count, seed)) {
      if (++row % 10 == 0) trip.to = trip.from;
      if (row % 10 == 1) trip.instants.end += 2 * trip.instants.length();
      if (row % 30 == 2) trip.from = {};
      if (row % 30 == 12) std::swap(trip.instants.start, trip.instants.end);
      const auto minute = [](Instant time) { return Zone().format("%Y-%m-%d %H:%M", time); };
      text += fmt::format("{},{},{},{}\n", minute(trip.instants.start),
                          row % 30 == 22 ? "NULL" : minute(trip.instants.end), to_string(trip.from),
                          to_string(trip.to));
    }
    return scratch.write(fmt::format("log {}.csv", seed), text);
  }

  std::string bytes_learnt(const LearnOptions& options, std::string_view name) {
    const LearnResult result = learn(options, graph);
    if (result.estimate) {
      save_traffic(scratch / name, result.evidence, result.estimate->model, graph);
    } else {
      save_shard(scratch / name, result.evidence, result.label, graph);
    }
    return test::read_bytes(scratch / name);
  }

  const RoadGraph& graph = test::small_town();
  test::Scratch scratch;
};

TEST_F(TripLogTest, ADirtyLogPredictsOtherTrips) {
  const LearnResult result = learn({.traces = {log_of(1000, 1)}}, graph);
  const Network network(graph, result.estimate->model);
  const Accuracy accuracy =
      Accuracy::of(predictions_of(fastest_routes(true_trips(200, 2), network), network.traffic));
  // The noise alone makes 7.5 %.
  EXPECT_LT(accuracy.mean_error, 0.12);
  EXPECT_NEAR(accuracy.bias, 0, 0.04);
  EXPECT_NEAR(accuracy.share_in_interval, 0.85, 0.13);
  for (const char* words :
       {"unreadable", "off the map", "round trips", "implausible", "held-out"}) {
    EXPECT_THAT(result.summary.text, HasSubstr(words));
  }
}

TEST_F(TripLogTest, RefreshesAndShardsGiveTheBytesOfOneRun) {
  const Path traces = scratch / "traces.csv";
  simulate_traces({graph, free_flow_traffic(graph)}, test::random_points(graph, 30, 5),
                  {.first_day = Date(2026, 3, 9), .vehicles = 2}, traces);
  const Path first = log_of(60, 1), second = log_of(60, 2);
  const std::string whole = bytes_learnt({.traces = {first, traces, second}}, "whole");
  bytes_learnt({.traces = {second}}, "old");
  LearnOptions options{.traces = {traces, first, second}, .previous = scratch / "old"};
  EXPECT_TRUE(bytes_learnt(options, "refreshed") == whole);
  for (const std::uint32_t number : {1, 2}) {
    options.shard = {number, 2};
    bytes_learnt(options, std::to_string(number));
  }
  merge_traffic_shards(std::vector{scratch / "2", scratch / "1"}, scratch / "merged");
  EXPECT_TRUE(test::read_bytes(scratch / "merged") == whole);
}

TEST_F(TripLogTest, OneTripIsEnoughAndALogOfAnotherPlaceIsRefused) {
  const KnownTrip trip = true_trips(20, 3).front();
  const auto learn_from = [&](Coordinate from, Coordinate to) {
    return learn(
        {.traces = {scratch.write(
             "one.csv",
             fmt::format(
                 "start_time,duration_s,from_lon,from_lat,to_lon,to_lat\n1773129600,400,{},{}\n",
                 to_string(from), to_string(to)))}},
        graph);
  };
  EXPECT_EQ(learn_from(trip.from, trip.to).estimate->log.fitted, 1);
  EXPECT_THAT(test::error_of([&] {
                learn_from({100, 50}, {100.02, 50});
              }),
              HasSubstr("the map covers"));
}

TEST(StoredTripLog, IsRefreshedWithAllItsTrips) {
  const Path fixtures = Path(TIDEWAY_SOURCE_DIR) / "tests/fixtures";
  const RoadGraph graph = open_map(fixtures / "v1/town.map");
  const Path stored = fixtures / "v2/town.traffic";
  const TrafficModel model = open_traffic_model(stored, graph);
  const LearnResult result = learn({.previous = stored}, graph);
  ASSERT_EQ(result.evidence.logged_trips.size(), 16);
  const Network network(graph, model);
  const auto predictions =
      predictions_of(fastest_routes(result.evidence.logged_trips, network), model);
  EXPECT_NEAR(Accuracy::of(predictions).bias, 0, 0.1);
}

TEST(StoredTripLog, KeepsItsHeldOutTracks) {
  const Path fixtures = Path(TIDEWAY_SOURCE_DIR) / "tests/fixtures";
  const RoadGraph graph = open_map(fixtures / "v1/town.map");
  const Evidence evidence = load_evidence(fixtures / "v2/held-out.traffic", graph, {});
  ASSERT_EQ(evidence.held_out_trips.size(), 11);
  EXPECT_NE(evidence.held_out_trips.front().vehicle_day, 0);
  EXPECT_FALSE(evidence.held_out_observations.empty());
}

}  // namespace
}  // namespace tideway
