#include <gmock/gmock.h>

#include "api/solve/make_plan.hpp"
#include "base/core/text.hpp"
#include "formats/plan/json_plan.hpp"
#include "formats/plan/polyline.hpp"
#include "formats/plan/reasons.hpp"
#include "formats/read_problem.hpp"
#include "tests/support/files.hpp"
#include "tests/support/line_problem.hpp"
#include "tests/support/random_problem.hpp"

namespace tideway::planning {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

const std::string van = R"({"id":1,HOME})";
const std::string job = R"({"id":1,@1})";

std::string error_in(const std::string& problem) {
  return test::error_of([&] { instance_from(problem); });
}

std::vector<std::string> warnings_of(const std::string& problem) {
  std::vector<std::string> warnings;
  const Monitor monitor{.on_warning = [&](const std::string& text) { warnings.push_back(text); }};
  Instance instance = parse_problem(problem, "problem.json", {}, monitor);
  make_plan(instance, {.limits = {.iterations = 10}}, monitor);
  return warnings;
}

std::string reply_to(const std::string& problem) {
  return write_json_plan(instance_from(problem), planned(problem));
}

TEST(JsonProblem, BadInputNamesThePlaceAndTheCause) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {on_a_line(van, R"({"id":1,@1,"time_windows":[[900,800]]})"),
       "jobs[0].time_windows[0]: the window [900,800] ends before it starts"},
      {on_a_line(van, R"({"id":1,@1,"time_windows":[[0,50],[40,80]]})"), "overlap"},
      {on_a_line(van, R"({"id":1,@1,"time_windows":[0,50]})"),
       "jobs[0].time_windows[0]: expected a window"},
      {on_a_line(van, R"({"id":1,@1,"time_windows":[["8h","9h"]]})"), R"("8h" is not a time)"},
      {on_a_line(van, R"({"id":1,@1,"time_windows":[[1773129600000,1773133200000]]})"),
       "looks like milliseconds"},
      {on_a_line(van, R"({"id":1,@1,"service":-5})"), "jobs[0].service"},
      {on_a_line(van, R"({"id":1,@1,"delivery":[1]})"),
       "jobs[0].delivery: has 1 number, but the first vehicle's capacity has 0"},
      {on_a_line(van, R"({"id":1,@10})"), "jobs[0].location_index: 10 is beyond the matrices"},
      {on_a_line(van, R"({"id":1})"), R"(jobs[0]: needs a "location_index")"},
      {on_a_line(van, job + "," + job), "jobs[1].id: there is another job 1"},
      {on_a_line(van, R"({"id":1,@1,"priority":101})"), "jobs[0].priority"},
      {on_a_line(van, R"({"id":1,@1,"late_penalty":{}})"), R"(needs a "soft_window")"},
      {on_a_line(van, ""), R"(has neither "jobs" nor "shipments")"},
      {on_a_line("", job), "vehicles: has no vehicle"},
      {on_a_line(R"({"id":1})", job), R"(vehicles[0]: needs a "start" or an "end")"},
      {on_a_line(R"({"id":1,HOME,"speed_factor":0})", job), "vehicles[0].speed_factor"},
      {on_a_line(R"({"id":1,HOME,"steps":[{"type":"job","id":9}]})", job),
       "steps[0]: there is no job 9"},
      {on_a_line(van, job, R"("date":"2026-02-30")"), "date: \"2026-02-30\" is not a date"},
      {on_a_line(van, job, R"("timezone":"Porto")"), "problem.json: timezone: "},
      {on_a_line(van, job, R"("objective":"time")"), R"(objective: "time" is not a measure)"},
      {R"({"vehicles":[{"id":1,"start_index":0,"max_distance":5}],"jobs":[{"id":1,"location_index":0}],"matrix":[[0]]})",
       R"(has no "distances")"},
      {R"({"vehicles":[{"id":1,"start_index":0}],"jobs":[{"id":1,"location_index":0}],"matrix":[[0,1],[1]]})",
       "matrix[1]"},
      {R"({"vehicles":[{"id":1,"start_index":0}]})", R"(start_index: an index needs "matrices")"},
      {"{\"vehicles\":[\n{\"id\":1,}", "line 2"},
      {"id;lon;lat\n1;2;3\n", "not a problem in a known format"},
      {" \n", "the file is empty"}};
  for (const auto& [problem, message] : cases) EXPECT_THAT(error_in(problem), HasSubstr(message));
}

TEST(JsonProblem, AnUnknownKeyIsReportedWithItsPathAndTheNearestName) {
  const std::string problem =
      on_a_line(van, R"({"id":1,@1,"time_window":[0,9]},{"id":2,@1,"time_window":[0,9]})");
  EXPECT_THAT(
      warnings_of(problem),
      ElementsAre(
          "problem.json: jobs[0].time_window: unknown key, ignored here and in 1 more place; "
          "the nearest valid name is \"time_windows\""));
  EXPECT_THAT(error_in(problem), HasSubstr("time_windows"));
}

TEST(JsonProblem, TimesAreAnchoredToADateAndAZoneThatThePlanStates) {
  const auto reply_with = [](const std::string& window, const std::string& root) {
    return reply_to(on_a_line(van, R"({"id":1,@1,"time_windows":[)" + window + "]}", root));
  };
  EXPECT_THAT(reply_with(R"(["08:00","9:00"])", ""),
              HasSubstr(R"("date":"2026-03-10","date_assumed":true,"timezone":"UTC")"));
  EXPECT_THAT(reply_with(R"(["08:00","9:00"])", ""), HasSubstr(R"("start":28800)"));
  // Instants come back as instants: 08:00 in Rome is 07:00 UTC.
  const std::string rome = R"("timezone":"Europe/Rome")";
  EXPECT_THAT(reply_with(R"(["2026-03-11T08:00","2026-03-11T09:00"])", rome),
              HasSubstr(R"("start":1773212400)"));
  EXPECT_THAT(reply_with("[1773212400,1773216000]", rome),
              HasSubstr(R"("date":"2026-03-11","timezone")"));
  // The clocks go forward that night, so 08:00 is only seven hours after midnight.
  EXPECT_THAT(reply_with(R"(["08:00","09:00"])", rome + R"(,"date":"2026-03-29")"),
              HasSubstr(R"("start":25200)"));
  // They go back that night, and the first of the two 02:30s is meant.
  EXPECT_THAT(reply_with(R"(["02:30","09:00"])", rome + R"(,"date":"2026-10-25")"),
              HasSubstr(R"("start":9000)"));
}

TEST(JsonProblem, AnEpochDeadlineIsNotTakenForNever) {
  const auto refusal = [](const std::string& end) {
    const std::string problem = on_a_line(R"({"id":1,HOME,"time_window":["08:00","18:00"]})",
                                          R"({"id":1,@1,"time_windows":[[0,)" + end + "]]}");
    return test::error_of([&] { parse_problem(problem, "p.json", {}, {}); });
  };
  EXPECT_THAT(refusal("1773130000"), HasSubstr("is the instant 1773130000"));
  for (const char* end : {"999999999", "2000000000", "2147483647", "1e12", "9007199254740991"})
    EXPECT_EQ(refusal(end), "no error");
  EXPECT_THAT(refusal("1773130000000"), HasSubstr("looks like milliseconds"));
}

TEST(JsonProblem, TablesUnderAnotherProfilesNameAreNotDroppedInSilence) {
  const auto warnings_for = [](std::string_view profile) {
    std::vector<std::string> warnings;
    const Monitor monitor{.on_warning = [&](const std::string& text) { warnings.push_back(text); }};
    parse_problem(
        on_a_line(R"({"id":1,HOME,"profile":")" + std::string(profile) + "\"}", R"({"id":1,@1})"),
        "p.json", {}, monitor);
    return warnings;
  };
  EXPECT_THAT(warnings_for("driving-car"), ElementsAre(HasSubstr("is not used")));
  EXPECT_THAT(warnings_for("car"), ElementsAre());
}

TEST(JsonProblem, InstantsAndTimesOfDayDoNotMixWhereTrafficNeedsTheClock) {
  const auto error_for = [](std::string_view profile, std::optional<Zone> zone) {
    const std::string problem = on_a_line(
        R"({"id":1,HOME,"time_window":[25200,72000],"profile":")" + std::string(profile) + "\"}",
        R"({"id":1,@1,"time_windows":[[1773212400,1773216000]]})");
    return test::error_of([&] { parse_problem(problem, "p.json", {.zone = zone}, {}); });
  };
  // The problem has durations for cars alone, so a truck drives on the map.
  EXPECT_THAT(error_for("truck", Zone()),
              HasSubstr("vehicles[0].time_window[0]: 25200 is a time of day, but"));
  EXPECT_EQ(error_for("car", Zone()), "no error");
  EXPECT_EQ(error_for("car", std::nullopt), "no error");
}

TEST(JsonProblem, LayersAreMadeMonotone) {
  const std::string problem =
      R"({"vehicles":[{"id":1,"start_index":0}],"jobs":[{"id":1,"location_index":1}],
      "matrices":{"car":{"layers":[{"at":0,"durations":[[0,5000],[9,0]]},{"at":3600,"durations":[[0,100],[9,0]]}]}}})";
  EXPECT_THAT(warnings_of(problem), ElementsAre(HasSubstr("1 duration raised")));
  EXPECT_EQ(instance_from(problem).matrices[0].drive(PlaceId(0), PlaceId(1), 3600).duration, 1400);
}

TEST(JsonProblem, StepsAreWhereTheSearchStarts) {
  const std::string jobs = R"({"id":1,@1},{"id":2,@2},{"id":3,@3,"time_windows":[[0,300]]})";
  const auto with_steps = [&](int a, int b, int c) {
    return on_a_line(
        fmt::format(
            R"({{"id":1,"start_index":0,"steps":[{{"type":"start"}},{{"type":"job","id":{}}},
        {{"type":"job","id":{}}},{{"type":"job","id":{}}}]}})",
            a, b, c),
        jobs);
  };
  Instance instance = instance_from(with_steps(3, 1, 2));
  EXPECT_EQ(make_plan(instance, {.limits = {.iterations = 0}}).timetable.totals.driving, 600);
  EXPECT_EQ(routes_of(with_steps(3, 1, 2)), "1: 1 2 3");
  EXPECT_THAT(warnings_of(with_steps(2, 1, 3)), ElementsAre(HasSubstr("not feasible")));
}

TEST(JsonPlan, HasEveryFieldOfVroomsReply) {
  const JsonDocument reply(
      reply_to(on_a_line(
          R"({"id":1,HOME,"capacity":[5],"description":"van","leave_at_once":true})",
          R"({"id":4,@2,"description":"cake","setup":5,"service":20,"amount":[2],"priority":3,"time_windows":[[250,300]]},
         {"id":5,@2,"skills":[1],"description":"ice"})")),
      "reply");
  const auto require = [](const Json& object, std::string_view keys) {
    for (const std::string_view key : split(keys, ' ')) EXPECT_TRUE(object.find(key)) << key;
  };
  const Json root = reply.root();
  const std::string totals =
      "cost setup service duration waiting_time priority violations delivery pickup amount "
      "distance";
  require(root, "code summary unassigned routes");
  require(root["summary"], totals + " routes unassigned computing_times");
  require(root["summary"]["computing_times"], "loading solving routing");
  require(root["unassigned"].items(1)[0], "id type location_index description");
  const Json route = root["routes"].items(1)[0];
  require(route, totals + " vehicle steps description");

  const Json step = route["steps"].items(3)[1];
  require(step, "type id job description location_index load distance duration violations");
  std::vector<double> times;
  for (const char* key : {"arrival", "waiting_time", "start", "setup", "service", "departure"})
    times.push_back(step[key].number());
  EXPECT_THAT(times, ElementsAre(200, 50, 250, 5, 20, 275));
}

TEST(JsonPlan, TellsImpossibleOrdersFromThoseThatDidNotFit) {
  const auto reason = [](const std::string& vehicle, const std::string& order) {
    const std::string problem =
        on_a_line(R"({"id":1,HOME,"capacity":[5])" + vehicle + "}",
                  R"({"id":1,@0,"delivery":[3],"priority":9},{"id":2,@5)" + order + "}");
    return reason_for(instance_from(problem), planned(problem).unassigned.at(0));
  };
  EXPECT_EQ(reason("", R"(,"delivery":[3])").explanation, "did not fit beside the other orders");
  EXPECT_EQ(reason("", R"(,"skills":[1])").explanation,
            "impossible even alone, because no vehicle has all its skills");
  EXPECT_EQ(reason("", R"(,"delivery":[6])").code, "capacity");
  EXPECT_EQ(reason("", R"(,"time_windows":[[0,499]])").code, "time_window");
  EXPECT_EQ(reason(R"(,"time_window":[0,999])", "").code, "shift");
  EXPECT_EQ(reason(R"(,"max_travel_time":999)", "").code, "max_travel_time");
  EXPECT_EQ(reason(R"(,"max_distance":999)", "").code, "max_distance");
  EXPECT_EQ(reason(R"(,"max_duration":999)", "").code, "max_duration");
  EXPECT_EQ(reason(R"(,"time_window":[0,1000],"breaks":[{"id":1,"service":1}])", "").code,
            "breaks");
  EXPECT_EQ(
      reason(R"(,"no_waiting":true,"leave_at_once":true)", R"(,"time_windows":[[900,950]])").code,
      "waiting");
  EXPECT_EQ(reason(R"(,"on_board":[{"type":"job","id":1}])", R"(,"delivery":[1])").code,
            "on_board");
}

TEST(JsonPlan, GeometryIsAPolyline) {
  // Latitude first: +1 is "A", 0 is "?", -1 is "@", and +16 spills into a second character.
  const std::vector<Coordinate> line{{0, 1e-5}, {0, 1e-5}, {16e-5, 0}};
  EXPECT_EQ(encode_polyline(line), "A?@_@");
}

}  // namespace
}  // namespace tideway::planning
