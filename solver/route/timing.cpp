#include "solver/route/timing.hpp"

#include <cassert>
#include <cmath>

#include "solver/route/path_choice.hpp"
#include "solver/route/walk.hpp"

namespace tideway::planning {
namespace {

struct Patience {
  /// Starts that lie closer together than the range of starts divided by this are skipped.
  double starts;
  std::size_t break_placements;
  /// Whether starts at the edges of windows may be skipped as well.
  bool skips_edges = false;
};

constexpr Patience patience_with_few_bends{32, 6};
constexpr Patience patience_with_many_bends{4, 6};
constexpr Patience patience_with_soft_windows{3, 6, true};
constexpr Patience patience_for_a_plan{100'000, 100};

/// Carries a start just past the bend that it aims at, in spite of rounding.
constexpr Seconds nudge = 1e-7;
constexpr double equal_costs = 1e-7;

/// The share of what its legs cost that a route may pay for a cushion.
constexpr double price_of_caution = 0.01;

/// Whether a later start can mend what stopped a walk.
bool may_pass_later(Obstacle obstacle) {
  return obstacle == Obstacle::none || obstacle >= Obstacle::waiting;
}

Seconds earliest_start(const Route& route) {
  return std::max(route.evaluator().vehicle->shift.start, route.nodes().front().not_before);
}

class StartSearch {
 public:
  explicit StartSearch(const Route& route) : route_(route), evaluator_(route.evaluator()) {
    const Seconds earliest = earliest_start(route);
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
      if (!holds.empty()) scan({break_legs, holds}, patience);
      scan({break_legs, {}}, patience);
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
  void scan(const Pauses& pauses, Patience patience) {
    assert(starts_.start <= starts_.end);
    const bool is_bounded = patience.skips_edges && starts_.end < unlimited / 2;
    const Seconds last_useful =
        is_bounded ? starts_.end : std::min(starts_.end, evaluator_.matrix->last_change());
    const Seconds stride = std::max(0.0, last_useful - starts_.start) / patience.starts;
    for (Seconds start = starts_.start;;) {
      Walk walk(route_, start);
      const Obstacle found = walk.run(pauses);
      consider(walk, found, start, pauses);
      if (!may_pass_later(found) || start >= starts_.end || !late_start_can_pay()) return;
      const Clock& clock = walk.clock();
      // Without waiting, the feasible starts may be few, so none is skipped until one is found.
      const Seconds least = found == Obstacle::waiting ? 0 : stride;
      const Seconds step = std::min(std::max(clock.to_edge, patience.skips_edges ? least : 0),
                                    std::max(clock.to_bend, least));
      if (start + step > unlimited / 2) return;
      start = std::min(starts_.end, std::nextafter(start + step + nudge, never));
    }
  }

  void consider(const Walk& walk, Obstacle found, Seconds start, const Pauses& pauses) {
    if (found != Obstacle::none) {
      if (best_.obstacle != Obstacle::none) best_.obstacle = std::max(best_.obstacle, found);
      return;
    }
    if (best_.obstacle == Obstacle::none && !improves(walk, start)) return;
    best_.obstacle = Obstacle::none;
    best_.cost = walk.cost();
    best_.start = start;
    best_.end = walk.clock().time;
    best_.penalties = walk.penalties();
    best_.break_legs.assign(pauses.break_legs.begin(), pauses.break_legs.end());
    best_.holds.assign(pauses.holds.begin(), pauses.holds.end());
  }

  bool improves(const Walk& walk, Seconds start) const {
    const double margin = equal_costs + 1e-14 * std::abs(best_.cost);
    const double saving = best_.cost - walk.cost();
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
  if (evaluator.has_patience) return patience_for_a_plan;
  if (evaluator.uses(Feature::soft_windows)) return patience_with_soft_windows;
  return evaluator.matrix->kind() == TravelMatrix::Kind::piecewise ? patience_with_many_bends
                                                                   : patience_with_few_bends;
}

/// Moves the start if the route stays feasible and costs less than `most`.
bool move_start(const Route& route, Timing& timing, Seconds start, double most) {
  Walk walk(route, start);
  if (start < earliest_start(route) ||
      walk.run({timing.break_legs, timing.holds}) != Obstacle::none || walk.cost() >= most) {
    return false;
  }
  timing.start = start;
  timing.end = walk.clock().time;
  timing.cost = walk.cost();
  return true;
}

/// A late start that only just makes a deadline misses it every other day, and gains nothing.
void cushion_start(const Route& route, Timing& timing) {
  const VehicleEvaluator& evaluator = route.evaluator();
  const Seconds cushion = route.model().problem().prefers_safety ? 10 * seconds_per_minute : 0;
  if (cushion == 0 || evaluator.matrix->is_constant()) return;
  const double most = timing.cost + price_of_caution * route.price_of_legs();
  for (const double share : {1.0, 0.5, 0.25}) {
    const Seconds start =
        std::max(earliest_start(route), route.nodes().front().latest_arrival - share * cushion);
    if (start >= timing.start || move_start(route, timing, start, most)) return;
  }
}

/// Moves the start to the cheaper of the whole seconds beside it, if either is feasible.
void round_start(const Route& route, Timing& timing) {
  const Seconds below = std::floor(timing.start + rounding_slack);
  const Seconds above = std::ceil(timing.start - rounding_slack);
  const bool is_rounded = move_start(route, timing, below, never);
  move_start(route, timing, above, is_rounded ? timing.cost - equal_costs : never);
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
  search.run(patience_for_a_plan);
  Timing& timing = search.best();
  if (!route.evaluator().vehicle->leaves_at_once) {
    cushion_start(route, timing);
    if (route.model().problem().prefers_whole_seconds) round_start(route, timing);
  }
  return std::move(timing);
}

PlannedRoute planned_route(const Route& route) {
  const bool chooses_paths = route.evaluator().chooses_paths;
  const Timing timing = chooses_paths
                            ? Timing{.obstacle = Obstacle::none, .start = earliest_start(route)}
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
