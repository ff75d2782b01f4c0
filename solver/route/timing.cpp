#include "solver/route/timing.hpp"

#include <cassert>
#include <cmath>
#include <optional>

#include "solver/route/final_start.hpp"
#include "solver/route/margins.hpp"
#include "solver/route/parameters.hpp"
#include "solver/route/path_choice.hpp"
#include "solver/route/walk.hpp"

namespace tideway::planning {
namespace {

/// Carries a start just past the bend that it aims at, in spite of rounding.
constexpr Seconds nudge = 1e-7;

/// Whether a later start can mend what stopped a walk.
bool may_pass_later(Obstacle obstacle) {
  return obstacle == Obstacle::none || obstacle >= Obstacle::waiting;
}

class StartSearch {
 public:
  explicit StartSearch(const Route& route) : route_(route), evaluator_(route.evaluator()) {
    const Seconds earliest = route.earliest_start();
    starts_ = {earliest, earliest};
    if (evaluator_.vehicle->leaves_at_once) return;
    starts_.end = std::max(earliest, route.nodes().front().latest_arrival);
    if (!early_start_can_pay())
      starts_.start = std::clamp(unhurried_start(), earliest, starts_.end);
  }

  void run(Patience patience) {
    std::vector<Seconds> holds;
    if (evaluator_.uses(Feature::soft_windows)) holds = holds_for_soft_windows(route_);
    const auto try_holds = [&](std::span<const std::uint32_t> break_legs) {
      if (!holds.empty()) try_starts({break_legs, holds}, patience);
      try_starts({break_legs, {}}, patience);
    };
    if (evaluator_.uses(Feature::breaks) && !evaluator_.vehicle->breaks.empty()) {
      for (const BreakLegs& legs : break_placements(route_, patience.break_placements)) {
        try_holds(legs);
      }
    } else {
      try_holds({});
    }
  }

  Timing& best() { return best_; }

 private:
  bool early_start_can_pay() const {
    return !evaluator_.allows(FastPath::no_early_start) ||
           (evaluator_.may_idle && !evaluator_.matrix->is_constant());
  }

  bool late_start_can_pay() const {
    return !evaluator_.matrix->is_constant() || !evaluator_.allows(FastPath::no_late_start) ||
           early_start_can_pay();
  }

  /// The latest start that ends the route as early as any.
  Seconds unhurried_start() const {
    const std::span<const RouteNode> nodes = route_.nodes();
    // Behind the last node at which the earliest walk waits, nothing has time to spare.
    std::size_t position = route_.last_wait();
    Seconds clock = nodes[position].earliest_leave;
    for (;; --position) {
      clock = evaluator_.latest_begin(*nodes[position].windows, clock - nodes[position].work);
      if (position == 0) return clock;
      clock = evaluator_.latest_departure(nodes[position - 1].place, nodes[position].place, clock);
    }
  }

  /// Risk outweighs all else, so the riskier starts are tried only if no safe one will do, or if
  /// they may meet a later window of some stop.
  void try_starts(const Pauses& pauses, Patience patience) {
    if (!evaluator_.uses(Feature::margins)) {
      scan(starts_, pauses, patience, 0);
      return;
    }
    const SafeStarts safe(route_, pauses);
    const Seconds last = safe.last(starts_.end, patience.safe_start_within);
    const Obstacle found =
        scan({std::min(starts_.start, last), last}, pauses, patience, safe.price());
    const bool may_be_safer = safe.price() > 0 && evaluator_.uses(Feature::several_windows);
    if (!may_pass_later(found) || (found == Obstacle::none && !may_be_safer)) return;
    if (scan({last, starts_.end}, pauses, patience, std::nullopt) == Obstacle::none &&
        found != Obstacle::none) {
      try_first_feasible({last, std::max(last, best_.start)}, pauses, patience);
    }
  }

  /// Between a start that is too early for some rule, such as a cap on duty, and one that is not.
  void try_first_feasible(TimeRange starts, const Pauses& pauses, Patience patience) {
    while (starts.length() > patience.safe_start_within) {
      const Seconds middle = (starts.start + starts.end) / 2;
      const Obstacle found = scan({middle, middle}, pauses, patience, std::nullopt);
      (found == Obstacle::none ? starts.end : starts.start) = middle;
    }
  }

  /// Finds the best start for one choice of pauses, by walking only where the price can turn.
  ///
  /// Legs are piecewise linear in their departure, and waiting takes a maximum, so every time along
  /// the route is piecewise linear in the start. The price is a weighted sum of such times, and a
  /// linear piece has its least value at an end. So the best start is an end of the range, or one
  /// at which the walk changes course: where it meets the edge of a window, or where a leg bends. A
  /// walk knows how fast its clock moves with the start (`Clock::rate`), and so how much later it
  /// would have to start to meet the next edge or bend. The scan goes straight there. Since a later
  /// departure never arrives earlier, a missed window stays missed, and ends the scan.
  ///
  /// On roads there are thousands of bends. Those nearer than `stride` are skipped, which may miss
  /// the best price but never yields a wrong one.
  ///
  /// `risk` is that of all the starts, if they share one. The result is `none` if any start is
  /// feasible, and otherwise what stopped the last.
  Obstacle scan(TimeRange starts, const Pauses& pauses, Patience patience,
                std::optional<double> risk) {
    assert(starts.start <= starts.end);
    const bool is_bounded = patience.skips_edges && starts.end < unlimited / 2;
    const Seconds last_useful =
        is_bounded ? starts.end : std::min(starts.end, evaluator_.matrix->last_change());
    const Seconds stride = std::max(0.0, last_useful - starts.start) / patience.starts;
    Obstacle result = Obstacle::unreachable;
    for (Seconds start = starts.start;;) {
      Walk walk(route_, start);
      const Obstacle found = walk.run(pauses);
      if (result != Obstacle::none) result = found;
      if (found == Obstacle::none) {
        consider(walk, start, pauses, risk ? *risk : price_of_risk(route_, start, pauses));
      } else if (best_.obstacle != Obstacle::none) {
        best_.obstacle = std::max(best_.obstacle, found);
      }
      const bool is_hurried = evaluator_.uses(Feature::margins) && found != Obstacle::none;
      if (!may_pass_later(found) || start >= starts.end || !(late_start_can_pay() || is_hurried))
        return result;
      const Clock& clock = walk.clock();
      // Without waiting, the feasible starts may be few, so none is skipped until one is found.
      const Seconds least = found == Obstacle::waiting ? 0 : stride;
      const Seconds step = std::min(std::max(clock.to_edge, patience.skips_edges ? least : 0),
                                    std::max(clock.to_bend, least));
      if (start + step > unlimited / 2) return result;
      start = std::min(starts.end, std::nextafter(start + step + nudge, never));
    }
  }

  void consider(const Walk& walk, Seconds start, const Pauses& pauses, double risk) {
    if (best_.obstacle == Obstacle::none &&
        (risk == best_.risk ? !improves(walk, start) : walk.cost() + risk >= best_.cost)) {
      return;
    }
    best_.obstacle = Obstacle::none;
    best_.cost = walk.cost() + risk;
    best_.start = start;
    best_.end = walk.clock().time;
    best_.penalties = walk.penalties();
    best_.risk = risk;
    best_.break_legs.assign(pauses.break_legs.begin(), pauses.break_legs.end());
    best_.holds.assign(pauses.holds.begin(), pauses.holds.end());
  }

  bool improves(const Walk& walk, Seconds start) const {
    const double margin = equal_costs + 1e-14 * std::abs(best_.cost);
    const double saving = best_.cost - best_.risk - walk.cost();
    const Seconds ends_later_by = walk.clock().time - best_.end;
    if (std::abs(ends_later_by) > rounding_slack) {
      return saving > margin || (saving >= -margin && ends_later_by < 0);
    }
    // Nobody sets out early only to wait, unless that is what the objective asks for.
    const bool is_later = start > best_.start + rounding_slack;
    if (is_later && !evaluator_.may_idle && !evaluator_.minds_duty &&
        walk.penalties() <= best_.penalties + margin) {
      return true;
    }
    return saving > margin || (saving >= -margin && is_later);
  }

  const Route& route_;
  const VehicleEvaluator& evaluator_;
  TimeRange starts_;
  Timing best_;
};

Patience patience_in_a_search(const VehicleEvaluator& evaluator) {
  if (evaluator.has_patience) return timing_parameters.for_a_plan;
  if (evaluator.uses(Feature::soft_windows)) return timing_parameters.with_soft_windows;
  return evaluator.matrix->kind() == TravelMatrix::Kind::piecewise
             ? timing_parameters.with_many_bends
             : timing_parameters.with_few_bends;
}

}  // namespace

Timing quick_timing(const Route& route) {
  assert(!route.empty());
  StartSearch search(route);
  search.run(patience_in_a_search(route.evaluator()));
  return std::move(search.best());
}

Timing thorough_timing(const Route& route) {
  assert(!route.empty());
  StartSearch search(route);
  search.run(patience_in_a_search(route.evaluator()));
  search.run(timing_parameters.for_a_plan);
  Timing& timing = search.best();
  settle_start(route, timing);
  return std::move(timing);
}

PlannedRoute planned_route(const Route& route) {
  const bool chooses_paths = route.evaluator().chooses_paths;
  const Timing timing = chooses_paths
                            ? Timing{.obstacle = Obstacle::none, .start = route.earliest_start()}
                            : thorough_timing(route);
  assert(timing.obstacle == Obstacle::none);
  PlannedRoute planned{route.vehicle(), timing.start};
  std::size_t rest = 0;
  for (std::size_t leg = 0; leg <= route.stops().size(); ++leg) {
    for (; rest < timing.break_legs.size() && timing.break_legs[rest] == leg; ++rest) {
      planned.steps.push_back({.kind = PlannedStep::Kind::rest, .rest = rest});
    }
    if (leg == route.stops().size()) break;
    const StopId stop = route.stops()[leg];
    PlannedStep step{stop == reload_stop ? PlannedStep::Kind::reload : PlannedStep::Kind::task,
                     stop};
    if (!timing.holds.empty() && timing.holds[leg + 1] > -unlimited) {
      step.wait_until = timing.holds[leg + 1];
    }
    planned.steps.push_back(std::move(step));
  }
  if (chooses_paths) {
    const std::optional<PathChoice> choice = choose_paths(route);
    for (const RoadPath* path : choice->paths) planned.paths.push_back(path->vertices);
  }
  return planned;
}

}  // namespace tideway::planning
