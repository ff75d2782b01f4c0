#include "check/plan_mode/plan_mode.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>

#include "base/core/error.hpp"
#include "check/check.hpp"
#include "check/plan_mode/begin_times.hpp"
#include "check/plan_mode/step_violations.hpp"
#include "check/route_checks.hpp"

namespace tideway::planning {
namespace {

/// In traffic a leg's time depends on the times that are chosen. They are chosen again until the
/// legs have changed by less than `settled` in all, or so many times.
constexpr int most_rounds = 12;
constexpr Seconds settled = 0.1;

/// A shorter wait comes from starting on a whole second.
constexpr Seconds least_meant_wait = 1;

/// Times one route after another. The checker drives them, but it would wait for every window. So
/// it is given a copy of the instance, in which each window opens just when work is to begin.
class GivenRouteTimer {
 public:
  explicit GivenRouteTimer(const Instance& instance) : instance_(instance), lenient_(instance) {}

  TimedRoute time(const GivenRoute& given) {
    PlannedRoute first_guess = given.route;
    first_guess.start = std::max(instance_.problem.vehicles[given.route.vehicle].shift.start,
                                 instance_.usual_start);
    TimedRoute route = check_on_paper(instance_, first_guess, exact_tolerance);
    std::optional<TimedRoute> best;
    for (int round = 0; round < most_rounds; ++round) {
      const std::vector<Appointment> appointments = appointments_of(given, route);
      route = drive(
          given, appointments,
          choose_begin_times(appointments, -instance_.calendar.offset(), instance_.usual_start));
      const bool is_settled = have_same_legs(appointments, appointments_of(given, route));
      if (!best || faults_of(given, route) <= faults_of(given, *best)) best = route;
      if (is_settled) break;
    }
    require_bounds(given, *best);
    return std::move(*best);
  }

 private:
  RouteCheck check_of(const TimedRoute& route) const {
    return {instance_, instance_.problem.vehicles[route.vehicle], exact_tolerance, route};
  }

  /// With the legs and the work as they were when the route was driven last.
  std::vector<Appointment> appointments_of(const GivenRoute& given, const TimedRoute& route) const {
    const RouteCheck check = check_of(route);
    std::vector<Appointment> appointments;
    std::size_t last_place = 0;
    Seconds worked = 0;
    for (const TimedStep& step : route.steps) {
      const std::size_t position = appointments.size();
      const Seconds driven = route.steps[last_place].driving;
      const bool is_rest = step.kind == TimedStep::Kind::rest;
      appointments.push_back({worked + (is_rest ? driven : step.driving), 0,
                              windows_of(instance_, route.vehicle, step), given.bounds[position]});
      worked += step.setup + step.service;
      if (is_rest) continue;
      while (++last_place < position) appointments[last_place].leeway = step.driving - driven;
      last_place = position;
      if (step.kind == TimedStep::Kind::start || step.kind == TimedStep::Kind::reload) {
        TimeRange& bounds = appointments.back().bounds;
        bounds.start =
            std::max(bounds.start, std::min(check.release_of_trip(position), bounds.end));
      }
    }
    return appointments;
  }

  static bool have_same_legs(std::span<const Appointment> a, std::span<const Appointment> b) {
    return std::ranges::equal(a, b, [](const Appointment& one, const Appointment& other) {
      return std::abs(one.offset - other.offset) < settled;
    });
  }

  TimedRoute drive(const GivenRoute& given, std::span<const Appointment> appointments,
                   std::span<const Seconds> begins) {
    PlannedRoute planned = given.route;
    planned.start = std::max(std::floor(begins.front()),
                             std::min(begins.front(), appointments.front().bounds.start));
    for (std::size_t k = 0; k < planned.steps.size(); ++k) {
      PlannedStep& step = planned.steps[k];
      const Seconds begin = begins[k + 1];
      const Seconds closes = nearest_window(appointments[k + 1].windows, begin).end;
      if (step.kind == PlannedStep::Kind::rest) {
        lenient_.problem.vehicles[planned.vehicle].breaks[step.rest].windows =
            Windows(TimeRange{begin, closes});
      } else if (step.kind == PlannedStep::Kind::task) {
        lenient_.problem.stops[step.stop].windows = Windows(TimeRange{-unlimited, closes});
        step.wait_until = begin;
      }
    }
    TimedRoute route = check_route(lenient_, planned, tolerance_of_files(instance_));
    TimedStep& end = route.steps.back();
    end.waiting = std::max(0.0, given.bounds.back().start - end.arrival);
    for (TimedStep& step : route.steps) {
      if (step.waiting < least_meant_wait) step.planned.wait_until.reset();
    }
    list_violations_by_step(instance_, route);
    return route;
  }

  /// The position of the first step that begins outside its bounds, or the number of steps.
  std::size_t first_out_of_bounds(const GivenRoute& given, const TimedRoute& route) const {
    const Seconds tolerance = tolerance_of_files(instance_);
    std::size_t position = 0;
    for (const auto [from, to] : given.bounds) {
      const Seconds begin = route.steps[position].work_begins();
      if (begin < from - tolerance || begin > to + tolerance) break;
      ++position;
    }
    return position;
  }

  /// Whether a bound is broken, and the whole seconds by which the windows are missed.
  std::pair<bool, Seconds> faults_of(const GivenRoute& given, const TimedRoute& route) const {
    Seconds missed = 0;
    for (const Violation& violation : route.violations) missed += violation.duration;
    return {first_out_of_bounds(given, route) < route.steps.size(), std::round(missed)};
  }

  void require_bounds(const GivenRoute& given, const TimedRoute& route) const {
    const std::size_t position = first_out_of_bounds(given, route);
    if (position == route.steps.size()) return;
    throw InputError(
        "{}: {} cannot keep every service_at, service_after and service_before of its steps, as "
        "they leave too little time; loosen that of {}, or one near it",
        instance_.name, instance_.name_of(route.vehicle),
        check_of(route).name_of(route.steps[position]));
  }

  const Instance& instance_;
  Instance lenient_;
};

}  // namespace

Timetable time_given_routes(const Instance& instance, const Monitor& monitor) {
  assert(instance.given_routes);
  const Problem& problem = instance.problem;
  GivenRouteTimer timer(instance);
  Plan plan;
  std::vector<TimedRoute> routes;
  IdVector<StopId, bool> is_served(problem.stops.size());
  for (const GivenRoute& given : *instance.given_routes) {
    monitor.throw_if_cancelled();
    plan.routes.push_back(given.route);
    routes.push_back(timer.time(given));
    for (const PlannedStep& step : given.route.steps) {
      if (step.kind == PlannedStep::Kind::task) is_served[step.stop] = true;
    }
  }
  for (const OrderId id : problem.orders.ids()) {
    const Order& order = problem.orders[id];
    if (!is_served[order.first] || !is_served[order.last]) plan.unassigned.push_back({id});
  }
  Timetable timetable = check_coverage(instance, plan, std::move(routes));
  // A shipment of which one stop is served has been reported under `precedence`.
  std::erase_if(timetable.violations,
                [](const Violation& violation) { return violation.cause == Cause::duplicate; });
  return timetable;
}

}  // namespace tideway::planning
