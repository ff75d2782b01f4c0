#include "solver/route/margins.hpp"

#include <cmath>
#include <memory>
#include <utility>

#include <fmt/format.h>
#include <gmock/gmock.h>

#include "api/solve/make_plan.hpp"
#include "check/check.hpp"
#include "solver/route/splice.hpp"
#include "solver/rules/rule.hpp"
#include "tests/solver/brute_force.hpp"
#include "tests/support/files.hpp"
#include "tests/support/line_problem.hpp"
#include "tests/support/random_problem.hpp"

namespace tideway::planning {
namespace {

const DrivingSpread uneven_roads{0.04, 0.07, 1.2, 10, 0.2};

Instance uncertain(Instance instance, double on_time = 0.95) {
  instance.problem.on_time = on_time;
  instance.problem.spreads.assign(instance.matrices.size(), uneven_roads);
  for (Stop& stop : instance.problem.stops) stop.service_deviation = 0.4 * stop.work.service;
  return instance;
}

std::vector<StopId> all_stops_of(const Problem& problem) {
  std::vector<StopId> stops;
  for (const StopId stop : problem.stops.ids()) stops.push_back(stop);
  return stops;
}

/// A job at each place in turn, with windows of 15 minutes round the times of a brisk day.
Instance round_with_waits(Random& random) {
  std::vector<std::string> jobs;
  double clock = 0;
  for (int place = 1; place < 8; ++place) {
    clock += 100;
    const double opens = std::max(0.0, std::round(clock + random.uniform(-700, 200)));
    jobs.push_back(fmt::format(R"({{"id":{0},@{0},"service":300,"time_windows":[[{1},{2}]]}})",
                               place, opens, opens + 900));
    clock = std::max(clock, opens) + 300;
  }
  return uncertain(
      instance_from(on_a_line(R"({"id":1,HOME})", fmt::to_string(fmt::join(jobs, ",")))));
}

/// The late stops of an average day, on legs of 100 s.
double simulated_misses(const Problem& problem, Random& random) {
  // A log-normal variable of this deviation has a skewness of 1.2.
  constexpr double shape = 0.37;
  const auto log_normal = [&](double sigma) {
    return std::exp(random.normal(-sigma * sigma / 2, sigma));
  };
  const double noise = std::sqrt(uneven_roads.variance(100, 0) / std::expm1(shape * shape));
  constexpr int days = 4000;
  int misses = 0;
  for (int day = 0; day < days; ++day) {
    const double pace = 1 + uneven_roads.bias + random.normal(0, uneven_roads.pace_deviation);
    Seconds clock = 0;
    for (const Stop& stop : problem.stops) {
      clock += 100 * pace + noise * (log_normal(shape) - 1);
      misses += clock > stop.windows.hull().end ? 1 : 0;
      clock = std::max(clock, stop.windows.hull().start) +
              stop.work.service * log_normal(std::sqrt(std::log(1.16)));
    }
  }
  return double{1} * misses / days;
}

TEST(Margins, ChancesAgreeWithPlainSimulation) {
  Random random(1);
  double most = 0;
  for (int round = 0; round < 8; ++round) {
    const Instance instance = round_with_waits(random);
    const Model model(instance.problem, instance.matrices);
    Route route(model, VehicleId(0));
    ASSERT_EQ(route.assign(VehicleId(0), all_stops_of(instance.problem)), Obstacle::none);
    const double simulated = simulated_misses(instance.problem, random);
    EXPECT_NEAR(expected_misses(route, 0, {}), simulated, 0.02 + 0.1 * simulated) << round;
    most = std::max(most, simulated);
  }
  EXPECT_GT(most, 0.3);
}

TEST(Margins, GrowAlongARouteAndShrinkAfterAWait) {
  const Instance instance = uncertain(instance_from(on_a_line(R"({"id":1,HOME})", R"(
      {"id":1,@1,"service":300},{"id":2,@2,"service":300},{"id":3,@3,"service":300},
      {"id":4,@4,"time_windows":[[5000,6000]]})")));
  const Model model(instance.problem, instance.matrices);
  Route route(model, VehicleId(0));
  ASSERT_EQ(route.assign(VehicleId(0), all_stops_of(instance.problem)), Obstacle::none);
  const auto margin = [&](std::size_t k) { return route.margins(k).on_leaving.quantile(1.645); };
  EXPECT_GT(margin(1), 150);
  EXPECT_GT(margin(2), margin(1));
  EXPECT_GT(margin(3), margin(2));
  EXPECT_EQ(margin(4), 0);
}

TEST(Margins, TheLastSafeStartIsThatOfASlowScan) {
  int limited = 0;
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    const Instance instance =
        uncertain(instance_from(random_problem(seed, {.orders = 6, .richness = 0})));
    const Model model(instance.problem, instance.matrices);
    Random random(seed);
    Route route(model, VehicleId(0));
    if (!model.uses(Feature::margins) ||
        route.assign(VehicleId(0), random_sequence(instance.problem, 2, random)) !=
            Obstacle::none ||
        route.risk() > 0) {
      continue;
    }
    const Seconds latest = route.nodes().front().latest_arrival;
    if (latest > unlimited / 2) continue;
    Seconds scanned = latest;
    while (price_of_risk(route, scanned, {}) > 0) scanned -= 5;
    const Seconds found = SafeStarts(route, {}).last(latest, 0.25);
    EXPECT_NEAR(found, scanned + 2.5, 3) << seed;
    limited += found < latest - 60 ? 1 : 0;
  }
  EXPECT_GT(limited, 20);
}

TEST(Margins, ASpliceForeseesMostRiskAndInventsLittle) {
  Random random(2);
  int risky = 0;
  int overlooked = 0;
  int safe = 0;
  int invented = 0;
  for (int round = 0; round < 150; ++round) {
    const Instance instance = round_with_waits(random);
    const Model model(instance.problem, instance.matrices);
    std::vector<StopId> stops = all_stops_of(instance.problem);
    stops.resize(2 + random.below(3));
    Route whole(model, VehicleId(0));
    ASSERT_EQ(whole.assign(VehicleId(0), stops), Obstacle::none);
    const std::size_t leg = random.below(stops.size());
    stops.erase(stops.begin() + leg);
    Route part(model, VehicleId(0));
    ASSERT_EQ(part.assign(VehicleId(0), stops), Obstacle::none);
    if (part.risk() > 0) continue;
    part.prepare();
    Splice splice(part, leg);
    ASSERT_TRUE(splice.visit(StopId(leg)));
    const bool is_foreseen =
        splice.rejoin(leg + 1).value().change >= part.evaluator().rates.per_risky_stop;
    ++(whole.risk() > 0 ? risky : safe);
    if (is_foreseen != (whole.risk() > 0)) ++(is_foreseen ? invented : overlooked);
  }
  ASSERT_GT(std::min(risky, safe), 15);
  EXPECT_LE(overlooked, risky / 5);
  EXPECT_LE(invented, safe / 20);
}

TEST(Margins, TheProvenOptimumEqualsBruteForce) {
  for (std::uint64_t seed = 0; seed < 10; ++seed) {
    const Instance instance = uncertain(instance_from(
        random_problem(seed, {.orders = 4, .vehicles = 2, .richness = 0, .has_splits = false})));
    const Model model(instance.problem, instance.matrices);
    const Plan plan = solve(instance.problem, instance.matrices, {Algorithm::exact});
    const Score found = score_of(model, sequences_of(instance.problem, plan));
    const Score best = brute_force(model);
    ASSERT_EQ(found.shortfall, best.shortfall) << seed;
    ASSERT_NEAR(found.cost, best.cost, 1e-3) << seed;
  }
}

std::size_t count_at_risk(const Timetable& timetable) {
  std::size_t count = 0;
  for (const TimedRoute& route : timetable.routes) {
    count += std::ranges::count_if(route.steps, &TimedStep::is_at_risk);
  }
  return count;
}

TEST(Margins, HoldBesideEveryOtherRuleAndCostNoOrder) {
  std::size_t at_risk = 0;
  std::size_t at_risk_without = 0;
  std::size_t lost = 0;
  for (std::uint64_t seed = 0; seed < 16; ++seed) {
    Instance instance =
        uncertain(instance_from(random_problem(seed, {.orders = 18, .vehicles = 12})));
    const SolveOptions options{.limits = {.iterations = 100}};
    const Timetable careful = make_plan(instance, options).timetable;
    ASSERT_TRUE(careful.violations.empty()) << seed;
    at_risk += count_at_risk(careful);

    Problem careless = instance.problem;
    careless.on_time = 0;
    const Plan plain = solve(careless, instance.matrices, options);
    at_risk_without += count_at_risk(check_plan(instance, plain, exact_tolerance));
    lost += std::max(careful.unassigned.size(), plain.unassigned.size()) - plain.unassigned.size();
  }
  EXPECT_GT(at_risk_without, 15);
  EXPECT_LE(at_risk, at_risk_without / 4);
  EXPECT_LE(lost, 1);
}

TEST(Margins, CostNoOrderOnACrowdedDay) {
  std::size_t left_out = 0;
  std::size_t left_out_without = 0;
  for (std::uint64_t seed = 0; seed < 8; ++seed) {
    Instance instance = uncertain(
        instance_from(random_problem(seed, {.orders = 24, .vehicles = 2, .richness = 0.2})));
    const SolveOptions options{.limits = {.iterations = 600}};
    left_out += solve(instance.problem, instance.matrices, options).unassigned.size();
    instance.problem.on_time = 0;
    left_out_without += solve(instance.problem, instance.matrices, options).unassigned.size();
  }
  EXPECT_GT(left_out_without, 20);
  EXPECT_LE(left_out, left_out_without + 2);
}

/// One vehicle reaches job 2 at 500 s, just in time.
constexpr std::string_view two_tight_jobs = R"(
    {"id":1,@1,"service":300,"time_windows":[[0,400]]},
    {"id":2,@2,"service":300,"time_windows":[[0,520]]})";
constexpr std::string_view two_dear_vehicles =
    R"({"id":1,HOME,"costs":{"fixed":9000}},{"id":2,HOME,"costs":{"fixed":9000}})";

TEST(Margins, EveryMethodPaysForAVehicleToKeepThem) {
  for (const Algorithm algorithm :
       {Algorithm::automatic, Algorithm::tabu, Algorithm::exact, Algorithm::irci, Algorithm::macs,
        Algorithm::saving_ants, Algorithm::adaptive_memory}) {
    for (const double chance : {0.0, 0.95}) {
      Instance instance =
          uncertain(instance_from(on_a_line(two_dear_vehicles, two_tight_jobs)), chance);
      const Timetable timetable = make_plan(instance, {algorithm, {.iterations = 100}}).timetable;
      EXPECT_EQ(timetable.routes.size(), chance > 0 ? 2 : 1) << static_cast<int>(algorithm);
      EXPECT_EQ(count_at_risk(timetable), 0);
    }
  }
}

TEST(Margins, ATasksOwnChanceOverridesTheProblems) {
  Instance instance = uncertain(instance_from(on_a_line(two_dear_vehicles, two_tight_jobs)));
  instance.problem.stops[StopId(1)].on_time = 0;
  EXPECT_EQ(make_plan(instance, {}).timetable.routes.size(), 1);
}

TEST(Margins, AnOrderThatCannotReachTheChanceIsServedFirstAndFlagged) {
  // It is 900 s away and due at 995 s. Job 1 lies on the way, and would otherwise come first.
  Instance instance = uncertain(
      instance_from(on_a_line(R"({"id":1,"start_index":0,"end_index":9})",
                              R"({"id":1,@1,"service":90},{"id":2,@9,"time_windows":[[0,995]]})")));
  const TimedRoute route = make_plan(instance, {}).timetable.routes.at(0);
  ASSERT_EQ(route.steps.size(), 4);
  EXPECT_EQ(route.steps[1].planned.stop, StopId(1));
  EXPECT_LE(route.steps[0].arrival, 5);
  EXPECT_TRUE(route.steps[1].is_at_risk());
}

TEST(Margins, GuardTheEndOfAShift) {
  // One vehicle would be back at 1,000 s, 30 s before the end of its shift.
  const std::string shift = R"(HOME,"time_window":[0,1030])";
  Instance instance =
      uncertain(instance_from(on_a_line(fmt::format(R"({{"id":1,{0}}},{{"id":2,{0}}})", shift),
                                        R"({"id":1,@1,"service":400},{"id":2,@1,"service":400},
                                 {"id":3,@1})")));
  EXPECT_EQ(make_plan(instance, {}).timetable.routes.size(), 2);
}

TEST(Margins, ACapOnDutyTakesTheEarliestStartThatItAllows) {
  // Job 2 opens at 3,000 s and is 200 s from home, so a duty of 2,750 s starts at 450 s or later.
  Instance instance = uncertain(instance_from(on_a_line(R"({"id":1,HOME,"max_duration":2750})", R"(
      {"id":1,@1,"time_windows":[[0,600]]},{"id":2,@2,"time_windows":[[3000,4000]]})")));
  const TimedRoute route = make_plan(instance, {}).timetable.routes.at(0);
  ASSERT_EQ(route.steps.size(), 4);
  EXPECT_NEAR(route.steps[0].arrival, 450, 1);
}

TEST(Margins, SafetyIsTakenUnaskedOnlyWhereItIsNearlyFree) {
  const auto start_for = [](std::string_view costs, bool prefers_safety) {
    Instance instance = uncertain(
        instance_from(on_a_line(fmt::format(R"({{"id":1,HOME,"costs":{{{}}}}})", costs), R"(
            {"id":1,@5,"time_windows":[[0,2000]]},{"id":2,@6,"time_windows":[[5000,9000]]})")),
        0);
    instance.problem.prefers_safety = prefers_safety;
    return make_plan(instance, {}).timetable.routes.at(0).steps[0].arrival;
  };
  EXPECT_EQ(start_for("", false), 1500);
  EXPECT_THAT(start_for("", true), testing::AllOf(testing::Gt(1000), testing::Lt(1300)));
  // Waiting now costs as much as driving, and two minutes of that are all that is given up.
  EXPECT_THAT(start_for(R"("per_hour":0,"per_duty_hour":3600)", true),
              testing::AllOf(testing::Ge(1380), testing::Lt(1500)));
}

/// Counts the routes that are judged, as a measure of work.
struct RouteCounter : Rule {
  std::string_view name() const override { return "counter"; }
  Needs needs() const override { return {Need::sequence}; }
  Ruling judge_sequence(const RouteView& /*route*/) const override {
    ++routes;
    return {};
  }

  mutable std::size_t routes = 0;
};

TEST(Margins, AreMendedWithinAShareOfTheLimits) {
  std::vector<std::string> jobs;
  for (int place = 1; place < 10; ++place) {
    jobs.push_back(fmt::format(R"({{"id":{0},@{0},"time_windows":[[0,5000]]}})", place));
  }
  const auto work_of_mending = [&](Limits limits) {
    Instance instance = uncertain(
        instance_from(on_a_line(R"({"id":1,HOME})", fmt::to_string(fmt::join(jobs, ",")))));
    const auto counter = std::make_shared<RouteCounter>();
    instance.problem.rules.push_back(counter);
    std::vector<Rejection> rejections{{.vehicle = VehicleId(0),
                                       .margins = {{instance.problem.stops[StopId(0)].place, 9000}},
                                       .is_feasible = true}};
    solve(instance.problem, instance.matrices, {.limits = limits}, {}, [&](const Plan&) {
      if (!rejections.empty()) counter->routes = 0;
      return std::exchange(rejections, {});
    });
    return counter->routes;
  };
  EXPECT_LT(3 * work_of_mending({.time = 0}), work_of_mending({.iterations = 10}));
}

TEST(Margins, JsonStatesPercentages) {
  const Problem problem =
      instance_from(on_a_line(R"({"id":1,HOME})",
                              R"({"id":1,@1,"service":300,"service_deviation":90},
                                 {"id":2,@2,"on_time":99},{"id":3,@2,"on_time":0})",
                              R"("on_time":90)"))
          .problem;
  EXPECT_EQ(problem.stops[StopId(0)].service_deviation, 90);
  EXPECT_DOUBLE_EQ(problem.on_time_of(StopId(0)), 0.9);
  EXPECT_DOUBLE_EQ(problem.on_time_of(StopId(1)), 0.99);
  EXPECT_EQ(problem.on_time_of(StopId(2)), 0);
  for (const char* key : {R"("on_time":0.95)", R"("on_time":100)"}) {
    EXPECT_THAT(test::error_of(
                    [&] { instance_from(on_a_line(R"({"id":1,HOME})", R"({"id":1,@1})", key)); }),
                testing::HasSubstr("a percentage from 50 to 99.9"));
  }
}

}  // namespace
}  // namespace tideway::planning
