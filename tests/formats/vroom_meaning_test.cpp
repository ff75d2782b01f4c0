#include <fmt/format.h>
#include <gmock/gmock.h>

#include "check/check.hpp"
#include "formats/plan/json_plan.hpp"
#include "tests/support/line_problem.hpp"
#include "tests/support/random_problem.hpp"

namespace tideway::planning {
namespace {

TEST(VroomMeaning, BreaksMayBeListedAndTakenInAnyOrder) {
  const auto van_with = [](std::string_view first, std::string_view second) {
    return on_a_line(
        fmt::format(R"({{"id":1,HOME,"breaks":[{{"id":1,"service":500,"time_windows":[{}]}},
                                     {{"id":2,"service":500,"time_windows":[{}]}}]}})",
                    first, second),
        R"({"id":1,@1})");
  };
  EXPECT_EQ(planned(van_with("[5000,6000]", "[100,1000]")).totals.tasks, 1);
  // The break that opens first would cover the other's whole window.
  EXPECT_EQ(planned(van_with("[0,6000]", "[100,200]")).totals.tasks, 1);

  const Instance instance = instance_from(van_with("[0,6000]", "[100,6000]"));
  const JsonDocument plan(R"({"routes":[{"vehicle":1,"steps":[{"type":"break","id":2},
                             {"type":"job","id":1},{"type":"break","id":1}]}]})",
                          "plan");
  EXPECT_TRUE(check_plan(instance, read_json_plan(instance, plan.root()), exact_tolerance)
                  .violations.empty());
}

TEST(VroomMeaning, AHugeNumberStandsForNever) {
  for (const std::string huge : {"2147483647", "1e9", "999999999", "4294967295"}) {
    const std::string tireless = R"({"id":1,HOME,"time_window":[0,)" + huge + "]}";
    const Instance relative = instance_from(on_a_line(tireless, R"({"id":1,@1})"));
    EXPECT_FALSE(relative.calendar.counts_from_epoch);
    EXPECT_EQ(relative.problem.vehicles.front().shift, (TimeRange{0, unlimited}));
    EXPECT_EQ(
        planned(on_a_line(tireless, R"({"id":1,@1,"time_windows":[[1773129600,1773133200]]})"))
            .totals.tasks,
        1);
    EXPECT_EQ(planned(fmt::format(R"({{"vehicles":[{{"id":1,"start_index":0,"max_distance":{0}}}],
                          "jobs":[{{"id":1,"location_index":1}}],"matrix":[[0,{0}],[1,0]]}})",
                                  huge))
                  .unassigned.at(0)
                  .obstacle,
              Obstacle::unreachable);
  }
  // Beside other instants of its year, it is one of them.
  EXPECT_EQ(
      planned(on_a_line(R"({"id":1,HOME,"time_window":[999999950,1000000000]})", R"({"id":1,@1})"))
          .totals.tasks,
      0);
}

TEST(VroomMeaning, AVehicleWithoutAShiftSetsOutAsEarlyAsItMustAndNoEarlier) {
  constexpr Instant eight = 1773129600;
  const auto start_for = [&](const std::string& vehicle, const std::string& jobs) {
    const std::string problem = on_a_line(R"({"id":1,HOME)" + vehicle + "}", jobs);
    const Timetable plan = planned(problem);
    EXPECT_TRUE(plan.unassigned.empty());
    return instance_from(problem).calendar.offset() + plan.routes.at(0).steps[0].arrival;
  };
  EXPECT_EQ(start_for(R"(,"speed_factor":0.01)",
                      R"({"id":1,@9,"time_windows":[[1773129600,1773129700]]})"),
            eight - 90'000);
  const std::string due = R"("service":40000,"time_windows":[[0,1773129600]]})";
  EXPECT_EQ(start_for("", R"({"id":1,@1,)" + due + R"(,{"id":2,@1,)" + due), eight - 40'100);
  EXPECT_EQ(start_for("", R"({"id":1,@1,)" + due), eight - 8 * seconds_per_hour);
}

TEST(VroomMeaning, ACostMatrixReplacesThePriceOfDistanceToo) {
  EXPECT_EQ(planned(R"({"vehicles":[{"id":1,"start_index":0,"costs":{"fixed":10,"per_km":1000}}],
                        "jobs":[{"id":1,"location_index":1}],
                        "matrices":{"car":{"durations":[[0,9],[9,0]],"costs":[[0,3],[3,0]]}}})")
                .totals.cost,
            13);
}

TEST(VroomMeaning, WhatSharesAnIndexKeepsItsOwnCoordinates) {
  const std::string problem = on_a_line(
      R"({"id":1,HOME,"start":[1,1],"end":[2,2]})",
      R"({"id":1,@0,"location":[3,3]},{"id":2,@0,"location":[4,4],"skills":[1]},{"id":3,@0,"location":[5,5]})");
  const std::string reply = write_json_plan(instance_from(problem), planned(problem));
  for (int k = 1; k <= 5; ++k) {
    EXPECT_THAT(reply, testing::HasSubstr(fmt::format(R"("location":[{0},{0}])", k)));
  }
}

}  // namespace
}  // namespace tideway::planning
