#include "check/plan_mode/step_violations.hpp"

#include <algorithm>
#include <array>
#include <set>

#include "check/check.hpp"
#include "check/plan_mode/begin_times.hpp"
#include "check/route_checks.hpp"

namespace tideway::planning {
namespace {

constexpr std::array causes_at_steps{Cause::delay,           Cause::lead_time,    Cause::load,
                                     Cause::max_tasks,       Cause::skills,       Cause::precedence,
                                     Cause::max_travel_time, Cause::max_distance, Cause::max_load};

class StepJudge {
 public:
  StepJudge(const Instance& instance, TimedRoute route)
      : check_{instance, instance.problem.vehicles[route.vehicle], tolerance_of_files(instance),
               std::move(route)} {}

  TimedRoute run() && {
    std::erase_if(check_.route.violations, [](const Violation& violation) {
      return std::ranges::count(causes_at_steps, violation.cause) > 0;
    });
    for (const TimedStep& step : check_.route.steps) {
      if (step.kind == TimedStep::Kind::task) ahead_.insert(step.planned.stop);
    }
    for (const TimedStep& step : check_.route.steps) {
      judge_time(step);
      judge_limits(step);
      if (step.kind == TimedStep::Kind::task) judge_task(step);
      ++position_;
    }
    return std::move(check_.route);
  }

 private:
  void report(Cause cause, std::string_view what, Seconds duration = 0) {
    check_.report(cause, "{} at {}", what, check_.name_of(check_.route.steps[position_]));
    check_.route.violations.back().step = position_;
    check_.route.violations.back().duration = duration;
  }

  void judge_time(const TimedStep& step) {
    const Instance& instance = check_.instance;
    const Seconds begin = step.work_begins();
    TimeRange window = nearest_window(windows_of(instance, check_.route.vehicle, step), begin);
    // Even a vehicle that leaves at once must wait until its goods are released.
    if (step.kind == TimedStep::Kind::start)
      window.end = std::max(window.end, check_.release_of_trip(position_));
    if (const Seconds early = window.start - begin; early > check_.tolerance) {
      report(Cause::lead_time, "is " + instance.duration_text(early) + " early", early);
    }
    if (const Seconds late = begin - window.end; late > check_.tolerance) {
      report(Cause::delay, "is " + instance.duration_text(late) + " late", late);
    }
  }

  void judge_limits(const TimedStep& step) {
    const Vehicle& vehicle = check_.vehicle;
    if (exceeds(step.load, vehicle.capacity)) report(Cause::load, "is above its capacity");
    if (step.kind == TimedStep::Kind::rest &&
        exceeds(step.load, vehicle.breaks[step.planned.rest].max_load)) {
      report(Cause::max_load, "is above the max_load");
    }
    if (step.driving > vehicle.max_driving + check_.tolerance) {
      report(Cause::max_travel_time, "is above its max_travel_time");
    }
    if (step.distance > vehicle.max_distance + check_.tolerance) {
      report(Cause::max_distance, "is above its max_distance");
    }
  }

  void judge_task(const TimedStep& step) {
    const StopId stop = step.planned.stop;
    const Order& order = check_.instance.problem.order_of(stop);
    if (++tasks_ > check_.vehicle.max_tasks) report(Cause::max_tasks, "is above its max_tasks");
    if (!std::ranges::includes(check_.vehicle.skills, order.skills)) {
      report(Cause::skills, "lacks a skill");
    }
    ahead_.erase(stop);
    behind_.insert(stop);
    if (!order.is_shipment()) return;
    if (stop == order.first && !ahead_.contains(order.last)) {
      report(Cause::precedence, "has no delivery to follow");
    } else if (!behind_.contains(order.first)) {
      report(Cause::precedence, "has not made the pickup");
    }
  }

  RouteCheck check_;
  std::size_t position_ = 0;
  std::size_t tasks_ = 0;
  std::set<StopId> ahead_;
  std::set<StopId> behind_;
};

}  // namespace

Windows windows_of(const Instance& instance, VehicleId vehicle, const TimedStep& step) {
  const Vehicle& rules = instance.problem.vehicles[vehicle];
  switch (step.kind) {
    case TimedStep::Kind::start:
      return Windows(
          TimeRange{rules.shift.start, rules.leaves_at_once ? rules.shift.start : unlimited});
    case TimedStep::Kind::task:
      return instance.problem.stops[step.planned.stop].windows;
    case TimedStep::Kind::rest:
      return rules.breaks[step.planned.rest].windows;
    case TimedStep::Kind::end:
      return Windows(TimeRange{-unlimited, rules.shift.end});
    case TimedStep::Kind::reload:
      break;
  }
  return {};
}

void list_violations_by_step(const Instance& instance, TimedRoute& route) {
  route = StepJudge(instance, std::move(route)).run();
}

}  // namespace tideway::planning
