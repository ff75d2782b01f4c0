#pragma once

#include <cassert>
#include <cstddef>
#include <optional>

#include "solver/route/route.hpp"

namespace tideway::planning {

/// A change to a route: follow it up to a node, visit other stops, and rejoin it further on. The
/// windows are judged exactly from the route's bounds and the price is estimated, both without
/// walking the rest of the route (Gmira et al., 6.1.3 and 6.2). Loads are not looked at.
class Splice {
 public:
  /// The route must be prepared.
  Splice(const Route& route, std::size_t after)
      : route_(&route),
        last_(route.nodes()[after]),
        planned_(route.milestone(after)),
        is_empty_(after == 0) {
    if (route.evaluator().uses(Feature::margins)) drift_ = route.margins(after).on_leaving;
  }

  /// False if the stop cannot be reached in time; the splice is then of no further use.
  [[gnu::always_inline]] bool visit(StopId stop, Seconds not_before = -unlimited) {
    RouteNode node = route_->model().node_at(route_->evaluator(), stop, last_);
    node.not_before = not_before;
    is_empty_ = false;
    return serve(node);
  }

  /// Begins the trip at the node that the splice starts from no sooner than `release`.
  void wait_for(Seconds release) {
    const Seconds leave = release + last_.work;
    last_.earliest_leave = std::max(last_.earliest_leave, leave);
    planned_.leave = std::max(planned_.leave, leave);
    planned_.head.no_wait_start = std::max(planned_.head.no_wait_start, leave - planned_.head.busy);
  }

  /// From the last node that was served.
  Seconds earliest_leave() const { return last_.earliest_leave; }

  struct Estimate {
    /// Of the route's cost. Exact where the vehicle needs no walk.
    double change;
    bool exceeds_a_cap;
  };

  /// Goes on with the route from `position`; nothing if that would miss a window or the shift.
  std::optional<Estimate> rejoin(std::size_t position) const { return join(*route_, position); }

  /// The same with the rest of any prepared route of the same kind of vehicle.
  ///
  /// The node at `position` is served anew, since its leg and its setup may have changed. What
  /// follows is taken from the sums of `rest`, as the whole less the part up to that node. In
  /// traffic those legs are now driven at other times. Only the first is corrected, to first order:
  /// leaving d later lengthens it by (slope - 1) · d.
  [[gnu::always_inline]] std::optional<Estimate> join(const Route& rest,
                                                      std::size_t position) const {
    assert(position > 0 && position < rest.nodes().size());
    assert(rest.evaluator().kind == route_->evaluator().kind);
    const std::span<const RouteNode> nodes = rest.nodes();
    const VehicleEvaluator& evaluator = route_->evaluator();
    if (is_empty_ && position + 1 == nodes.size())
      return Estimate{-route_->estimated_cost(), false};

    Splice joined = *this;
    if (!joined.serve(node_again(nodes[position]))) return std::nullopt;
    if (joined.last_.earliest_leave > nodes[position].latest_leave + rounding_slack) {
      return std::nullopt;
    }
    const Milestone& there = rest.milestone(position);
    Resources resources = joined.planned_.so_far + rest.totals().so_far - there.so_far;
    // The paper's penalty: a delay here lengthens or shortens the leg that follows.
    const Seconds knock_on =
        evaluator.needs_walk ? (there.slope - 1) * (joined.planned_.leave - there.leave) : 0;
    resources.driving += knock_on;
    const Seconds duty =
        evaluator.minds_duty ? joined.planned_.head.then(knock_on, there.tail).duration() : 0;
    double change = evaluator.price(resources, duty) - route_->estimated_cost();
    if (evaluator.uses(Feature::soft_windows))
      change += penalties_ + joined.lateness_in(nodes.subspan(position));
    if (evaluator.uses(Feature::margins)) change += joined.added_risk(rest.margins(position));
    return Estimate{change, evaluator.broken_cap(resources, duty) != Obstacle::none};
  }

 private:
  /// A route's own node, whose setup depends on what now precedes it.
  [[gnu::always_inline]] RouteNode node_again(const RouteNode& node) const {
    const Model& model = route_->model();
    const bool may_differ = model.uses(Feature::varying_work) || model.uses(Feature::parts);
    return may_differ && !node.is_depot() ? model.node_at(route_->evaluator(), node.stop, last_)
                                          : node;
  }

  [[gnu::always_inline]] bool serve(const RouteNode& node) {
    const VehicleEvaluator& evaluator = route_->evaluator();
    Passage leg = evaluator.drive(last_.place, node.place, last_.earliest_leave);
    const Seconds arrival = last_.earliest_leave + leg.duration;
    const TimeRange window = evaluator.window_of(node, arrival);
    if (arrival > window.end + rounding_slack) return false;

    if (evaluator.needs_walk) leg = follow_plan(node, leg);
    const Seconds work = node.is_depot() ? 0 : node.work;
    planned_.so_far = planned_.so_far + Resources{leg.duration, leg.distance, work,
                                                  evaluator.matrix_cost(last_.place, node.place)};
    last_.stop = node.stop;
    last_.place = node.place;
    last_.earliest_leave = std::max(arrival, window.start) + node.work;
    return true;
  }

  Passage follow_plan(const RouteNode& node, const Passage& earliest_leg);
  double lateness_in(std::span<const RouteNode> rest) const;
  void follow_drift(const RouteNode& node, const Passage& earliest_leg);
  double added_risk(const MarginBounds& rejoined) const;

  const Route* route_;
  RouteNode last_;
  Milestone planned_;
  double penalties_ = 0;
  /// At the earliest times, and the weight of the margins that fall short on the way.
  Drift drift_;
  float shortfalls_ = 0;
  bool is_empty_;
};

}  // namespace tideway::planning
