#include <algorithm>
#include <cassert>
#include <set>

#include <fmt/format.h>

#include "check/route_checks.hpp"

namespace tideway::planning {
namespace {

using Kind = TimedStep::Kind;

bool is_job(const RouteCheck& check, const TimedStep& step) {
  return step.kind == Kind::task &&
         !check.instance.problem.order_of(step.planned.stop).is_shipment();
}

/// What is loaded at the start or at a reload: the deliveries of the jobs up to the next reload.
Amount loaded_at(const RouteCheck& check, std::size_t depot) {
  Amount loaded(check.instance.problem.dimensions);
  for (const TimedStep& step : std::span(check.route.steps).subspan(depot + 1)) {
    if (step.kind == Kind::reload) break;
    if (is_job(check, step)) add_to(loaded, check.goods_of(step).delivery);
  }
  return loaded;
}

void check_loads(RouteCheck& check) {
  Amount load(check.instance.problem.dimensions);
  Amount collected = load;
  bool was_overloaded = false;
  for (std::size_t k = 0; k < check.route.steps.size(); ++k) {
    TimedStep& step = check.route.steps[k];
    if (step.kind == Kind::start || step.kind == Kind::reload) {
      add_to(load, std::exchange(collected, {}), -1);
      add_to(load, loaded_at(check, k));
    } else if (step.kind == Kind::task) {
      const Share goods = check.goods_of(step);
      add_to(load, goods.delivery, -1);
      add_to(load, goods.pickup);
      if (is_job(check, step)) add_to(collected, goods.pickup);
    } else if (step.kind == Kind::rest &&
               exceeds(load, check.vehicle.breaks[step.planned.rest].max_load)) {
      check.report(Cause::max_load, "carries [{:.10g}] during {}, above its max_load",
                   fmt::join(load, ", "), check.name_of(step));
    }
    step.load = load;
    const bool is_overloaded = exceeds(load, check.vehicle.capacity);
    if (is_overloaded && !was_overloaded) {
      check.report(Cause::load, "carries [{:.10g}] after {}, above its capacity of [{}]",
                   fmt::join(load, ", "), check.name_of(step),
                   fmt::join(check.vehicle.capacity, ", "));
    }
    was_overloaded = is_overloaded;
  }
}

void check_pairs_and_skills(RouteCheck& check) {
  std::set<StopId> awaited;
  for (const TimedStep& step : check.route.steps) {
    if (step.kind != Kind::task) continue;
    const StopId stop = step.planned.stop;
    const Order& order = check.instance.problem.order_of(stop);
    for (const std::uint64_t skill : order.skills) {
      if (std::ranges::count(check.vehicle.skills, skill) == 0) {
        check.report(Cause::skills, "lacks skill {} for {}", skill, check.name_of(step));
      }
    }
    if (!order.is_shipment()) continue;
    if (stop == order.first) {
      awaited.insert(order.last);
    } else if (awaited.erase(stop) == 0) {
      check.report(Cause::precedence, "makes {} without having made its pickup",
                   check.name_of(step));
    }
  }
  for (const StopId stop : awaited) {
    check.report(Cause::precedence, "makes the pickup of {}, but not that delivery after it",
                 check.instance.name_of(stop));
  }
}

void check_what_is_on_board(RouteCheck& check) {
  const Problem& problem = check.instance.problem;
  bool has_reloaded = false;
  for (const TimedStep& step : check.route.steps) {
    has_reloaded |= step.kind == Kind::reload;
    if (!is_job(check, step)) continue;
    const OrderId order = problem.stops[step.planned.stop].order;
    const auto carrier = std::ranges::find_if(problem.vehicles, [&](const Vehicle& vehicle) {
      return vehicle.on_board && std::ranges::count(*vehicle.on_board, order) > 0;
    });
    const bool has_goods = exceeds(check.goods_of(step).delivery, Amount(problem.dimensions));
    if (carrier == problem.vehicles.end()) {
      if (check.vehicle.on_board && has_goods && !has_reloaded) {
        check.report(Cause::on_board, "has not loaded the goods for {}", check.name_of(step));
      }
    } else if (&*carrier != &check.vehicle) {
      check.report(Cause::on_board, "serves {}, which another vehicle has on board",
                   check.name_of(step));
    } else if (has_reloaded) {
      check.report(Cause::on_board, "reloads before serving {}, which is on board",
                   check.name_of(step));
    }
  }
}

void check_counts(RouteCheck& check) {
  const std::vector<TimedStep>& steps = check.route.steps;
  const Vehicle& vehicle = check.vehicle;
  const std::size_t tasks = std::ranges::count(steps, Kind::task, &TimedStep::kind);
  if (tasks > vehicle.max_tasks) {
    check.report(Cause::max_tasks, "has {} tasks, above its max_tasks of {}", tasks,
                 vehicle.max_tasks);
  }
  const std::size_t trips = 1 + std::ranges::count(steps, Kind::reload, &TimedStep::kind);
  if (const std::size_t most = vehicle.reload ? vehicle.reload->max_trips : 1; trips > most) {
    check.report(Cause::max_trips, "makes {} trips, but may make only {}", trips, most);
  }
  for (std::size_t rest = 0; rest < vehicle.breaks.size(); ++rest) {
    const auto takes_it = [&](const TimedStep& step) {
      return step.kind == Kind::rest && step.planned.rest == rest;
    };
    if (std::ranges::any_of(steps, takes_it)) continue;
    check.report(Cause::missing_break, "does not take break {}",
                 check.instance.vehicles[check.route.vehicle].breaks[rest].id);
  }
}

}  // namespace

bool exceeds(const Amount& load, const Amount& limit) {
  assert(limit.size() <= load.size());
  constexpr double rounding = 1e-4;
  for (std::size_t d = 0; d < limit.size(); ++d) {
    if (load[d] > limit[d] + rounding) return true;
  }
  return false;
}

void check_cargo(RouteCheck& check) {
  check_loads(check);
  check_pairs_and_skills(check);
  check_what_is_on_board(check);
  check_counts(check);
}

}  // namespace tideway::planning
