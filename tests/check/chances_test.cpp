#include <algorithm>
#include <array>
#include <cmath>

#include <gtest/gtest.h>

#include "base/core/random.hpp"
#include "check/check.hpp"
#include "check/dice.hpp"
#include "tests/support/line_problem.hpp"
#include "tests/support/random_problem.hpp"

namespace tideway::planning {
namespace {

/// Its noise is that of exp(N(0, 0.5²)), whose skewness is 1.75.
const DrivingSpread uneven{.bias = 0.05,
                           .pace_deviation = 0.1,
                           .skewness = 1.75,
                           .variance_per_second = 10,
                           .deviation_share = 0.15};

Instance uneven_instance(std::string_view vehicle, std::string_view jobs) {
  Instance instance = instance_from(on_a_line(vehicle, jobs));
  instance.problem.spreads = {uneven};
  for (Stop& stop : instance.problem.stops) stop.service_deviation = 0.4 * stop.work.service;
  return instance;
}

PlannedRoute all_in_turn(const Instance& instance, Seconds start = 0) {
  PlannedRoute route{VehicleId(0), start};
  for (const StopId stop : instance.problem.stops.ids()) route.steps.push_back({.stop = stop});
  return route;
}

/// One day with a watch and fresh random numbers.
struct PlainDay {
  Random& random;
  double pace = random.normal(0.05, 0.1);
  Seconds clock = 0;

  Seconds leg(Seconds predicted) {
    const double noise = (std::exp(random.normal(0, 0.5)) - 1.1331) / 0.6039;
    const Seconds deviation = std::sqrt(10 * predicted + std::pow(0.15 * predicted, 2));
    return std::max(0.0, predicted * (1 + pace) + deviation * noise);
  }

  /// Whether it was in time.
  bool serve(Seconds opens, Seconds closes, Seconds service) {
    const bool is_in_time = clock <= closes;
    clock = std::max(clock, opens) + service * std::exp(random.normal(-0.0742, 0.3853));
    return is_in_time;
  }
};

constexpr int plain_days = 20'000;

TEST(Chances, AgreeWithAPlainSimulationWaitingIncluded) {
  const Instance instance = uneven_instance(R"({"id":1,HOME,"time_window":[0,3000]})",
                                            R"({"id":1,@3,"service":300,"time_windows":[[0,400]]},
                         {"id":2,@7,"service":200,"time_windows":[[1100,1300]]},
                         {"id":3,@9,"service":300,"time_windows":[[0,1500],[1650,1800]]})");
  Random random(7);
  std::array<double, 4> chances{};
  std::vector<Seconds> ends;
  Seconds overtime = 0;
  for (int k = 0; k < plain_days; ++k) {
    PlainDay day{random};
    day.clock += day.leg(300);
    chances[0] += day.serve(0, 400, 300);
    day.clock += day.leg(400);
    chances[1] += day.serve(1100, 1300, 200);
    day.clock += day.leg(200);
    chances[2] += day.serve(day.clock > 1500 ? 1650 : 0, 1800, 300);
    day.clock += day.leg(900);
    chances[3] += day.clock <= 3000;
    overtime += std::max(0.0, day.clock - 3000) / plain_days;
    ends.push_back(day.clock);
  }
  const TimedRoute route = check_route(instance, all_in_turn(instance), exact_tolerance);
  for (std::size_t k = 0; k < chances.size(); ++k) {
    EXPECT_NEAR(route.steps[k + 1].on_time_chance, chances[k] / plain_days, 0.015) << k;
  }
  EXPECT_NEAR(route.totals.expected_late_stops,
              3 - (chances[0] + chances[1] + chances[2]) / plain_days, 0.03);
  EXPECT_NEAR(route.totals.expected_overtime, overtime, 5);
  std::ranges::sort(ends);
  EXPECT_NEAR(route.steps.back().eta_range.start, ends[plain_days / 20], 20);
  EXPECT_NEAR(route.steps.back().eta_range.end, ends[plain_days * 19 / 20], 35);
  // Nobody is promised a time before their window opens.
  EXPECT_EQ(route.steps[2].eta_range.start, 1100);
}

TEST(Chances, AgreeWithAPlainSimulationOverABreakAndAReload) {
  Instance instance = uneven_instance(
      R"({"id":1,HOME,"reload":{"service":100},
          "breaks":[{"id":1,"service":600,"time_windows":[[800,850]]}]})",
      R"({"id":1,@4,"service":300},{"id":2,@5,"time_windows":[[0,2500]]})");
  instance.problem.orders[OrderId(1)].release = 1750;
  PlannedRoute planned = all_in_turn(instance);
  planned.steps.insert(planned.steps.begin() + 1,
                       {{PlannedStep::Kind::rest}, {PlannedStep::Kind::reload}});
  Random random(8);
  double rested = 0;
  double served = 0;
  for (int k = 0; k < plain_days; ++k) {
    PlainDay day{random};
    day.clock += day.leg(400);
    day.serve(0, never, 300);
    rested += day.clock <= 850;
    day.clock = std::max(day.clock + day.leg(400), 800.0) + 600;
    day.clock = std::max(day.clock, 1750.0) + 100 + day.leg(500);
    served += day.clock <= 2500;
  }
  const TimedRoute route = check_route(instance, planned, exact_tolerance);
  EXPECT_NEAR(route.steps[2].on_time_chance, rested / plain_days, 0.015);
  EXPECT_NEAR(route.steps[4].on_time_chance, served / plain_days, 0.015);
}

TEST(Chances, StartingEarlierByTheMissingMarginReachesTheChance) {
  Instance instance = uneven_instance(
      R"({"id":1,HOME})", R"({"id":1,@3,"service":300},{"id":2,@7,"time_windows":[[0,2100]]})");
  instance.problem.on_time = 0.95;
  const auto from = [&](Seconds start) {
    return check_route(instance, all_in_turn(instance, start), exact_tolerance);
  };
  const TimedRoute tight = from(1000);
  const Seconds margin = tight.steps[2].missing_margin;
  EXPECT_GT(margin, 100);
  EXPECT_TRUE(tight.violations.empty());
  EXPECT_EQ(tight.steps[1].missing_margin, 0);
  EXPECT_EQ(from(1000).steps[2].missing_margin, margin);
  EXPECT_NEAR(from(990).steps[2].missing_margin, margin - 10, 1e-6);
  const TimedStep safe = from(1000 - margin).steps[2];
  EXPECT_FALSE(safe.is_at_risk());
  EXPECT_NEAR(safe.on_time_chance, 0.95, 0.001);
}

TEST(Chances, AreAllOrNothingWhereTimesAreCertain) {
  const Instance instance = instance_from(
      on_a_line(R"({"id":1,HOME})",
                R"({"id":1,@3,"time_windows":[[0,300]]},{"id":2,@7,"time_windows":[[0,699]]})"));
  const TimedRoute route = check_route(instance, all_in_turn(instance), exact_tolerance);
  EXPECT_EQ(route.steps[1].on_time_chance, 1);
  EXPECT_EQ(route.steps[2].on_time_chance, 0);
  EXPECT_EQ(route.steps[2].eta_range.length(), 0);
  EXPECT_EQ(route.totals.expected_late_stops, 1);
  EXPECT_EQ(route.totals.expected_duration, route.totals.duration);
}

TEST(Dice, SkewedQuantilesHaveTheirMoments) {
  for (const double skewness : {0.0, 0.5, 1.7}) {
    const Quantiles values = skewed_quantiles(skewness);
    const auto moment = [&](int power) {
      double sum = 0;
      for (const double value : values) sum += std::pow(value, power);
      return sum / values.size();
    };
    EXPECT_NEAR(moment(1), 0, 0.001);
    EXPECT_NEAR(moment(2), 1, 0.01);
    EXPECT_NEAR(moment(3), skewness, 0.1);
  }
}

}  // namespace
}  // namespace tideway::planning
