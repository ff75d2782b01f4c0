#include <fmt/format.h>
#include <gmock/gmock.h>

#include "api/solve/make_plan.hpp"
#include "tests/support/line_problem.hpp"
#include "tests/support/random_problem.hpp"

// What a dispatcher expects of plans that cost the same.

namespace tideway::planning {
namespace {

std::string shipment_between(int id, const std::string& pickup, const std::string& delivery) {
  return fmt::format(R"({{"amount":[1],"pickup":{{"id":{0},{1}}},"delivery":{{"id":{0},{2}}}}})",
                     id, pickup, delivery);
}

TEST(Dispatcher, AVanWaitsEmptyRatherThanWithAPassenger) {
  const auto waits_with = [](const std::string& pickup_keys) {
    const Timetable plan = planned(on_a_line(
        R"({"id":1,HOME,"capacity":[1]})", R"({"id":1,@1,"time_windows":[[0,100]]})",
        R"("shipments":[)" +
            shipment_between(1, "@2" + pickup_keys, R"(@5,"time_windows":[[6000,6100]])") + "]"));
    return std::pair(plan.routes.at(0).steps.at(2).waiting, plan.routes.at(0).steps.at(3).waiting);
  };
  // It reaches the pickup at 200, and the ride takes 300 s.
  EXPECT_THAT(waits_with(""), testing::Pair(5500, 0));
  EXPECT_THAT(waits_with(R"(,"time_windows":[[0,4000]])"), testing::Pair(3800, 1700));
}

TEST(Dispatcher, NoParcelRidesATripOnWhichItIsNotDelivered) {
  // Pickup 3 has to wait for a second trip, and parcel 2 is delivered on that one.
  const std::string shipments = fmt::format(
      R"("shipments":[{},{},{}])", shipment_between(1, "@0", R"(@4,"time_windows":[[0,500]])"),
      shipment_between(2, "@0", "@6"),
      shipment_between(3, R"(@0,"time_windows":[[800,900]])", "@7"));
  const std::string van = R"({"id":1,HOME,"capacity":[9],"steps":[
      {"type":"pickup","id":2},{"type":"pickup","id":1},{"type":"delivery","id":1},
      {"type":"pickup","id":3},{"type":"delivery","id":3},{"type":"delivery","id":2}]})";
  Instance instance = instance_from(on_a_line(van, "", shipments));
  const Timetable plan = make_plan(instance, {.limits = {.iterations = 0}}).timetable;
  std::vector<double> loads;
  for (const TimedStep& step : plan.routes.at(0).steps) loads.push_back(step.load[0]);
  EXPECT_THAT(loads, testing::ElementsAre(0, 1, 0, 1, 2, 1, 0, 0));
  EXPECT_EQ(plan.routes[0].steps[5].place, PlaceId(6));
}

TEST(Dispatcher, DeliveriesAreMadeOnTheWayOutAndCollectionsOnTheWayBack) {
  EXPECT_EQ(routes_of(on_a_line(R"({"id":1,HOME,"capacity":[9]})",
                                R"({"id":1,@2,"pickup":[1]},{"id":2,@9,"delivery":[1]},
                                   {"id":3,@6,"pickup":[1]},{"id":4,@4,"delivery":[1]})")),
            "1: 4 2 3 1");
}

TEST(Dispatcher, APlansOwnStepsAreTakenBackAsTheyAre) {
  std::size_t split_visits = 0;
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    std::string problem = random_problem(seed, {.orders = 8, .richness = 0.7, .traffic = 0});
    Instance instance = instance_from(problem);
    const Timetable first = make_plan(instance, {Algorithm::tabu, {.iterations = 1}}).timetable;
    const std::string reply = write_json_plan(instance, first);
    std::size_t from = 0;
    for (const TimedRoute& route : first.routes) {
      from = reply.find(R"("steps":)", from + 1);
      const std::size_t to = reply.find("]}]", reply.find(R"("type":"end")", from)) + 3;
      const std::string vehicle =
          fmt::format(R"("id":{},"time_window":)", route.vehicle.index() + 1);
      problem.insert(problem.find(vehicle), reply.substr(from, to - from) + ",");
      for (const TimedStep& step : route.steps) split_visits += step.planned.share ? 1 : 0;
    }
    Instance again = instance_from(problem);
    const Monitor monitor{
        .on_warning = [&](const std::string& text) { ADD_FAILURE() << seed << text; }};
    const Timetable second =
        make_plan(again, {Algorithm::tabu, {.iterations = 0}}, monitor).timetable;
    EXPECT_LE(second.unassigned.size(), first.unassigned.size()) << seed;
  }
  EXPECT_GT(split_visits, 10);
}

}  // namespace
}  // namespace tideway::planning
