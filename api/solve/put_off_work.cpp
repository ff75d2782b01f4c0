#include "api/solve/put_off_work.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "check/check.hpp"
#include "solver/route/rates.hpp"

namespace tideway::planning {
namespace {

/// A pickup is not put off by less than this.
constexpr Seconds shortest_hold = seconds_per_minute;
/// Where driving times are uncertain, so much of a wait is left as a margin. The first that leaves
/// the route as safe as it was is taken, where a chance above `safe_chance` counts as that.
constexpr std::array<Seconds, 4> margins_left{300, 600, 1080, 1800};
constexpr double safe_chance = 0.97;
constexpr double chance_given_up = 0.01;
/// Later traffic may add this much driving for each second that is no longer waited aboard.
constexpr double driving_per_second_aboard = 0.25;

bool is_shipment_stop(const Problem& problem, const TimedStep& step, StopId Order::*which) {
  if (step.kind != TimedStep::Kind::task) return false;
  const Order& order = problem.order_of(step.planned.stop);
  return order.is_shipment() && order.*which == step.planned.stop;
}

/// For each step, how many shipments are aboard on arriving there.
std::vector<int> shipments_aboard(const Problem& problem, const TimedRoute& route) {
  std::vector<int> aboard{0};
  for (const TimedStep& step : route.steps) {
    aboard.push_back(aboard.back() + (is_shipment_stop(problem, step, &Order::first) ? 1 : 0) -
                     (is_shipment_stop(problem, step, &Order::last) ? 1 : 0));
  }
  return aboard;
}

Seconds waiting_aboard(const Problem& problem, const TimedRoute& route) {
  const std::vector<int> aboard = shipments_aboard(problem, route);
  Seconds sum = 0;
  for (std::size_t k = 0; k < route.steps.size(); ++k) sum += aboard[k] * route.steps[k].waiting;
  return sum;
}

/// The latest that a step's work could begin within the window that it meets now.
Seconds last_moment(const Instance& instance, const Vehicle& vehicle, const TimedStep& step) {
  const Seconds begin = step.work_begins();
  if (step.kind == TimedStep::Kind::rest) {
    return vehicle.breaks[step.planned.rest].windows.met_at(begin).end;
  }
  if (step.kind != TimedStep::Kind::task) return unlimited;
  const Stop& stop = instance.problem.stops[step.planned.stop];
  const Seconds punctual =
      stop.soft_window ? stop.soft_window->preferred.end - step.setup - step.service : unlimited;
  return std::min(stop.windows.met_at(begin).end, punctual);
}

/// Works backwards from each step that leaves the vehicle without shipments, which keeps its time,
/// to the latest begin of the steps before it. A pickup by an empty vehicle is put off until then.
/// Any other must delay no delivery either, or it would lengthen the ride of those already aboard.
PlannedRoute with_holds(const Instance& instance, PlannedRoute planned, const TimedRoute& timed,
                        Seconds margin) {
  const Problem& problem = instance.problem;
  const Vehicle& vehicle = problem.vehicles[timed.vehicle];
  const std::vector<int> aboard = shipments_aboard(problem, timed);
  PlaceId next;
  Seconds for_the_route = 0;
  Seconds for_deliveries = 0;
  for (std::size_t k = timed.steps.size() - 2; k > 0; --k) {
    const TimedStep& step = timed.steps[k];
    const Seconds begin = step.work_begins();
    const auto latest_for = [&](Seconds arrival) {
      // A break is taken to come at the end of its leg, which errs on the early side.
      const Seconds leave = step.place.valid()
                                ? instance.matrices[vehicle.profile].latest_departure(
                                      step.place, next, arrival, vehicle.pace)
                                : arrival;
      return std::min(leave - step.setup - step.service,
                      last_moment(instance, vehicle, step) - margin);
    };
    const Seconds settled = std::max(step.arrival, begin - margin);
    const bool is_emptied = aboard[k + 1] == 0;
    for_the_route = is_emptied ? settled : std::max(settled, latest_for(for_the_route));
    for_deliveries = is_emptied || is_shipment_stop(problem, step, &Order::last)
                         ? settled
                         : std::max(settled, latest_for(for_deliveries));
    if (step.place.valid()) next = step.place;
    const Seconds hold = std::floor(aboard[k] == 0 ? for_the_route : for_deliveries);
    if (is_shipment_stop(problem, step, &Order::first) && hold >= begin + shortest_hold) {
      planned.steps[k - 1].wait_until = hold;
    }
  }
  return planned;
}

bool is_as_safe(const TimedRoute& later, const TimedRoute& before) {
  return later.violations.empty() &&
         std::ranges::equal(later.steps, before.steps, [](const TimedStep& a, const TimedStep& b) {
           return a.on_time_chance >= std::min(b.on_time_chance, safe_chance) - chance_given_up &&
                  (b.is_at_risk() || !a.is_at_risk());
         });
}

bool is_worth_it(const Problem& problem, const TimedRoute& later, const TimedRoute& before) {
  const Seconds saved = waiting_aboard(problem, before) - waiting_aboard(problem, later);
  // An objective that ranks the driving time first asks for emptier roads, whatever the wait.
  const bool may_idle = leading_measure(problem.objective) == Measure::travel_time;
  return saved > 0 && later.totals.late_stops <= before.totals.late_stops &&
         later.totals.driving <= before.totals.driving + exact_tolerance +
                                     (may_idle ? 0 : driving_per_second_aboard * saved);
}

void wait_empty(const Instance& instance, const PlannedRoute& planned, TimedRoute& timed) {
  const Problem& problem = instance.problem;
  if (!instance.units.are_physical || waiting_aboard(problem, timed) < shortest_hold) return;
  const bool is_uncertain = instance.roads[problem.vehicles[timed.vehicle].profile] != nullptr;
  for (std::size_t k = is_uncertain ? 1 : 0; k <= margins_left.size(); ++k) {
    const PlannedRoute held =
        with_holds(instance, planned, timed, k == 0 ? 0 : margins_left[k - 1]);
    if (held == planned) return;
    TimedRoute later = check_route(instance, held, exact_tolerance);
    if (!is_as_safe(later, timed) || !is_worth_it(problem, later, timed)) continue;
    timed = std::move(later);
    return;
  }
}

/// By bisection, to the second. The cost must not rise.
void start_towards_usual(const Instance& instance, PlannedRoute& planned, TimedRoute& timed) {
  const double cost = timed.totals.cost;
  Seconds too_late = instance.usual_start + 1;
  PlannedRoute later = planned;
  for (later.start = instance.usual_start; *later.start > *planned.start;
       later.start = std::floor((*planned.start + too_late) / 2)) {
    TimedRoute driven = check_route(instance, later, exact_tolerance);
    if (is_as_safe(driven, timed) && driven.totals.cost <= cost + exact_tolerance) {
      planned.start = later.start;
      timed = std::move(driven);
    } else {
      too_late = *later.start;
    }
  }
}

}  // namespace

TimedRoute with_work_put_off(const Instance& instance, PlannedRoute planned, TimedRoute timed) {
  if (!timed.violations.empty()) return timed;
  // A route that starts later than it may is tied to its time by a window.
  const bool is_adrift =
      *planned.start < instance.problem.vehicles[planned.vehicle].shift.start + 1;
  if (instance.calendar.counts_from_epoch && is_adrift)
    start_towards_usual(instance, planned, timed);
  wait_empty(instance, planned, timed);
  return timed;
}

}  // namespace tideway::planning
