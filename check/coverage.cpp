#include <algorithm>
#include <cassert>
#include <cmath>

#include "check/check.hpp"

namespace tideway::planning {
namespace {

/// What the plan does for one stop.
struct Service {
  std::size_t visits = 0;
  std::size_t whole_visits = 0;
  Amount delivered;
  Amount picked_up;
};

bool differ(Amount a, const Amount& b) {
  add_to(a, b, -1);
  return std::ranges::any_of(a, [](double rest) { return std::abs(rest) > 1e-4; });
}

std::optional<Violation> check_service(const Instance& instance, StopId id, const Service& service,
                                       bool is_unassigned) {
  const Stop& stop = instance.problem.stops[id];
  const auto violation = [&](Cause cause, std::string_view what) {
    return Violation{cause, fmt::format("{} {}", instance.name_of(id), what)};
  };
  if (service.visits == 0) {
    if (is_unassigned) return std::nullopt;
    return violation(Cause::missing, "is neither served nor listed as unassigned");
  }
  if (is_unassigned) return violation(Cause::duplicate, "is served, and listed as unassigned too");
  if (service.whole_visits > 0) {
    if (service.visits == 1) return std::nullopt;
    return violation(Cause::duplicate, "is served more than once");
  }
  if (service.visits > 1 && !may_be_split(instance.problem, stop)) {
    return violation(Cause::split, "is split, though it may not be");
  }
  if (differ(service.delivered, stop.delivery) || differ(service.picked_up, stop.pickup)) {
    return violation(Cause::split, "is served in parts that do not add up to it");
  }
  return std::nullopt;
}

}  // namespace

bool may_be_split(const Problem& problem, const Stop& stop) {
  const Order& order = problem.orders[stop.order];
  if (order.splitting != Splitting::when_oversize) return order.splitting == Splitting::allowed;
  return std::ranges::none_of(problem.vehicles, [&](const Vehicle& vehicle) {
    return std::ranges::includes(vehicle.skills, order.skills) &&
           std::ranges::equal(stop.delivery, vehicle.capacity, std::less_equal()) &&
           std::ranges::equal(stop.pickup, vehicle.capacity, std::less_equal());
  });
}

Timetable check_coverage(const Instance& instance, const Plan& plan,
                         std::vector<TimedRoute> routes) {
  assert(routes.size() == plan.routes.size());
  const Problem& problem = instance.problem;
  Timetable timetable{std::move(routes), plan.unassigned};
  timetable.totals.delivery = timetable.totals.pickup = Amount(problem.dimensions);
  std::vector<Violation>& violations = timetable.violations;
  IdVector<StopId, Service> services(problem.stops.size());
  IdVector<VehicleId, int> uses(problem.vehicles.size());
  for (const TimedRoute& route : timetable.routes) {
    timetable.totals.add(route.totals);
    violations.insert(violations.end(), route.violations.begin(), route.violations.end());
    if (++uses[route.vehicle] == 2) {
      violations.push_back(
          {Cause::duplicate, instance.name_of(route.vehicle) + " has several routes"});
    }
    for (const TimedStep& step : route.steps) {
      if (step.kind != TimedStep::Kind::task) continue;
      Service& service = services[step.planned.stop];
      ++service.visits;
      if (const auto& share = step.planned.share) {
        add_to(service.delivered, share->delivery);
        add_to(service.picked_up, share->pickup);
      } else {
        ++service.whole_visits;
      }
    }
  }
  IdVector<OrderId, bool> is_unassigned(problem.orders.size());
  for (const Leftover& leftover : plan.unassigned) is_unassigned[leftover.order] = true;
  for (const StopId stop : problem.stops.ids()) {
    const bool is_listed = is_unassigned[problem.stops[stop].order];
    if (auto found = check_service(instance, stop, services[stop], is_listed)) {
      violations.push_back(std::move(*found));
    }
  }
  return timetable;
}

}  // namespace tideway::planning
