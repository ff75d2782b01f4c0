#include <gmock/gmock.h>

#include "base/io/json.hpp"
#include "tests/support/files.hpp"
#include "tests/support/line_problem.hpp"

namespace tideway {
namespace {

using testing::HasSubstr;
using testing::Not;

/// Job 1 is 600 s away, and due 30 s after that.
class Outlook : public testing::Test {
 protected:
  Path problem(std::string_view more = "") const {
    return scratch.write(
        "day.json", planning::on_a_line(R"({"id":1,HOME,"time_window":["08:00","12:00"]})",
                                        R"({"id":1,@6,"time_windows":[[28800,29430]]})", more));
  }

  test::Scratch scratch;
};

TEST_F(Outlook, IsInEveryFileOfAPlanAndTheSheetStillReadsBack) {
  const Path day = problem();
  const auto solved =
      test::run_tideway({"solve", day, "--on-time", "90", "--iterations", "10", "--compare-static",
                         "-o", scratch / "plan.json", "-o", scratch / "plan.csv", "-o",
                         scratch / "plan.xlsx", "-o", scratch / "plan.html"});
  ASSERT_EQ(solved.status, 0) << solved.err;
  for (const char* words : {"On an average day: 0.3 late stops", "below a chance of 90 %: 1 stop",
                            "vary by 26 % on a 10-minute leg (assumed)"}) {
    EXPECT_THAT(solved.err, HasSubstr(words));
    EXPECT_THAT(test::read_bytes(scratch / "plan.html"), HasSubstr(words));
  }
  EXPECT_THAT(solved.err, HasSubstr("Expected late stops"));
  EXPECT_THAT(test::read_bytes(scratch / "plan.csv"),
              testing::ContainsRegex(",08:0[67],08:1[56],6[0-9],at risk\n"));

  const JsonDocument plan(test::read_bytes(scratch / "plan.json"), "plan.json");
  const Json step = plan.root()["routes"].items().at(0)["steps"].items().at(1);
  EXPECT_TRUE(step.find("at_risk"));
  EXPECT_LT(step["eta_range"].numbers().at(0), step["arrival"].number());
  EXPECT_GT(step["eta_range"].numbers().at(1), 29430);
  EXPECT_NEAR(plan.root()["summary"]["expected_late_stops"].number(),
              1 - step["on_time_chance"].number(), 0.002);

  for (const char* file : {"plan.json", "plan.csv", "plan.xlsx"}) {
    const auto checked = test::run_tideway({"check", day, scratch / file});
    EXPECT_EQ(checked.status, 0) << checked.err;
    EXPECT_THAT(checked.out, HasSubstr("job 1 on vehicle 1 at 08:10, due by 08:10"));
  }
}

TEST_F(Outlook, NeverCallsAStopPunctualThatMissesItsSoftWindow) {
  const Path day = scratch.write(
      "soft.json", planning::on_a_line(R"({"id":1,HOME,"time_window":["08:00","12:00"]})",
                                       R"({"id":1,@6,"soft_window":["08:00","08:05"]})"));
  const auto solved = test::run_tideway({"solve", day, "-o", scratch / "plan.csv"});
  ASSERT_EQ(solved.status, 0) << solved.err;
  EXPECT_THAT(solved.err, HasSubstr("20 min on the road"));
  EXPECT_THAT(solved.err, HasSubstr("no margin; the plan is late for 1 of them"));
  EXPECT_THAT(test::read_bytes(scratch / "plan.csv"),
              testing::ContainsRegex(",08:0[67],08:1[56],,\n"));
}

TEST_F(Outlook, LayersTakeTheSafetyThatIsNearlyFree) {
  const Path day = scratch.write("layers.json", R"({
      "vehicles":[{"id":1,"start_index":0,"end_index":0}],
      "jobs":[{"id":1,"location_index":1,"time_windows":[["08:00","10:00"]]}],
      "matrices":{"car":{"layers":[{"at":"08:00","durations":[[0,1210],[1210,0]]},
                                   {"at":"11:00","durations":[[0,1200],[1200,0]]}]}}})");
  const JsonDocument plan(test::run_tideway({"solve", day}).out, "plan.json");
  EXPECT_LT(plan.root()["summary"]["expected_late_stops"].number(), 0.05);
}

TEST_F(Outlook, FollowsTheSpreadThatIsSet) {
  const Path plan = scratch.write("plan.json", R"({"routes":[{"vehicle":1,"steps":[
      {"type":"start","arrival":28800},{"type":"job","id":1}]}]})");
  const Path day = problem(R"("driving_spread":1)");
  EXPECT_THAT(
      test::run_tideway({"check", day, plan}).out,
      testing::AllOf(HasSubstr("0.0 late stops"), HasSubstr("by 1 % on a 10-minute leg (as set)")));
  EXPECT_THAT(test::run_tideway({"check", day, plan, "--driving-spread", "50"}).out,
              HasSubstr("0.4 late stops"));
  EXPECT_THAT(test::run_tideway({"check", day, plan, "--driving-spread", "0"}).out,
              Not(HasSubstr("average day")));
  EXPECT_THAT(test::run_tideway({"check", problem(R"("driving_spread":400)"), plan}).err,
              HasSubstr("driving_spread"));
}

}  // namespace
}  // namespace tideway
