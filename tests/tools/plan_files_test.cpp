#include <algorithm>

#include <gmock/gmock.h>

#include "base/io/json.hpp"
#include "tests/support/csv_rows.hpp"
#include "tests/support/dispatch_day.hpp"

namespace tideway::test {
namespace {

using testing::ContainsRegex;
using testing::ElementsAre;
using testing::HasSubstr;

TEST_F(DispatchDay, TheDriversSheetHasLocalTimesAndNoFormula) {
  EXPECT_THAT(solve_to("plan.csv"), testing::StartsWith("\uFEFFvehicle,"));
  std::vector<std::string> lines;
  for (const auto& row : test::csv_rows(scratch / "plan.csv")) {
    std::string& line = lines.emplace_back();
    for (const char* name : {"vehicle", "stop", "type", "id", "load"}) {
      line += row.at(name) + ' ';
    }
    if (row.at("id") == "D-4") {
      EXPECT_THAT(row.at("reason"), HasSubstr("off the map"));
    }
    if (row.at("id") != "A-17") continue;
    EXPECT_EQ(row.at("name"), "'=1+1");
    EXPECT_EQ(row.at("phone"), "'+351-22-555");
    EXPECT_EQ(row.at("start"), "08:30");
    EXPECT_EQ(row.at("departure"), "08:35");
  }
  EXPECT_THAT(lines,
              ElementsAre("V1  start  5 ", "V1 1 job A-17 3 ", "V1 2 job B-2 0 ", "V1  end  0 ",
                          "V2  start  1 ", "V2 1 job C-3 0 ", "V2  end  0 ", "  unassigned D-4  "));
}

TEST_F(DispatchDay, GeoJsonFollowsTheRoads) {
  const JsonDocument plan(solve_to("plan.geojson"), "plan.geojson");
  const std::vector<Json> features = plan.root()["features"].items();
  ASSERT_EQ(features.size(), 10);
  EXPECT_EQ(features[2]["properties"]["name"].string(), "=1+1");
  EXPECT_EQ(features[2]["properties"]["departure"].string(), "2026-06-09T08:35:00+01:00");
  EXPECT_EQ(features[9]["properties"]["type"].string(), "unassigned");

  // The dry van drives 4 km east, turns the corner, and drives 500 m south.
  const std::vector<Json> line = features[5]["geometry"]["coordinates"].items();
  EXPECT_TRUE(std::ranges::any_of(line, [&](const Json& point) {
    return distance_between(point.coordinate(), sketch['B']) < 1;
  }));
  EXPECT_EQ(features[5]["properties"]["traffic"].string(), "typical");
  EXPECT_GE(features[5]["properties"]["distance"].number(), 8990);
}

TEST_F(DispatchDay, GpxHasUniversalTimesAndNoMarkup) {
  const std::string gpx = solve_to("plan.gpx");
  EXPECT_THAT(gpx, ContainsRegex("<time>2026-06-09T07:[23].:..Z</time><name>1. A-17 "));
  EXPECT_THAT(gpx, HasSubstr("2. B-2 &#60;/script&#62;&#60;img src=x&#62; &#38; Co</name>"));
  EXPECT_THAT(gpx, ContainsRegex(
                       "<desc>Traffic: typical.*<wpt .*D-4.*<rte>.*<rte>.*<trk>.*<trkpt .*</gpx>"));
}

TEST_F(DispatchDay, APlanStillFitsItsSheetAfterThatIsSorted) {
  EXPECT_THAT(solve_to("plan.json"), HasSubstr(R"("id":1,"reference":"A-17")"));
  std::ranges::reverse(rows);
  write_orders();
  EXPECT_EQ(run("check", {scratch / "plan.json"}).status, 0);
  rows.pop_back();
  write_orders();
  EXPECT_THAT(run("check", {scratch / "plan.json"}).err, HasSubstr(R"(the problem has no "A-17")"));
}

TEST_F(DispatchDay, SolveAndCheckShowLateStopsSideBySide) {
  // A-17 wants its delivery on the dot, in the rush hour.
  EXPECT_THAT(run("solve", {"--iterations", "20", "--compare-static"}).err,
              ContainsRegex("Late stops +0 +1 +0\n"));
  solve_to("plan.json", {"--traffic", "none", "--on-time", "0", "--driving-spread", "0"});
  const Outcome checked = run("check", {scratch / "plan.json"});
  EXPECT_EQ(checked.status, 4);
  EXPECT_THAT(checked.out, ContainsRegex("In traffic +On paper\n +Expected late stops"));
  EXPECT_THAT(checked.out, ContainsRegex("\n +Late stops +1 +0\n"));
}

TEST_F(DispatchDay, APlanNeverReplacesItsOwnSheets) {
  for (const char* name : {"orders.csv", "fleet.csv"}) {
    const std::string before = read_bytes(scratch / name);
    EXPECT_THAT(run("solve", {"-o", scratch / name}).err, HasSubstr("would replace its own input"));
    EXPECT_EQ(read_bytes(scratch / name), before);
  }
}

TEST_F(DispatchDay, AnUnknownEndingCostsNoSearchAndLeavesNoFile) {
  const Outcome outcome = run("solve", {"-o", scratch / "plan.csv", "-o", scratch / "plan.pdf"});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("must end in"));
  EXPECT_THAT(scratch.file_names(), ElementsAre("fleet.csv", "orders.csv", "town.osm"));
}

}  // namespace
}  // namespace tideway::test
