#include <fmt/format.h>
#include <gmock/gmock.h>

#include "api/solve/make_plan.hpp"
#include "api/solve/put_on_roads.hpp"
#include "api/verbs/import.hpp"
#include "api/verbs/info.hpp"
#include "api/verbs/matrix.hpp"
#include "api/verbs/route.hpp"
#include "api/verbs/solve.hpp"
#include "formats/plan/summary.hpp"
#include "formats/write_plan.hpp"
#include "tests/support/files.hpp"
#include "tests/support/sketch.hpp"
#include "tests/support/small_town.hpp"

namespace tideway::api {
namespace {

using testing::AllOf;
using testing::Contains;
using testing::HasSubstr;
using testing::Not;

/// A front that writes OPTION_snap_radius, so that its spelling is no other's.
std::string shouted(std::string_view text) {
  return spell_options(text,
                       [](std::string_view id, auto) { return fmt::format("OPTION_{}", id); });
}

auto names_option(std::string_view id) {
  return AllOf(HasSubstr(fmt::format("OPTION_{}", id)), Not(HasSubstr("⟦")));
}

/// A depot at 1 and a customer at 2. Place 3 is 100 m from the nearest road.
class Services : public testing::Test {
 protected:
  std::shared_ptr<const JsonDocument> day() const {
    const auto at = [&](char place) { return to_string(sketch[place]); };
    return std::make_shared<const JsonDocument>(
        fmt::format(R"({{"vehicles":[{{"id":1,"start":[{}],"time_window":["07:00","08:00"]}}],
                         "jobs":[{{"id":2,"location":[{}]}},{{"id":3,"location":[{}]}}]}})",
                    at('1'), at('2'), at('3')),
        "day");
  }

  SolveRequest solve_request() const {
    return {.source = {.json = day(), .network = network}, .search = {.limits = {.iterations = 5}}};
  }

  test::Sketch sketch = test::Sketch("A1-2-B\n  3\n\n     C").way("ABC");
  test::Scratch scratch;
  NetworkChoice network{{{scratch.write("town.osm", sketch.xml())}}, {.radius = 50}};
  std::vector<std::string> warnings;
  Front front{{.on_warning = [this](const std::string& text) { warnings.push_back(text); }},
              shouted};
};

TEST(Front, SpellsWarningsAndNotesAndLeavesSilenceSilent) {
  std::string heard;
  const auto hear = [&](const std::string& text) { heard += text; };
  const Front front({.on_warning = hear, .on_note = hear}, shouted);
  front.monitor().warn("give ⟦shift⟧");
  front.monitor().note(" or ⟦date 2026-03-10⟧");
  EXPECT_EQ(heard, "give OPTION_shift or OPTION_date");
  EXPECT_FALSE(Front().monitor().on_warning);
}

TEST_F(Services, DescriptionsNameOptionsAsTheFrontDoes) {
  const Path map = scratch / "town.map";
  EXPECT_THAT(import_map({network.source.map, map}, front).summary, names_option("timezone"));
  EXPECT_THAT(info({map}, front).summary, names_option("timezone"));
}

TEST_F(Services, RoutesThatAreTimedByOwnMatricesAreDrawnOnTheMap) {
  SolveRequest request = solve_request();
  request.has_geometry = true;
  request.source.json = std::make_shared<const JsonDocument>(
      fmt::format(
          R"({{"vehicles":[{{"id":1,"start":[{}],"start_index":0}}],"matrix":[[0,777],[9,0]],
                       "jobs":[{{"id":2,"location":[{}],"location_index":1}}]}})",
          to_string(sketch['1']), to_string(sketch['2'])),
      "day");
  const JsonDocument reply(solve(request, front).json, "reply");
  const Json route = reply.root()["routes"].items(1)[0];
  EXPECT_EQ(route["duration"].number(), 777);
  EXPECT_NEAR(route["distance"].number(), distance_between(sketch['1'], sketch['2']), 1);
  EXPECT_FALSE(route["geometry"].string().empty());
  EXPECT_THAT(warnings, Not(Contains(HasSubstr("no map is used"))));

  request.source.network = {};
  solve(request, front);
  EXPECT_THAT(warnings, Contains(HasSubstr("has no geometry: that needs OPTION_map")));
}

TEST_F(Services, PlansNameOptionsAsTheFrontDoes) {
  SolveRequest request = solve_request();
  for (const char* name : {"plan.json", "plan.html", "plan.csv", "plan.geojson"}) {
    request.outputs.push_back(scratch / name);
  }
  const SolveResult result = solve(request, front);
  EXPECT_THAT(result.json, names_option("snap_radius"));
  EXPECT_THAT(result.summary, names_option("snap_radius"));
  for (const Path& output : request.outputs) {
    EXPECT_TRUE(testing::Value(test::read_bytes(output), names_option("snap_radius"))) << output;
  }
  EXPECT_THAT(warnings, Contains(names_option("timezone")));
}

TEST_F(Services, OptionsThatWouldHaveNoEffectAreRefusedForEveryFront) {
  const auto refusal = [&](const planning::ProblemOptions& options) {
    SolveRequest request = solve_request();
    request.source.options = options;
    return test::error_of([&] { solve(request, front); });
  };
  EXPECT_THAT(refusal({.sheet = {.date = "2026-03-11"}}), HasSubstr("for a sheet of orders"));
  EXPECT_THAT(refusal({.speeds = {1, 2}}), HasSubstr("are for benchmarks"));
  EXPECT_THAT(refusal({.soft_windows = 0.1}), HasSubstr("are for benchmarks"));
  EXPECT_THAT(refusal({.sheet = {.fleet = "fleet.csv", .vehicles = 5}}),
              HasSubstr("--vehicles or --fleet, not both"));
}

TEST_F(Services, RouteTablesNameOptionsAsTheFrontDoes) {
  const Path queries = scratch.write(
      "trips.csv", fmt::format("from_lon,from_lat,to_lon,to_lat,depart\n{},{},2026-03-10T08:00\n",
                               to_string(sketch['1']), to_string(sketch['3'])));
  for (const char* name : {"trips.json", "trips.geojson"}) {
    route({.network = network, .queries = queries, .output = scratch / name}, front);
    const std::string text = test::read_bytes(scratch / name);
    EXPECT_THAT(text, names_option("snap_radius"));
    EXPECT_NO_THROW(JsonDocument(text, name));
  }
}

TEST_F(Services, AStopOffTheMapIsAWarningInAMatrixAndAnErrorInAPlanThatReachesIt) {
  const Path stored = scratch / "day.matrix";
  matrix(
      {.network = network,
       .stops = {.listed = {{"depot", sketch['1']}, {"shop", sketch['2']}, {"farm", sketch['3']}}},
       .start = "2026-03-10T07:00",
       .end = "2026-03-10T08:00",
       .output = stored},
      front);
  EXPECT_THAT(warnings, Contains(AllOf(HasSubstr("stop farm: "), names_option("snap_radius"))));

  SolveRequest request = solve_request();
  request.source.matrix = stored;
  EXPECT_THAT(solve(request, front).json, HasSubstr(R"("reason":"off_map")"));
  request.source.network.snapping.radius = 200;
  EXPECT_THAT(test::error_of([&] { solve(request, front); }),
              HasSubstr("is off the map; make it with the same --snap-radius"));
}

/// As a reader leaves it: with a notice, and without a place for job 3.
class DoubtfulAddress : public Services {
 protected:
  DoubtfulAddress() {
    instance.notices = {"<b>Slot</b> & Co was not read", "job 2 is placed by its street"};
    doubt(2);
  }

  void doubt(std::size_t place) {
    instance.coordinates[PlaceId(place)].reset();
    instance.unplaced[PlaceId(place)] = "Mill Lane is in two towns";
  }

  void snap(const planning::ProblemOptions& options = {}) {
    planning::put_on_roads(instance, {network.open({})}, options, front);
  }

  std::string written(std::string_view ending, const planning::Timetable& timetable) const {
    return planning::plan_format(ending).write({instance, timetable});
  }

  planning::Timetable plan() {
    snap();
    return make_plan(instance, {.limits = {.iterations = 5}}).timetable;
  }

  planning::Instance instance = planning::read_json_problem(*day(), {}, {});
};

TEST_F(DoubtfulAddress, LeavesItsOrderUnassignedInEveryOutput) {
  const planning::Timetable timetable = plan();
  EXPECT_EQ(timetable.totals.tasks, 1);
  EXPECT_THAT(written(".json", timetable),
              HasSubstr(R"("reason":"address","explanation":"Mill Lane is in two towns")"));
  EXPECT_THAT(summarise_plan(instance, timetable), HasSubstr("job 3: Mill Lane is in two towns"));
  for (const char* ending : {".html", ".csv", ".geojson"}) {
    EXPECT_NE(written(ending, timetable).find("Mill Lane is in two"), std::string::npos) << ending;
  }
}

TEST_F(DoubtfulAddress, IsAnErrorWhenStrictOrWhenNoOrderIsLeft) {
  const planning::Instance unsnapped = instance;
  EXPECT_THAT(test::error_of([&] { snap({.strict = true}); }), HasSubstr("job 3: Mill Lane"));
  instance = unsnapped;
  doubt(1);
  EXPECT_THAT(test::error_of([&] { snap(); }), HasSubstr("no order is on the map; job 2: Mill"));
}

TEST_F(DoubtfulAddress, NoticesReachTheSummaryThePageAndTheJson) {
  const planning::Timetable timetable = plan();
  EXPECT_THAT(summarise_plan(instance, timetable),
              HasSubstr("\n  <b>Slot</b> & Co was not read\n  job 2 is placed by its street\n"));
  EXPECT_NE(written(".html", timetable).find("<li>&#60;b&#62;Slot&#60;/b&#62; &#38; Co was not"),
            std::string::npos);
  EXPECT_EQ(JsonDocument(written(".json", timetable), "plan").root()["notices"].items().size(), 2);
  instance.notices.clear();
  EXPECT_THAT(written(".json", timetable), Not(HasSubstr("notices")));
}

TEST_F(Services, AReloadBuildsTheSearchGraphOnlyForOtherClosures) {
  sketch.way("AC");
  scratch.write("town.osm", sketch.xml());
  network.source.closures = scratch.write("closed.txt", std::to_string(sketch.id_of("AC")));
  const Network first = open_network(network.source, {});
  const auto shares_arcs = [&] {
    return &*reopen_network(first, network.source, {}).search.arcs.begin() ==
           &*first.search.arcs.begin();
  };
  EXPECT_TRUE(shares_arcs());
  scratch.write("closed.txt", std::to_string(sketch.id_of("ABC")));
  EXPECT_FALSE(shares_arcs());
}

TEST(NetworkService, OnlyManyRoutesBringLandmarks) {
  const Network town(test::small_town(), test::erratic_traffic(test::small_town(), 1, 3));
  const NetworkService kept(town, {}, NetworkService::Lifetime::kept_open);
  const std::vector<Place> places = test::random_places(town, 2, 1);
  const auto ask = [&](int routes) {
    for (int k = 0; k < routes; ++k) kept.route(places[0], places[1], test::tuesday_at(8));
  };
  ask(10);
  EXPECT_FALSE(kept.uses_landmarks());
  ask(100);
  EXPECT_TRUE(kept.uses_landmarks());
}

TEST(NetworkService, LandmarksChangeNoArrival) {
  const Network town(test::small_town(), test::erratic_traffic(test::small_town(), 1, 3));
  const NetworkService plain(town, {}, NetworkService::Lifetime::one_request);
  const NetworkService kept(town, {}, NetworkService::Lifetime::kept_open);
  kept.prepare();
  ASSERT_TRUE(kept.uses_landmarks());
  const std::vector<Place> places = test::random_places(town, 20, 1);
  std::size_t routed = 0;
  for (std::size_t k = 1; k < places.size(); ++k) {
    const auto slow = plain.route(places[k - 1], places[k], test::tuesday_at(k));
    const auto quick = kept.route(places[k - 1], places[k], test::tuesday_at(k));
    ASSERT_EQ(slow.has_value(), quick.has_value());
    if (!slow) continue;
    EXPECT_NEAR(quick->arrival(), slow->arrival(), 1e-3);
    ++routed;
  }
  EXPECT_GT(routed, 10);
}

}  // namespace
}  // namespace tideway::api
