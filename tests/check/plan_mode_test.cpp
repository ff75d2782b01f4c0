#include "check/plan_mode/plan_mode.hpp"

#include <fmt/format.h>
#include <gmock/gmock.h>

#include "check/plan_mode/begin_times.hpp"
#include "formats/plan/json_plan.hpp"
#include "tests/support/files.hpp"
#include "tests/support/line_problem.hpp"
#include "tests/support/random_problem.hpp"

namespace tideway::planning {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

Instance in_plan_mode(const std::string& van, const std::string& steps, const std::string& jobs,
                      const std::string& more = "") {
  return instance_from(on_a_line(fmt::format(R"({{"id":1,HOME,{}"steps":[{}]}})", van, steps), jobs,
                                 more + R"("options":{"c":true})"));
}

/// For each step, when its work begins and what it breaks.
std::vector<std::string> timed_steps(const Instance& instance) {
  const JsonDocument reply(write_json_plan(instance, time_given_routes(instance)), "reply");
  std::vector<std::string> steps;
  for (const Json& step : reply.root()["routes"].items().at(0)["steps"].items()) {
    steps.push_back(fmt::format("{}", step["start"].natural()));
    for (const Json& violation : step["violations"].items()) {
      steps.back() += fmt::format(" {}", violation["cause"].string());
      if (const auto duration = violation.find("duration"))
        steps.back() += " " + duration->excerpt();
    }
  }
  return steps;
}

const std::string first_job = R"({"type":"job","id":1})";
const std::string two_jobs = first_job + R"(,{"type":"job","id":2})";

TEST(PlanMode, OneLeadTimeIsBetterThanTwoDelays) {
  EXPECT_THAT(timed_steps(in_plan_mode(R"("time_window":[1000,1350],)", two_jobs,
                                       R"({"id":1,@1,"time_windows":[[0,1050]]},{"id":2,@2})")),
              ElementsAre("950 lead_time 50", "1050", "1150", "1350"));
}

TEST(PlanMode, ServiceTimesAreKeptWhateverTheWindowsSay) {
  const std::string jobs = R"({"id":1,@1,"time_windows":[[900,950]]},{"id":2,@2,"service":10})";
  const auto with = [&](const std::string& first, const std::string& second) {
    return timed_steps(in_plan_mode(
        "", fmt::format(R"({{"type":"job","id":1{}}},{{"type":"job","id":2{}}})", first, second),
        jobs));
  };
  EXPECT_THAT(with("", ""), ElementsAre("800", "900", "1000", "1210"));
  EXPECT_THAT(with(R"(,"service_at":500)", ""),
              ElementsAre("400", "500 lead_time 400", "600", "810"));
  EXPECT_THAT(with("", R"(,"service_after":2000)"), ElementsAre("850", "950", "2000", "2210"));
  EXPECT_THAT(with("", R"(,"service_before":990)"),
              ElementsAre("790", "890 lead_time 10", "990", "1200"));
  EXPECT_THAT(test::error_of([&] { with(R"(,"service_at":500)", R"(,"service_before":599)"); }),
              HasSubstr("vehicle 1 cannot keep every service_at"));
}

TEST(PlanMode, ABreakLiesAnywhereOnItsLeg) {
  EXPECT_THAT(
      timed_steps(in_plan_mode(
          R"("time_window":[0,5000],"breaks":[{"id":7,"service":50,"time_windows":[[300,320]]}],)",
          R"({"type":"break","id":7},)" + first_job, R"({"id":1,@9,"time_windows":[[0,950]]})")),
      ElementsAre("0", "300", "950", "1850"));
}

TEST(PlanMode, ViolationsStandAtTheirStepsAndAddUp) {
  const Instance instance =
      in_plan_mode(R"("capacity":[2],"max_tasks":2,"max_travel_time":500,"breaks":[{"id":1}],)",
                   two_jobs + R"(,{"type":"pickup","id":1})",
                   R"({"id":1,@1,"delivery":[1],"time_windows":[[0,60]]},
         {"id":2,@2,"delivery":[3],"skills":[1],"time_windows":[[0,100]]},{"id":3,@3})",
                   R"("shipments":[{"pickup":{"id":1,@3},"delivery":{"id":1,@4}}],)");
  EXPECT_THAT(timed_steps(instance),
              ElementsAre("0 load", "100 delay 40 load", "200 delay 100 skills",
                          "300 max_tasks precedence", "600 max_travel_time"));
  const std::string reply = write_json_plan(instance, time_given_routes(instance));
  EXPECT_THAT(reply,
              HasSubstr(R"("violations":[{"cause":"delay","duration":140},{"cause":"load"},)"
                        R"({"cause":"max_tasks"},{"cause":"skills"},{"cause":"precedence"},)"
                        R"({"cause":"missing_break"},{"cause":"max_travel_time"}],"computing)"));
  EXPECT_THAT(reply, HasSubstr(R"("unassigned":2)"));
  EXPECT_THAT(reply, HasSubstr(R"("type":"delivery","location_index":4,"reason":"not_in_steps")"));
}

TEST(PlanMode, WaitingForAReleaseIsNoDelayOfAVehicleThatLeavesAtOnce) {
  EXPECT_THAT(timed_steps(in_plan_mode(R"("time_window":[1000,9000],"leave_at_once":true,)",
                                       first_job, R"({"id":1,@1,"release":3000})")),
              ElementsAre("3000", "3100", "3200"));
}

TEST(PlanMode, InstantsMayStandInTheStepsAlone) {
  EXPECT_THAT(timed_steps(in_plan_mode("", R"({"type":"job","id":1,"service_at":1773129600})",
                                       R"({"id":1,@1})")),
              ElementsAre("1773129500", "1773129600", "1773129700"));
}

TEST(PlanMode, AServiceTimeIsMetInTraffic) {
  const Instance instance = instance_from(
      R"({"vehicles":[{"id":1,"start_index":0,"steps":[{"type":"job","id":1,"service_at":6000}]}],
          "jobs":[{"id":1,"location_index":1}],"options":{"c":1},"matrices":{"car":{"layers":[
          {"at":0,"durations":[[0,1000],[9,0]]},{"at":8000,"durations":[[0,3000],[9,0]]}]}}})");
  // Leaving at 4000, the leg takes 2000 s.
  const TimedRoute route = time_given_routes(instance).routes.at(0);
  EXPECT_NEAR(route.steps[0].arrival, 4000, 1);
  EXPECT_NEAR(route.steps[1].work_begins(), 6000, 1e-6);
}

TEST(PlanMode, BeginTimesEqualATrialOfEveryWholeSecond) {
  using Measures = std::pair<Seconds, Seconds>;
  constexpr int horizon = 16;
  Random random(1);
  for (int problem = 0; problem < 60; ++problem) {
    std::vector<Appointment> steps(4);
    Seconds offset = 0;
    for (Appointment& step : steps) {
      const Seconds opens = random.below(10);
      const Seconds closes = opens + random.below(2);
      step = {offset, 0,
              Windows(std::vector<TimeRange>{{opens, closes}, {closes + 5, closes + 5}})};
      offset += random.below(4);
    }
    const auto measures_of = [&](const std::vector<Seconds>& begins) {
      Measures measures{0, begins.back() - begins.front()};
      for (std::size_t k = 0; k < steps.size(); ++k) {
        const TimeRange window = nearest_window(steps[k].windows, begins[k]);
        measures.first += std::abs(begins[k] - std::clamp(begins[k], window.start, window.end));
      }
      return measures;
    };
    Measures best{never, never};
    std::vector<Seconds> begins(steps.size());
    const auto try_from = [&](const auto& self, std::size_t k, int least_shift) -> void {
      if (k == steps.size()) best = std::min(best, measures_of(begins));
      for (int shift = least_shift; k < steps.size() && shift < horizon; ++shift) {
        begins[k] = steps[k].offset + shift;
        self(self, k + 1, shift);
      }
    };
    try_from(try_from, 0, 0);
    ASSERT_EQ(measures_of(choose_begin_times(steps, 0, 0)), best) << problem;
  }
}

}  // namespace
}  // namespace tideway::planning
