#include <algorithm>
#include <cassert>

#include "check/route_checks.hpp"

namespace tideway::planning {
namespace {

/// Counts and prices what lies outside a soft window (Perić et al., equations 9 and 10).
void charge(const RouteCheck& check, const SoftWindow& soft, TimeRange worked, Totals& totals) {
  const Seconds early = soft.preferred.start - worked.start;
  if (early > check.tolerance) {
    ++totals.early_stops;
    totals.cost += soft.early.fixed + soft.early.per_second * early +
                   soft.early.per_working_second * std::min(early, worked.length());
  }
  const Seconds late = worked.end - soft.preferred.end;
  if (late > check.tolerance) {
    ++totals.late_stops;
    totals.cost += soft.late.fixed + soft.late.per_second * late +
                   soft.late.per_working_second * std::min(late, worked.length());
  }
}

double price_of_distance(const Costs& costs, Metres distance) {
  assert(std::ranges::is_sorted(costs.tiers, {}, &Tier::from));
  double price = 0;
  for (std::size_t k = costs.tiers.size(); k-- > 0;) {
    const Tier& tier = costs.tiers[k];
    if (distance <= tier.from) continue;
    price += tier.per_metre * (distance - tier.from);
    distance = tier.from;
  }
  return price + costs.per_metre * distance;
}

double price_of_fuel(const RouteCheck& check, const Fuel& fuel) {
  double price = 0;
  for (const auto& [share, duration, distance, load] : check.leg_parts) {
    const double saving = duration > 0 ? fuel.saving_per_speed * distance / duration : 0;
    price +=
        share * distance * (fuel.per_metre + fuel.per_load * load) * (1 - std::min(saving, 1.0));
  }
  return price;
}

/// A cost matrix replaces the price of driving time.
double price_of_driving(const RouteCheck& check) {
  const TravelMatrix& matrix = check.instance.matrices[check.vehicle.profile];
  if (!matrix.has_costs())
    return check.vehicle.costs.per_driving_second * check.route.totals.driving;
  double price = 0;
  for (const DrivenLeg& leg : check.route.legs) price += matrix.cost(leg.from, leg.to);
  return price;
}

}  // namespace

void price_route(RouteCheck& check) {
  const Problem& problem = check.instance.problem;
  const Costs& costs = check.vehicle.costs;
  const TimedStep& first = check.route.steps.front();
  const TimedStep& last = check.route.steps.back();
  assert(first.kind == TimedStep::Kind::start && last.kind == TimedStep::Kind::end);
  Totals& totals = check.route.totals;
  totals = {.vehicles = 1,
            .distance = last.distance,
            .driving = last.driving,
            .duration = last.arrival - first.departure(),
            .delivery = Amount(problem.dimensions),
            .pickup = Amount(problem.dimensions)};
  for (const TimedStep& step : check.route.steps) {
    totals.waiting += step.waiting;
    totals.setup += step.setup;
    totals.service += step.service;
    if (step.kind != TimedStep::Kind::task) continue;
    ++totals.tasks;
    totals.priority += problem.order_of(step.planned.stop).priority;
    add_to(totals.delivery, check.goods_of(step).delivery);
    add_to(totals.pickup, check.goods_of(step).pickup);
    totals.cost += costs.per_working_second * (step.setup + step.service);
    if (const auto& soft = problem.stops[step.planned.stop].soft_window) {
      charge(check, *soft, {step.work_begins(), step.departure()}, totals);
    }
  }
  const TimeRange duty{first.arrival, last.arrival};
  if (check.vehicle.soft_shift) charge(check, *check.vehicle.soft_shift, duty, totals);
  totals.cost += costs.fixed + costs.per_duty_second * duty.length() + price_of_driving(check) +
                 price_of_distance(costs, totals.distance);
  if (costs.fuel) totals.cost += price_of_fuel(check, *costs.fuel);
}

}  // namespace tideway::planning
