#include "tools/serve/service.hpp"

#include <array>

#include <fmt/format.h>
#include <gmock/gmock.h>

#include "base/core/random.hpp"
#include "base/io/json.hpp"
#include "formats/plan/polyline.hpp"
#include "tests/support/files.hpp"
#include "tests/support/sketch.hpp"
#include "tools/serve/option_names.hpp"

namespace tideway::serve {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;

constexpr std::string_view at_night = "depart_at=2026-03-10T03:00";

/// A street with a corner, at 14.4 s a block by night and 18 s in the rush hour, and an island.
class ServiceTest : public testing::Test {
 protected:
  Reply ask(const std::string& method, const std::string& target, const std::string& body = "") {
    return service.answer({method, target, body});
  }

  std::string points(std::string_view names) const {
    std::string list;
    for (const char name : names) list += (list.empty() ? "" : ";") + to_string(map[name]);
    return list;
  }

  Reply osrm(std::string_view name, std::string_view places, std::string_view options = at_night) {
    return ask("GET", fmt::format("/{}/v1/driving/{}?{}", name, points(places), options));
  }

  /// The reply stays readable until the next one.
  Json parsed(const Reply& reply) {
    document.emplace(reply.body, "reply");
    return document->root();
  }

  std::string problem(std::string_view extra = "") const {
    return fmt::format(R"({{"vehicles": [{{"id": 1, "start": [{}], "time_window": [7200, 9000]}}],
        "jobs": [{{"id": 7, "location": [{}]}}]{}}})",
                       points("1"), points("3"), extra);
  }

  test::Sketch map = test::Sketch(
                         "A1B2C.........E4F\n"
                         "....3\n"
                         "....D")
                         .way("AB")
                         .way("BCD", "name=Mill Lane")
                         .way("EF");
  test::Scratch scratch;
  NetworkSource source{.map = {.path = scratch.write("town.osm", map.xml()), .timezone = "UTC"},
                       .closures = scratch.write("closed.txt", "")};
  Service service{{source}, {}, {.stops = 40, .solving_time = 5}, {}};
  std::optional<JsonDocument> document;
};

TEST_F(ServiceTest, ARouteHasOsrmsShapeAndFollowsTheHour) {
  const Json route = parsed(osrm(
      "route", "123", "depart_at=2026-03-10T08:00:00%2B00:00&annotations=true"))["routes"]
                         .items(1)[0];
  EXPECT_EQ(route["duration"].number(), 72);
  const Json annotation = route["legs"].items(2)[1]["annotation"];
  EXPECT_THAT(annotation["nodes"].numbers(), ElementsAre('B', 'C', 'D'));
  EXPECT_THAT(annotation["duration"].numbers(), ElementsAre(18, 18));
  EXPECT_EQ(decode_polyline(route["geometry"].string())->size(), 3) << "only the corner is kept";
  EXPECT_EQ(document->root()["waypoints"].items(3)[2]["name"].string(), "Mill Lane");
  EXPECT_EQ(parsed(osrm("route", "13"))["routes"].items(1)[0]["duration"].number(), 57.6);
}

TEST_F(ServiceTest, PointsMayComeAsAPolyline) {
  const std::vector<Coordinate> ends{map['1'], map['3']};
  const Reply reply =
      ask("GET", "/route/v1/car/polyline6(" + encode_polyline(ends, 6) + ")?overview=false");
  EXPECT_NEAR(parsed(reply)["routes"].items(1)[0]["distance"].number(), 400, 0.2);
}

TEST_F(ServiceTest, ATableMarksWhatCannotBeReached) {
  EXPECT_THAT(
      osrm("table", "134", "depart_at=2026-03-10T03:00&sources=0&annotations=duration,distance")
          .body,
      HasSubstr(R"("durations":[[0,57.6,null]],"distances":[[0,400,null]])"));
}

TEST_F(ServiceTest, ALargeTableEqualsItsRowsOneByOne) {
  std::string names;
  while (names.size() < 36) names += "12AD43";
  const std::string options = "depart_at=2026-03-10T07:59:40";
  const std::string whole = osrm("table", names, options).body;
  const std::string row = osrm("table", names, options + "&sources=5").body;
  const std::size_t start = row.find("[[") + 1;
  EXPECT_THAT(whole, HasSubstr(row.substr(start, row.find("]]") + 1 - start)));
}

TEST_F(ServiceTest, NearestListsRoadsByDistance) {
  const auto places = parsed(osrm("nearest", "2", "number=5"))["waypoints"].items(2);
  EXPECT_THAT(places[0]["nodes"].numbers(), ElementsAre('B', 'C'));
  EXPECT_NEAR(places[1]["distance"].number(), 100, 0.1);
}

TEST_F(ServiceTest, MatchPutsEachFixOnItsRoad) {
  const Json reply =
      parsed(osrm("match", "1B23", "timestamps=1773111600;1773111615;1773111630;1773111660"));
  const Json matching = reply["matchings"].items(1)[0];
  EXPECT_NEAR(matching["distance"].number(), 400, 1);
  EXPECT_EQ(matching["legs"].items().size(), 3);
  EXPECT_EQ(reply["tracepoints"].items(4)[3]["waypoint_index"].number(), 3);
}

TEST_F(ServiceTest, RoutesMatchesAndTripsHaveSteps) {
  for (const auto& [name, key] :
       {std::pair("route", "routes"), {"match", "matchings"}, {"trip", "trips"}}) {
    const Json leg =
        parsed(osrm(name, "13", "steps=true&hints=;stale"))[key].items(1)[0]["legs"].items()[0];
    const std::vector<Json> steps = leg["steps"].items(3);
    EXPECT_EQ(leg["summary"].string(), "Mill Lane");
    EXPECT_EQ(steps[0]["maneuver"]["bearing_after"].number(), 90);
    EXPECT_EQ(steps[1]["maneuver"]["type"].string(), "new name");
    EXPECT_EQ(steps[1]["name"].string(), "Mill Lane");
    EXPECT_EQ(steps[1]["distance"].number(), 300);
    EXPECT_EQ(steps[2]["maneuver"]["bearing_before"].number(), 180);
    EXPECT_EQ(decode_polyline(steps[2]["geometry"].string())->size(), 2);
  }
}

TEST_F(ServiceTest, AVehicleDrivesOnFromAWaypointAndAlongItsBearing) {
  const auto metres = [&](std::string_view places, std::string_view options) {
    return parsed(osrm("route", places, options))["routes"].items(1)[0]["distance"].number();
  };
  EXPECT_EQ(metres("232", "continue_straight=false"), 400);
  EXPECT_EQ(metres("232", ""), 600) << "it turns at the dead end";
  EXPECT_EQ(metres("232", "continue_straight=true"), 600);
  EXPECT_EQ(metres("12", "bearings=90,10;"), 200);
  EXPECT_EQ(metres("12", "bearings=270,10;"), 400);
  EXPECT_THAT(osrm("route", "12", "bearings=0,10;&radiuses=50;").body, HasSubstr("NoSegment"));
}

TEST_F(ServiceTest, TheRadiusIsUnlimitedUnlessTheServerWasGivenOne) {
  const std::string far = "/nearest/v1/car/" + to_string(map.beside('A', {-90'000, 0}));
  EXPECT_NEAR(parsed(ask("GET", far))["waypoints"].items(1)[0]["distance"].number(), 90'000, 50);
  Service strict{{source}, {.radius = 500}, {}, {}};
  EXPECT_THAT(strict.answer({"GET", far}).body, HasSubstr("NoSegment"));
  EXPECT_EQ(strict.answer({"GET", far + "?radiuses=unlimited"}).status, Status::ok);
  EXPECT_THAT(ask("GET", "/nearest/v1/car/" + to_string(map.beside('2', {0, -50}).swapped())).body,
              AllOf(HasSubstr("NoSegment"), HasSubstr("swapped")));
}

TEST_F(ServiceTest, MatchSeeksRoadsWithinThreeRadiusesAndAlongTheBearings) {
  const auto code = [&](Metres north, std::string_view options) {
    const std::string target =
        fmt::format("/match/v1/car/{};{}?{}", to_string(map.beside('1', {0, north})),
                    to_string(map.beside('2', {0, north})), options);
    return std::string(parsed(ask("GET", target))["code"].string());
  };
  EXPECT_EQ(code(80, ""), "NoMatch");
  EXPECT_EQ(code(80, "radiuses=30;30"), "Ok");
  EXPECT_EQ(code(20, "radiuses=;"), "Ok");
  EXPECT_EQ(code(20, "radiuses=5;5"), "NoMatch");
  EXPECT_EQ(code(0, "bearings=90,20;90,20"), "Ok");
  EXPECT_EQ(code(0, "bearings=0,20;0,20"), "NoMatch");
}

TEST_F(ServiceTest, ServesEachProfileOnItsOwnMap) {
  const Path file = scratch.write(
      "bridge.osm", test::Sketch(map).way("AD", "highway=primary|maxweight=3.5").xml());
  source.map.path = file;
  Service both{{source, {{"truck", file}}, {{"truck", "none"}}}, {}, {}, {}};
  const auto route = [&](std::string_view profile) {
    return both.answer({"GET", fmt::format("/route/v1/{}/{}?{}", profile, points("AD"), at_night)});
  };
  both.reload();
  EXPECT_THAT(route("truck").body, AllOf(HasSubstr(R"("distance":600,)"), HasSubstr("none")));
  EXPECT_EQ(route("driving-hgv").body, route("truck").body);
  EXPECT_THAT(route("driving").body, HasSubstr(R"("distance":447.2,)"));
  EXPECT_THAT(route("lorry").body, HasSubstr("use one of car, truck"));

  for (const auto& [profile, metres] : {std::pair("driving-car", 447), {"driving-hgv", 600}}) {
    const std::string body = fmt::format(
        R"({{"vehicles": [{{"id": 1, "profile": "{}", "start": [{}]}}], "options": {{"l": 0, "g": 1}},
             "jobs": [{{"id": 1, "location": [{}]}}]}})",
        profile, points("A"), points("D"));
    const Reply reply = both.answer({"POST", "/optimization", body});
    EXPECT_EQ(parsed(reply)["summary"]["distance"].number(), metres);
    EXPECT_THAT(reply.body, testing::Not(HasSubstr("profile")));
  }
}

TEST_F(ServiceTest, AnOptionThatCannotBeUsedIsAWarning) {
  const auto solve = [&](std::string_view options) {
    const Reply reply = ask("POST", "/", problem(fmt::format(R"(, "options": {})", options)));
    EXPECT_EQ(reply.status, Status::ok) << options;
    return reply.body;
  };
  EXPECT_THAT(solve(R"({"l": 0, "g": 1, "c": 0, "t": 1.5, "x": 9})"), HasSubstr("geometry"));
  EXPECT_THAT(solve(R"({"l": 0, "g": null, "t": null})"),
              testing::Not(testing::AnyOf(HasSubstr("geometry"), HasSubstr("options"))));
  EXPECT_THAT(solve(R"({"l": 0, "g": "true", "x": "5", "foo": 1})"),
              AllOf(HasSubstr("geometry"), HasSubstr("options.x"), HasSubstr("foo")));
  EXPECT_THAT(solve("[]"), HasSubstr("not an object"));
}

TEST_F(ServiceTest, WhatIsNotSupportedIsRefusedByName) {
  for (const std::string option :
       {"steps=yes", "alternatives=some", "exclude=toll", "bearings=90;", "bearings=90,181;",
        "continue_straight=left", "approaches=opposite;", "traffic=x.traffic"}) {
    const Reply reply = osrm("route", "13", option);
    EXPECT_EQ(reply.status, Status::bad_request);
    EXPECT_THAT(reply.body,
                AllOf(HasSubstr("InvalidOptions"), HasSubstr(option.substr(0, option.find('=')))));
  }
  EXPECT_EQ(
      osrm("route", "13", "steps=false&alternatives=false&hints=;&radiuses=unlimited;5").status,
      Status::ok);
  EXPECT_THAT(osrm("tile", "13").body, HasSubstr("InvalidService"));
  EXPECT_THAT(ask("POST", "/", problem(R"(, "options": {"c": true})")).body,
              HasSubstr("not_in_steps"));
}

TEST_F(ServiceTest, FaultsHaveOsrmsCodes) {
  EXPECT_THAT(osrm("route", "14").body, HasSubstr("NoRoute"));
  EXPECT_THAT(osrm("trip", "134").body, HasSubstr("NoTrips"));
  EXPECT_THAT(osrm("trip", "13", "roundtrip=false").body, HasSubstr("NotImplemented"));
  EXPECT_THAT(osrm("route", "123", "waypoints=0;1").body, HasSubstr("InvalidValue"));
  EXPECT_THAT(osrm("table", std::string(41, '1')).body, HasSubstr("TooBig"));
  EXPECT_THAT(osrm("route", "13", "depart_at=soon").body, HasSubstr("InvalidValue"));
  EXPECT_THAT(ask("GET", "/route/v2/car/1,1;2,2").body, HasSubstr("InvalidVersion"));
  EXPECT_THAT(ask("GET", "/route/v1/car/1,1;2").body, HasSubstr("InvalidQuery"));
  EXPECT_THAT(ask("GET", "/route/v1/car/" + points("1") + ";2,2?radiuses=;35000").body,
              AllOf(HasSubstr("NoSegment"), HasSubstr("segment for coordinate 1\"")));
}

TEST_F(ServiceTest, AMangledUrlIsNeverAnInternalFault) {
  Random random(1);
  const std::string letters = "0123456789.,;=&?%/()-+e\x01\xff";
  for (int trial = 0; trial < 2000; ++trial) {
    const std::array<const char*, 5> forms{
        "/route/v1/car/{}?radiuses=5;5&annotations=true&steps=true&alternatives=2",
        "/trip/v1/car/{}?bearings=90,45;&source=first", "/table/v1/car/{}?sources=1;0",
        "/match/v1/car/{}?timestamps=100;130", "/nearest/v1/car/polyline(_p~iF~ps|U)?number=3"};
    std::string target = fmt::format(fmt::runtime(forms[random.below(forms.size())]), points("13"));
    for (std::size_t edits = 1 + random.below(3); edits > 0; --edits) {
      target.replace(random.below(target.size()), random.below(3), 1,
                     letters[random.below(letters.size())]);
    }
    const Reply reply = ask("GET", target);
    ASSERT_LT(reply.status, Status::internal_fault) << target;
    ASSERT_TRUE(parsed(reply).find("code")) << target;
  }
}

TEST_F(ServiceTest, SolvesAsVroomExpressDoes) {
  const Json plan =
      parsed(ask("POST", "/", problem(R"(, "optons": 1, "options": {"g": true, "l": 0.01})")));
  EXPECT_EQ(plan["code"].number(), 0);
  EXPECT_EQ(plan["summary"]["duration"].number(), 58);
  EXPECT_TRUE(plan["routes"].items(1)[0].find("geometry"));
  EXPECT_THAT(plan["warnings"].items(1)[0].string(), HasSubstr("optons"));
  EXPECT_EQ(ask("GET", "/health").status, Status::ok);
  EXPECT_EQ(ask("HEAD", "/nearest/v1/car/" + points("1")).status, Status::ok);
  EXPECT_EQ(ask("GET", "/").status, Status::method_not_allowed);
}

TEST_F(ServiceTest, SolvesOnTheClientsOwnClockAsTheCommandLineDoes) {
  const std::string mixed =
      R"({"vehicles": [{"id": 1, "start_index": 0, "time_window": [5, 1773200000]}],
      "jobs": [{"id": 1, "location_index": 1, "time_windows": [[1773130000, 1773140000]]}],
      "matrices": {"car": {"durations": [[0, 60], [60, 0]]}}})";
  const JsonDocument printed(test::run_tideway({"solve", scratch.write("p.json", mixed)}).out,
                             "out");
  const auto arrival = [](const Json& plan) {
    return plan["routes"].items(1)[0]["steps"].items()[1]["arrival"].number();
  };
  EXPECT_EQ(arrival(parsed(ask("POST", "/", mixed))), arrival(printed.root()));
}

TEST_F(ServiceTest, TellsAClientWhoseOptionsAre) {
  Service strict{{source}, {.radius = 10}, {}, {}};
  const std::string in_a_field = fmt::format(
      R"({{"vehicles": [{{"id": 1, "start": [{0}]}}], "options": {{"l": 0}},
           "jobs": [{{"id": 1, "location": [{0}]}}, {{"id": 2, "location": [{1}]}}]}})",
      points("1"), to_string(map.beside('1', {0, -100})));
  EXPECT_THAT(strict.answer({"POST", "/", in_a_field}).body,
              AllOf(HasSubstr(R"("code":0)"), HasSubstr("raise the server's --snap-radius")));

  const std::string two_profiles = fmt::format(
      R"({{"vehicles": [{{"id": 1, "start": [{0}]}}, {{"id": 2, "start": [{0}], "profile": "truck"}}],
           "jobs": [{{"id": 1, "location": [{0}]}}]}})",
      points("1"));
  EXPECT_THAT(ask("POST", "/", two_profiles).body,
              HasSubstr("add the server's --profile-map truck=FILE"));
  EXPECT_THAT(for_clients("⟦strict⟧"), HasSubstr("the server has no such option"));
  EXPECT_EQ(for_clients("raise ⟦time_limit⟧"), "raise options.l");
}

TEST_F(ServiceTest, ABadOrOversizeProblemGetsVroomExpressCodes) {
  EXPECT_THAT(ask("POST", "/", "{").body, HasSubstr(R"({"code":2,"error":"request: line 1)"));
  const Reply slow = ask("POST", "/", problem(R"(, "options": {"l": 6})"));
  EXPECT_EQ(slow.status, Status::body_too_large);
  EXPECT_THAT(slow.body, AllOf(HasSubstr(R"("code":4)"), HasSubstr("--max-time")));
  const std::string shipments =
      fmt::format(R"(, "shipments": [{}])", fmt::join(std::vector(20, 0), ","));
  EXPECT_THAT(ask("POST", "/", problem(shipments)).body,
              HasSubstr("41 tasks exceed the limit of 40"));
}

TEST_F(ServiceTest, ARefusedProblemLeavesTheMapOpen) {
  for (int round = 0; round < 3; ++round) {
    EXPECT_EQ(ask("POST", "/", problem(R"(, "options": {"l": 6})")).status, Status::body_too_large);
    EXPECT_EQ(ask("POST", "/", problem(R"(, "options": {"l": 0})")).status, Status::ok);
  }
}

TEST_F(ServiceTest, ABenchmarkThatNamesAFileIsNotRead) {
  const std::string benchmark = R"({"td": {"model": "road-graph", "graph_path": "closed.txt"}})";
  EXPECT_THAT(ask("POST", "/", benchmark).body, HasSubstr(R"(\"vehicles\" is missing)"));
}

TEST_F(ServiceTest, AFailedReloadChangesNothing) {
  scratch.write("closed.txt", "2");
  service.reload();
  const std::string closed = osrm("route", "13").body;
  EXPECT_THAT(closed, HasSubstr(R"("distance":100,)"));
  scratch.write("closed.txt", "nonsense");
  EXPECT_THROW(service.reload(), InputError);
  EXPECT_EQ(osrm("route", "13").body, closed);
}

TEST_F(ServiceTest, EveryPathOfTheOpenApiDescriptionIsServed) {
  const JsonDocument description(ask("GET", "/openapi.json").body, "openapi");
  const auto paths = description.root()["paths"].members();
  EXPECT_EQ(paths.size(), 9);
  for (const auto& [path, methods] : paths) {
    const std::string target =
        fmt::format(fmt::runtime(path), fmt::arg("profile", "car"),
                    fmt::arg("coordinates", points(path.starts_with("/nearest") ? "1" : "123")));
    EXPECT_EQ(ask(methods.find("post") ? "POST" : "GET", target, problem()).status, Status::ok)
        << path;
  }
}

}  // namespace
}  // namespace tideway::serve
