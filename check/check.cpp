#include "check/check.hpp"

#include <algorithm>
#include <cassert>

#include <tbb/parallel_for.h>

#include "check/route_checks.hpp"

namespace tideway::planning {
namespace {

using Kind = TimedStep::Kind;

std::vector<TimedStep> steps_of(const Problem& problem, const PlannedRoute& route) {
  const Vehicle& vehicle = problem.vehicles[route.vehicle];
  std::vector<TimedStep> steps{{.kind = Kind::start, .place = vehicle.start}};
  for (const PlannedStep& step : route.steps) {
    switch (step.kind) {
      case PlannedStep::Kind::task:
        steps.push_back({Kind::task, step, problem.stops[step.stop].place});
        break;
      case PlannedStep::Kind::reload:
        steps.push_back(
            {Kind::reload, step, vehicle.reload ? vehicle.reload->place : vehicle.start});
        break;
      case PlannedStep::Kind::rest:
        steps.push_back({Kind::rest, step});
        break;
    }
  }
  steps.push_back({.kind = Kind::end, .place = vehicle.end});
  return steps;
}

/// By bisection, which needs nothing but that leaving later never arrives earlier.
Seconds latest_harmless_start(const RouteCheck& untimed) {
  constexpr int halvings = 48;
  const auto timed = [&](Seconds start) {
    RouteCheck check = untimed;
    check.tolerance = rounding_slack;
    check_times(check, start);
    return check.route;
  };
  const auto count = [](const TimedRoute& route, Cause cause) {
    return std::ranges::count(route.violations, cause, &Violation::cause);
  };
  Seconds harmless = std::max(untimed.vehicle.shift.start, untimed.release_of_trip(0));
  const TimedRoute earliest = timed(harmless);
  const Seconds end = earliest.steps.back().arrival;
  Seconds harmful = end;
  for (int k = 0; k < halvings; ++k) {
    const Seconds middle = (harmless + harmful) / 2;
    const TimedRoute later = timed(middle);
    const bool is_harmless = later.steps.back().arrival <= end &&
                             count(later, Cause::delay) <= count(earliest, Cause::delay);
    (is_harmless ? harmless : harmful) = middle;
  }
  return harmless;
}

RouteCheck checked_on_paper(const Instance& instance, const PlannedRoute& route,
                            Seconds tolerance) {
  assert(route.vehicle.index() < instance.problem.vehicles.size() && tolerance >= 0);
  RouteCheck check{instance,
                   instance.problem.vehicles[route.vehicle],
                   tolerance,
                   {route.vehicle, steps_of(instance.problem, route)},
                   route.paths};
  check_cargo(check);
  check_times(check, route.start ? *route.start : latest_harmless_start(check));
  price_route(check);
  return check;
}

}  // namespace

std::string RouteCheck::name_of(const TimedStep& step) const {
  if (step.kind == Kind::task) return instance.name_of(step.planned.stop);
  if (step.kind == Kind::rest) {
    return fmt::format("break {}", instance.vehicles[route.vehicle].breaks[step.planned.rest].id);
  }
  if (step.kind == Kind::reload) return "its reload";
  return step.kind == Kind::start ? "its start" : "its end";
}

Share RouteCheck::goods_of(const TimedStep& step) const {
  assert(step.kind == Kind::task);
  const Stop& stop = instance.problem.stops[step.planned.stop];
  return step.planned.share.value_or(Share{stop.delivery, stop.pickup});
}

Seconds RouteCheck::release_of_trip(std::size_t depot) const {
  assert(route.steps[depot].kind == Kind::start || route.steps[depot].kind == Kind::reload);
  Seconds release = -never;
  for (const TimedStep& step : std::span(route.steps).subspan(depot + 1)) {
    if (step.kind == Kind::reload) break;
    if (step.kind != Kind::task) continue;
    release = std::max(release, instance.problem.order_of(step.planned.stop).release);
  }
  return release;
}

TimedRoute check_on_paper(const Instance& instance, const PlannedRoute& route, Seconds tolerance) {
  return checked_on_paper(instance, route, tolerance).route;
}

TimedRoute check_route(const Instance& instance, const PlannedRoute& route, Seconds tolerance) {
  RouteCheck check = checked_on_paper(instance, route, tolerance);
  simulate_days(check);
  return std::move(check.route);
}

Timetable check_plan(const Instance& instance, const Plan& plan, Seconds tolerance) {
  std::vector<TimedRoute> routes(plan.routes.size());
  tbb::parallel_for(std::size_t{0}, routes.size(), [&](std::size_t k) {
    routes[k] = check_route(instance, plan.routes[k], tolerance);
  });
  return check_coverage(instance, plan, std::move(routes));
}

}  // namespace tideway::planning
