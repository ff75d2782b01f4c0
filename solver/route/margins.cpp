#include "solver/route/margins.hpp"

#include <algorithm>
#include <cassert>

#include "solver/route/parameters.hpp"
#include "solver/rules/margins.hpp"

namespace tideway::planning {
namespace {

/// A node as a walk with drift reaches it.
struct DriftingArrival {
  std::size_t position;
  /// From the timetable's arrival to the end of the window that it meets. Unlimited at a reload.
  Seconds slack;
  Drift drift;
  Drift on_leaving;
  const std::optional<Caution::Demand>& demand;

  /// Negative if the margin is too small.
  Seconds spare() const {
    return demand && slack < unlimited / 2 ? slack - demand->margin_for(drift) : unlimited;
  }
};

/// Drives a leg with the breaks from `first` up to `last`, and gives the drift at its end.
std::optional<Drift> drive_with_drift(const Route& route, Walk& walk, const Drift& before,
                                      std::size_t leg, std::size_t first, std::size_t last) {
  const VehicleEvaluator& evaluator = route.evaluator();
  const Seconds left = walk.clock().time;
  const Seconds driven = walk.driving();
  if (!walk.drive(leg, first, last)) return std::nullopt;
  const Seconds driving = walk.driving() - driven;
  const Drift drift = before + route.model().caution().of_leg(evaluator, driving, left);
  if (first == last) return drift;
  // A vehicle that arrives before its break may begin waits for it, and so catches up.
  Seconds waited = walk.clock().time - left - driving;
  for (std::size_t k = first; k < last; ++k) waited -= evaluator.vehicle->breaks[k].service;
  return waited > rounding_slack ? drift.after_wait(waited) : drift;
}

/// Walks the route, and hands each node behind the start to `visit`. False if the predicted times
/// themselves miss a window.
[[gnu::flatten]] bool walk_with_drift(const Route& route, Seconds start, const Pauses& pauses,
                                      const auto& visit) {
  const VehicleEvaluator& evaluator = route.evaluator();
  const Caution& caution = route.model().caution();
  const std::span<const RouteNode> nodes = route.nodes();
  Walk walk(route, start);
  if (walk.serve(0) != Obstacle::none) return false;
  Drift drift;
  std::size_t taken = 0;
  for (std::size_t position = 1; position < nodes.size(); ++position) {
    const std::size_t first = taken;
    while (taken < pauses.break_legs.size() && pauses.break_legs[taken] == position - 1) ++taken;
    const auto arrived = drive_with_drift(route, walk, drift, position - 1, first, taken);
    if (!arrived) return false;

    const RouteNode& node = nodes[position];
    const Seconds arrival = walk.clock().time;
    const Seconds hold = pauses.holds.empty() ? -unlimited : pauses.holds[position];
    const TimeRange window = evaluator.window_of(node, std::max(arrival, hold));
    const Obstacle found = walk.serve(position, hold);
    if (found != Obstacle::none && found != Obstacle::waiting) return false;
    drift = arrived->after_wait(std::max(window.start, hold) - arrival) + caution.of_work(node);
    const bool is_reload = node.is_depot() && position + 1 < nodes.size();
    visit(DriftingArrival{position, is_reload ? unlimited : window.end - arrival, *arrived, drift,
                          caution.demand(evaluator, node)});
  }
  return true;
}

/// Goes backwards, and keeps the tighter of a node's own deadline and the tightest behind it. Waits
/// on the way are ignored. They can only make a vehicle later, so the bound errs towards hope, and
/// pricing the changed route tells the truth.
void find_tightest_deadlines(const Route& route, std::vector<MarginBounds>& bounds) {
  const VehicleEvaluator& evaluator = route.evaluator();
  const Caution& caution = route.model().caution();
  const std::span<const RouteNode> nodes = route.nodes();
  TightestDeadline tightest;
  for (std::size_t position = nodes.size() - 1; position > 0; --position) {
    const RouteNode& node = nodes[position];
    bounds[position].tightest = tightest;
    tightest.latest -= node.work;
    tightest.to_come = caution.of_work(node) + tightest.to_come;

    const auto& demand = caution.demand(evaluator, node);
    if (demand && (!node.is_depot() || position + 1 == nodes.size())) {
      const Seconds closes = evaluator.window_of(node, node.earliest_leave - node.work).end;
      const TightestDeadline own{
          closes - demand->correction + bounds[position].shortfall, {}, demand->z};
      const Drift& so_far = bounds[position - 1].on_leaving;
      if (own.latest_for(so_far) < tightest.latest_for(so_far)) tightest = own;
    }
    if (tightest.latest > unlimited / 2) continue;
    const Seconds leave =
        evaluator.latest_departure(nodes[position - 1].place, node.place, tightest.latest);
    tightest.to_come = caution.of_leg(evaluator, tightest.latest - leave, leave) + tightest.to_come;
    tightest.latest = leave;
  }
  bounds.front().tightest = tightest;
}

}  // namespace

void bound_margins(const Route& route, std::vector<MarginBounds>& bounds) {
  bounds.assign(route.nodes().size(), {});
  if (route.empty()) return;
  walk_with_drift(route, route.earliest_start(), {}, [&](const DriftingArrival& arrival) {
    bounds[arrival.position].on_leaving = arrival.on_leaving;
    bounds[arrival.position].shortfall = std::max(0.0, -arrival.spare());
  });
  find_tightest_deadlines(route, bounds);
}

double price_of_risk(const Route& route, Seconds start, const Pauses& pauses) {
  if (!route.evaluator().uses(Feature::margins)) return 0;
  double weight = 0;
  walk_with_drift(route, start, pauses, [&](const DriftingArrival& arrival) {
    weight += weight_of_shortfall(-arrival.spare());
  });
  return weight * route.evaluator().rates.per_risky_stop;
}

double expected_misses(const Route& route, Seconds start, const Pauses& pauses) {
  double misses = 0;
  walk_with_drift(route, start, pauses, [&](const DriftingArrival& arrival) {
    misses += arrival.drift.chance_beyond(arrival.slack);
  });
  return misses;
}

SafeStarts::SafeStarts(const Route& route, const Pauses& pauses) : route_(route), pauses_(pauses) {
  const auto note = [&](std::size_t position, Seconds shortfall) {
    if (shortfall <= rounding_slack) return;
    price_ += weight_of_shortfall(shortfall) * route.evaluator().rates.per_risky_stop;
    excused_.resize(route.nodes().size());
    excused_[position] = shortfall + timing_parameters.nearly_safest;
  };
  if (pauses.break_legs.empty() && pauses.holds.empty()) {
    for (std::size_t k = 0; k < route.nodes().size(); ++k) note(k, route.margins(k).shortfall);
    return;
  }
  walk_with_drift(route, route.earliest_start(), pauses,
                  [&](const DriftingArrival& at) { note(at.position, -at.spare()); });
}

Seconds SafeStarts::spare_at(Seconds start) const {
  Seconds least = unlimited;
  const bool is_on_time = walk_with_drift(route_, start, pauses_, [&](const DriftingArrival& at) {
    least = std::min(least, at.spare() + (excused_.empty() ? 0 : excused_[at.position]));
  });
  return is_on_time ? least : std::min(least, -seconds_per_minute);
}

/// The route's bounds give a first guess, which is seldom far off. A second of starting earlier
/// gains about a second of margin, or less if some of it is waited away. So each step is what the
/// margin has to spare or lacks, times a growing factor. Once that overshoots, the gap is halved
/// instead.
Seconds SafeStarts::last(Seconds latest, Seconds within) const {
  const Seconds earliest = route_.earliest_start();
  const Seconds hoped = route_.margins(0).tightest.latest_for({}) - route_.nodes().front().work;
  Seconds safe = earliest;
  Seconds unsafe = never;
  Seconds probe = std::min(latest, hoped - within / 2);
  for (double stride = 1; probe > safe && unsafe - safe > within; stride *= 1.5) {
    const Seconds spare = spare_at(probe);
    (spare >= 0 ? safe : unsafe) = probe;
    if (spare >= 0 && (spare <= within || probe >= latest)) break;
    probe = std::min(latest, probe + stride * (spare - within / 2));
    if (probe <= safe || probe >= unsafe) probe = (safe + unsafe) / 2;
  }
  assert(safe <= std::max(latest, earliest));
  return safe;
}

}  // namespace tideway::planning
