#include "solver/methods/annealing/bundles.hpp"

#include <cmath>

#include <fmt/format.h>
#include <gtest/gtest.h>

#include "api/solve/make_plan.hpp"
#include "solver/search/inserter.hpp"
#include "tests/support/line_problem.hpp"
#include "tests/support/random_problem.hpp"

namespace tideway::planning {
namespace {

constexpr std::size_t buildings = 8;

/// Each building has `jobs` jobs of `parcels` each. `keys_of` gives a job's further keys.
Timetable parcel_round(std::size_t jobs, int parcels, int capacity, const auto& keys_of) {
  Random random(7);
  std::vector<Offset> points(buildings + 1);
  for (Offset& point : points) point = {random.uniform(0, 900), random.uniform(0, 900)};
  std::vector<std::string> rows;
  for (const Offset a : points) {
    std::vector<double> row;
    row.reserve(points.size());
    for (const Offset b : points) row.push_back(std::hypot(a.east - b.east, a.north - b.north));
    rows.push_back(fmt::format("[{}]", fmt::join(row, ",")));
  }
  std::vector<std::string> orders;
  for (std::size_t id = 0; id < jobs * buildings; ++id) {
    orders.push_back(fmt::format(R"({{"id":{},"location_index":{},"setup":300,"delivery":[{}]{}}})",
                                 id, 1 + id % buildings, parcels, keys_of(id / buildings)));
  }
  const std::vector<std::string> vans(
      2 * buildings,
      fmt::format(R"({{"id":1,"start_index":0,"end_index":0,"capacity":[{}]}})", capacity));
  Instance instance = instance_from(fmt::format(R"({{"vehicles":[{}],"jobs":[{}],"matrix":[{}]}})",
                                                fmt::join(vans, ","), fmt::join(orders, ","),
                                                fmt::join(rows, ",")));
  return make_plan(instance, {.limits = {.iterations = 600}}).timetable;
}

std::string no_keys(std::size_t /*job*/) { return {}; }

TEST(Bundles, EachBuildingIsVisitedOnceAtTheCostOfTheMergedProblem) {
  const auto overlapping = [](std::size_t job) {
    return fmt::format(R"(,"time_windows":[[{},{}]])", 1000 * job, 20'000 + 500 * job);
  };
  const double merged = parcel_round(1, 8, 24, no_keys).totals.cost;
  for (const Timetable& plan :
       {parcel_round(8, 1, 24, no_keys), parcel_round(8, 1, 24, overlapping)}) {
    EXPECT_EQ(plan.totals.tasks, 8 * buildings);
    EXPECT_EQ(plan.totals.setup, 300 * buildings);
    EXPECT_LE(plan.totals.cost, merged + 1e-6);
  }
}

TEST(Bundles, VansAreFilledWithPartsOfBuildings) {
  // No van holds two whole buildings, so the merged problem sends one to each.
  const Timetable plan = parcel_round(6, 1, 10, no_keys);
  EXPECT_EQ(plan.totals.tasks, 6 * buildings);
  EXPECT_LT(plan.totals.cost, 0.9 * parcel_round(1, 6, 10, no_keys).totals.cost);
}

TEST(Bundles, EveryRouteOfBundlesIsFeasibleForTheirOrders) {
  std::size_t saved = 0;
  for (std::uint64_t seed = 0; seed < 30; ++seed) {
    Instance instance =
        instance_from(random_problem(seed, {.orders = 30, .vehicles = 6, .has_splits = false}));
    for (Stop& stop : instance.problem.stops) stop.place = PlaceId(2 + stop.place.index() % 2);
    const Model model(instance.problem, instance.matrices);
    Solution solution(model);
    const Solution start = solution;
    const BundledProblem bundled(start);
    saved += instance.problem.orders.size() - bundled.problem().orders.size();

    const Model coarse_model(bundled.problem(), instance.matrices);
    const Proximity proximity(coarse_model);
    Random random(seed);
    Inserter inserter(coarse_model, proximity, random);
    Solution coarse = bundled.start_for(coarse_model);
    for (const OrderId id : std::vector(coarse.unassigned())) inserter.insert(coarse, id, {});
    bundled.unpack(coarse.sequences(), solution);
    ASSERT_EQ(solution.unassigned().size(), [&] {
      std::size_t left_out = 0;
      for (const OrderId id : bundled.problem().orders.ids()) {
        if (!coarse.vehicle_of(id).valid()) left_out += bundled.problem().orders[id].count;
      }
      return left_out;
    }()) << seed;
  }
  EXPECT_GT(saved, 60);
}

TEST(Visits, AStreetThatIsPassedTwiceIsServedOnce) {
  const std::string van = R"({"id":1,HOME,"steps":[{"type":"job","id":1},{"type":"job","id":2},
                                                   {"type":"job","id":3},{"type":"job","id":4}]})";
  const auto setups_with = [&](const std::string& window) {
    Instance instance = instance_from(on_a_line(
        van,
        R"({"id":1,@2,"setup":1,"time_windows":[[0,300]]},{"id":2,@5,"setup":1},{"id":3,@9,"setup":1},
                {"id":4,@2,"setup":1)" +
            window + "}"));
    return make_plan(instance, {.limits = {.iterations = 0}}).timetable.totals.setup;
  };
  EXPECT_EQ(setups_with(""), 3);
  // A window that opens later is waited for, since waiting is free.
  EXPECT_EQ(setups_with(R"(,"time_windows":[[1500,1700]])"), 3);
}

}  // namespace
}  // namespace tideway::planning
