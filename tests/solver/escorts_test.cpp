#include "solver/search/escorts.hpp"

#include <fmt/format.h>
#include <gtest/gtest.h>

#include "solver/parameters.hpp"
#include "solver/search/completion.hpp"
#include "solver/solve.hpp"
#include "tests/support/random_problem.hpp"

namespace tideway::planning {
namespace {

/// Tight windows at few places, long setups, and some legs that are far slower than a way round.
std::string crowded_problem(std::uint64_t seed, std::size_t orders) {
  constexpr std::size_t places = 6;
  Random random(seed);
  const auto task = [&](std::size_t id, std::size_t opens) {
    return fmt::format(
        R"("id":{},"location_index":{},"setup":{},"service":100,"time_windows":[[{},{}]])", id,
        1 + random.below(places - 1), 600 * random.below(3), opens,
        opens + 300 + random.below(900));
  };
  std::vector<std::string> jobs;
  std::vector<std::string> shipments;
  for (std::size_t id = 0; id < orders; ++id) {
    const std::size_t opens = random.below(7000);
    if (id % 3 != 0) {
      jobs.push_back("{" + task(id, opens) + "}");
      continue;
    }
    const std::string pickup = task(id, opens);
    shipments.push_back(
        fmt::format(R"({{"pickup":{{{}}},"delivery":{{{}}}}})", pickup, task(id, opens + 400)));
  }
  std::vector<std::string> rows;
  for (std::size_t from = 0; from < places; ++from) {
    std::vector<std::size_t> row(places);
    for (std::size_t to = 0; to < places; ++to) {
      if (to != from) row[to] = random.chance(0.25) ? 3000 : 200 + random.below(300);
    }
    rows.push_back(fmt::format("[{}]", fmt::join(row, ",")));
  }
  const std::string van =
      fmt::format(R"({{"id":1,"start_index":0,"end_index":0,{}}})",
                  seed % 3 == 0 ? R"("max_travel_time":2900)" : R"("time_window":[0,10000])");
  return fmt::format(R"({{"vehicles":[{0},{0}],"jobs":[{1}],"shipments":[{2}],"matrix":[{3}]}})",
                     van, fmt::join(jobs, ","), fmt::join(shipments, ","), fmt::join(rows, ","));
}

/// With jobs that nobody can serve, so that `auto` searches and does not hand over to `exact`.
Problem too_large_for_a_proof(Problem problem) {
  while (problem.orders.size() <= solve_parameters.few_crowded_orders)
    problem.add_job({.place = PlaceId(0)}, {.skills = {1}});
  return problem;
}

std::size_t tasks_left_out(const Problem& problem, const Plan& plan) {
  std::size_t tasks = 0;
  for (const Leftover& left : plan.unassigned) {
    if (left.order.index() < problem.orders.size()) tasks += problem.orders[left.order].tasks();
  }
  return tasks;
}

TEST(Escorts, AutoServesWhatExactServesAndCallsNoneOfItImpossible) {
  constexpr std::uint64_t problems = 40;
  std::size_t served_only_in_company = 0;
  std::size_t called_impossible = 0;
  std::size_t misses = 0;
  for (std::uint64_t seed = 0; seed < problems; ++seed) {
    const Instance instance = instance_from(crowded_problem(seed, 9));
    const Problem& problem = instance.problem;
    const Model model(problem, instance.matrices);
    const Plan best = solve(problem, instance.matrices, {Algorithm::exact});
    const Plan found =
        solve(too_large_for_a_proof(problem), instance.matrices, {.limits = {.iterations = 500}});
    for (const OrderId order : problem.orders.ids()) {
      if (std::ranges::count(best.unassigned, order, &Leftover::order) > 0) continue;
      served_only_in_company += obstacle_when_alone(model, order) != Obstacle::none ? 1 : 0;
      const auto left = std::ranges::find(found.unassigned, order, &Leftover::order);
      EXPECT_TRUE(left == found.unassigned.end() || left->obstacle == Obstacle::none) << seed;
    }
    for (const Leftover& left : found.unassigned) {
      called_impossible +=
          left.obstacle != Obstacle::none && left.obstacle != Obstacle::skills ? 1 : 0;
    }
    misses += tasks_left_out(problem, found) > tasks_left_out(problem, best) ? 1 : 0;
  }
  EXPECT_GT(served_only_in_company, problems / 2);
  EXPECT_GT(called_impossible, problems / 2);
  // So short a search may miss the optimum now and then.
  EXPECT_LE(misses, 1);
}

TEST(Escorts, AutoServesTheMostOfAFewOrdersThatDoNotAllFit) {
  // Shipment 0 fits only if job 7 makes room and the other stops change their order as well.
  // The jobs with a skill only make up the number.
  const Instance instance = instance_from(R"({
    "vehicles":[{"id":1,"end_index":0,"capacity":[8],"time_window":[28800,35800]}],
    "jobs":[{"id":1,"location_index":2,"setup":1200,"pickup":[3]},
      {"id":4,"location_index":1,"setup":1200,"time_windows":[[32823,36423]],"delivery":[3]},
      {"id":6,"location_index":3,"pickup":[3]},
      {"id":7,"location_index":3,"service":60,"setup":600,"time_windows":[[35122,38722]],
       "delivery":[3]},
      {"id":2,"location_index":0,"skills":[1]},{"id":3,"location_index":0,"skills":[1]},
      {"id":5,"location_index":0,"skills":[1]}],
    "shipments":[
      {"amount":[2],
       "pickup":{"id":0,"location_index":3,"service":60,"setup":1200,"time_windows":[[30196,33796]]},
       "delivery":{"id":0,"location_index":1,"service":60,"setup":1200}},
      {"amount":[1],
       "pickup":{"id":8,"location_index":1,"setup":600,"time_windows":[[30011,33611]]},
       "delivery":{"id":8,"location_index":3,"setup":600,"time_windows":[[33584,33884]]}}],
    "matrix":[[0,1506,3404,611],[4517,0,1563,955],[1135,522,0,528],[611,955,528,0]]})");
  const auto left_out_by = [&](const SolveOptions& options) {
    return tasks_left_out(instance.problem, solve(instance.problem, instance.matrices, options));
  };
  EXPECT_EQ(left_out_by({.limits = {.iterations = 500}}), left_out_by({Algorithm::exact}));
}

TEST(Escorts, ALaterReleaseMakesALateOrderPossibleForAVehicleThatLeavesAtOnce) {
  // Alone, job 1 would keep the vehicle out from 0 to 5,100 s. Job 2 holds it back until 4,000 s.
  const Instance instance = instance_from(R"({
    "vehicles":[{"id":1,"start_index":0,"end_index":0,"leave_at_once":true,"max_duration":2000}],
    "jobs":[{"id":1,"location_index":1,"time_windows":[[5000,6000]]},
            {"id":2,"location_index":1,"release":4000}],
    "matrix":[[0,100],[100,0]]})");
  EXPECT_TRUE(solve(instance.problem, instance.matrices, {}).unassigned.empty());

  // If job 1 is left out for want of room, it is not called impossible.
  Problem cramped = instance.problem;
  cramped.vehicles.front().max_tasks = 1;
  EXPECT_EQ(solve(cramped, instance.matrices, {}).unassigned.at(0).obstacle, Obstacle::none);
}

TEST(Escorts, OrdersThatArePossibleOnlyTogetherAreServed) {
  // Only the ring from 0 through 1, 2 and 3 is quick. The jobs at the depot keep `exact` away.
  std::string jobs;
  for (int id = 1; id <= 13; ++id) {
    jobs += fmt::format(R"({}{{"id":{},"location_index":{}}})", id > 1 ? "," : "", id,
                        id <= 3 ? id : 0);
  }
  for (const std::string_view slow : {"99", "null"}) {
    const Instance instance = instance_from(fmt::format(
        R"({{"vehicles":[{{"id":1,"start_index":0,"end_index":0,"time_window":[0,50]}}],"jobs":[{1}],
            "matrix":[[0,10,{0},{0}],[{0},0,10,{0}],[{0},{0},0,10],[10,{0},{0},0]]}})",
        slow, jobs));
    for (const Algorithm algorithm : {Algorithm::automatic, Algorithm::tabu}) {
      EXPECT_TRUE(solve(instance.problem, instance.matrices, {algorithm, {.iterations = 20}})
                      .unassigned.empty());
    }
  }
}

}  // namespace
}  // namespace tideway::planning
