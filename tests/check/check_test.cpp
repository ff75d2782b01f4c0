#include "check/check.hpp"

#include <gtest/gtest.h>

#include "base/core/text.hpp"
#include "formats/plan/json_plan.hpp"
#include "tests/support/files.hpp"
#include "tests/support/line_problem.hpp"
#include "tests/support/random_problem.hpp"

namespace tideway::planning {
namespace {

/// A route of vehicle 1 in VROOM's format, from words such as "1 p2 d2 b1 reload".
std::string route(std::string_view words, Seconds start = 0, int vehicle = 1) {
  std::string steps = fmt::format(R"({{"type":"start","arrival":{}}})", start);
  for (const std::string_view word : split(words, ' ')) {
    const char kind = word.front();
    const std::string_view type = kind == 'p'   ? "pickup"
                                  : kind == 'd' ? "delivery"
                                  : kind == 'b' ? "break"
                                                : "job";
    if (kind == '{') {
      steps += fmt::format(",{}", word);
    } else if (word == "reload") {
      steps += R"(,{"type":"reload"})";
    } else {
      steps += fmt::format(R"(,{{"type":"{}","id":{}}})", type, word.substr(type == "job" ? 0 : 1));
    }
  }
  return fmt::format(R"({{"vehicle":{},"steps":[{}]}})", vehicle, steps);
}

Timetable checked(const std::string& problem, const std::string& routes) {
  const Instance instance = instance_from(problem);
  const JsonDocument plan(R"({"routes":[)" + routes + "]}", "plan.json");
  return check_plan(instance, read_json_plan(instance, plan.root()), whole_second_tolerance);
}

std::string causes(const std::string& problem, const std::string& routes) {
  std::string text;
  for (const Violation& violation : checked(problem, routes).violations) {
    text += fmt::format("{}{}", text.empty() ? "" : " ", name_of(violation.cause));
  }
  return text;
}

/// Job 1 at place 2 and job 2 at place 4: 800 s and 8 km in all.
std::string problem_with(const std::string& vehicle, const std::string& second_job = "") {
  return on_a_line(R"({"id":1,HOME,"capacity":[5])" + vehicle + R"(},{"id":2,HOME,"capacity":[5]})",
                   R"({"id":1,@2,"delivery":[3]},{"id":2,@4)" + second_job + "}");
}

TEST(Check, CatchesEachPlantedViolationAndPassesItsNearestLegalTwin) {
  struct Case {
    std::string cause;
    std::string broken;
    std::string kept;
    std::string steps = "1 2";
  };
  const auto on_vehicle = [](const std::string& cause, const std::string& key,
                             const std::string& broken, const std::string& kept,
                             const std::string& steps = "1 2") {
    return Case{cause, problem_with(",\"" + key + "\":" + broken),
                problem_with(",\"" + key + "\":" + kept), steps};
  };
  const auto on_job = [](const std::string& cause, const std::string& key,
                         const std::string& broken, const std::string& kept,
                         const std::string& vehicle = "") {
    return Case{cause, problem_with(vehicle, ",\"" + key + "\":" + broken),
                problem_with(vehicle, ",\"" + key + "\":" + kept)};
  };
  const std::vector<Case> cases{
      on_job("delay", "time_windows", "[[0,399]]", "[[0,400]]"),
      on_job("delay", "time_windows", "[[0,9],[20,399]]", "[[0,399],[500,600]]"),
      on_job("load", "delivery", "[3]", "[2]"),
      on_job("load", "pickup", "[6]", "[5]"),
      on_job("skills", "skills", "[1,2]", "[2]", R"(,"skills":[2,3])"),
      on_job("release", "release", "1", "0"),
      on_job("waiting", "time_windows", "[[401,900]]", "[[400,900]]", R"(,"no_waiting":true)"),
      on_job("delay", "setup", "1", "0", R"(,"time_window":[0,800])"),
      on_job("delay", "service_per_type", R"({"a":1})", R"({"b":1})",
             R"(,"type":"a","time_window":[0,800])"),
      on_job("on_board", "delivery", "[1]", "[0]", R"(,"on_board":[{"type":"job","id":1}])"),
      on_vehicle("delay", "time_window", "[0,799]", "[0,800]"),
      on_vehicle("lead_time", "time_window", "[1,900]", "[0,900]"),
      on_vehicle("max_tasks", "max_tasks", "1", "2"),
      on_vehicle("max_travel_time", "max_travel_time", "799", "800"),
      on_vehicle("max_travel_time", "speed_factor", R"(0.99,"max_travel_time":800)",
                 R"(1,"max_travel_time":800)"),
      on_vehicle("max_distance", "max_distance", "7999", "8000"),
      on_vehicle("max_duration", "loading_time", R"(11,"max_duration":810)",
                 R"(10,"max_duration":810)"),
      on_vehicle("missing_break", "breaks", R"([{"id":1}])", "[]"),
      on_vehicle("delay", "breaks", R"([{"id":1,"time_windows":[[0,199]]}])",
                 R"([{"id":1,"time_windows":[[0,200]]}])", "1 b1 2"),
      on_vehicle("max_load", "breaks", R"([{"id":1,"max_load":[2]}])",
                 R"([{"id":1,"max_load":[3]}])", "b1 1 2"),
      on_vehicle("max_trips", "reload", R"({"max_trips":1})", R"({"max_trips":2})", "1 reload 2"),
  };
  for (const auto& [cause, broken, kept, steps] : cases) {
    EXPECT_EQ(causes(broken, route(steps)), cause) << broken.substr(0, 250);
    EXPECT_EQ(causes(kept, route(steps)), "") << kept.substr(0, 250);
  }
}

TEST(Check, CatchesWhatConcernsSeveralRoutesOrTheStart) {
  EXPECT_EQ(causes(problem_with(""), route("1")), "missing");
  EXPECT_EQ(causes(problem_with(""), route("1 2") + "," + route("2", 0, 2)), "duplicate");
  EXPECT_EQ(causes(problem_with(""), route("1") + "," + route("2")), "duplicate");
  EXPECT_EQ(causes(problem_with(R"(,"leave_at_once":true)"), route("1 2", 1)), "delay");
  EXPECT_EQ(causes(problem_with(R"(,"on_board":[{"type":"job","id":1}])"), route("1 2", 0, 2)),
            "on_board");
  EXPECT_EQ(causes(R"({"vehicles":[{"id":1,"start_index":0}],"jobs":[{"id":1,"location_index":1}],
                       "matrix":[[0,null],[5,0]]})",
                   route("1")),
            "unreachable");
}

TEST(Check, CatchesADeliveryWithoutItsPickup) {
  const std::string problem =
      on_a_line(R"({"id":1,HOME},{"id":2,HOME})", "",
                R"("shipments":[{"pickup":{"id":1,@1},"delivery":{"id":1,@2}}])");
  EXPECT_EQ(causes(problem, route("p1 d1")), "");
  EXPECT_EQ(causes(problem, route("d1 p1")), "precedence precedence");
  EXPECT_EQ(causes(problem, route("p1") + "," + route("d1", 0, 2)), "precedence precedence");
  EXPECT_EQ(causes(problem, route("d1")), "precedence missing");
}

TEST(Check, CatchesPartsThatAreForbiddenOrDoNotAddUp) {
  const auto parts = [](int first, int second) {
    return route(fmt::format(R"(1 {{"type":"job","id":2,"delivery":[{}]}})", first)) + "," +
           route(fmt::format(R"({{"type":"job","id":2,"delivery":[{}]}})", second), 0, 2);
  };
  const std::string splittable = problem_with("", R"(,"delivery":[4],"splittable":true)");
  EXPECT_EQ(causes(splittable, parts(1, 3)), "");
  EXPECT_EQ(causes(splittable, parts(1, 2)), "split");
  EXPECT_EQ(causes(problem_with("", R"(,"delivery":[4])"), parts(1, 3)), "split");
  EXPECT_EQ(causes(problem_with("", R"(,"delivery":[7])"), parts(2, 5)), "");
}

TEST(Check, SaysWhoIsLateForWhatAndByHowMuch) {
  EXPECT_EQ(checked(problem_with("", R"(,"time_windows":[["08:00","09:00"]])"), route("1 2", 32400))
                .violations.at(0)
                .message,
            "vehicle 1 is 6 min 40 s late for job 2, which is due by 09:00");
}

TEST(Check, RefusesAPlanOfAnotherProblem) {
  EXPECT_EQ(test::error_of([] { checked(problem_with(""), route("1 7")); }),
            "plan.json: routes[0].steps[2]: the problem has no job 7");
}

}  // namespace
}  // namespace tideway::planning
