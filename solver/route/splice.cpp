#include "solver/route/splice.hpp"

#include "solver/rules/margins.hpp"

namespace tideway::planning {

/// Serves the node at about the time that the route is planned for, which is usually later than
/// the earliest, and gives the leg as it is then.
Passage Splice::follow_plan(const RouteNode& node, const Passage& earliest_leg) {
  const VehicleEvaluator& evaluator = route_->evaluator();
  const bool is_same = evaluator.matrix->is_constant() || planned_.leave == last_.earliest_leave;
  Passage leg = is_same ? earliest_leg : evaluator.drive(last_.place, node.place, planned_.leave);
  const TimeRange window = evaluator.window_of(node, planned_.leave + leg.duration);
  const Seconds begin = std::min(std::max(planned_.leave + leg.duration, window.start), window.end);
  planned_.head = planned_.head.then(leg.duration, DurationSegment::of_node(window, node.work));
  planned_.leave = begin + node.work;

  if (evaluator.uses(Feature::soft_windows) && node.soft_window != nullptr) {
    // Earliness can mostly be waited out, so only the lateness that cannot be helped is counted.
    const Seconds soonest =
        std::max(last_.earliest_leave + earliest_leg.duration, node.soft_window->preferred.start);
    penalties_ += evaluator.penalty(*node.soft_window, soonest, soonest + node.work);
  }
  if (evaluator.uses(Feature::margins)) follow_drift(node, earliest_leg);
  return leg;
}

void Splice::follow_drift(const RouteNode& node, const Passage& earliest_leg) {
  const VehicleEvaluator& evaluator = route_->evaluator();
  const Caution& caution = route_->model().caution();
  const Seconds arrival = last_.earliest_leave + earliest_leg.duration;
  const TimeRange window = evaluator.window_of(node, arrival);
  drift_ = drift_ + caution.of_leg(evaluator, earliest_leg.duration, last_.earliest_leave);
  if (const auto& demand = caution.demand(evaluator, node)) {
    shortfalls_ +=
        static_cast<float>(weight_of_shortfall(arrival + demand->margin_for(drift_) - window.end));
  }
  drift_ = drift_.after_wait(window.start - arrival) + caution.of_work(node);
}

/// Counts the nodes that were served, less what the last of them lacked before, and the tightest
/// deadline behind them.
double Splice::added_risk(const MarginBounds& rejoined) const {
  const Seconds shortfall = last_.earliest_leave - rejoined.tightest.latest_for(drift_);
  return route_->evaluator().rates.per_risky_stop *
         (shortfalls_ - weight_of_shortfall(rejoined.shortfall) + weight_of_shortfall(shortfall));
}

/// A guess at the penalties that a delay causes in the rest of the route: one more late stop.
double Splice::lateness_in(std::span<const RouteNode> rest) const {
  const Seconds delay = last_.earliest_leave - rest.front().punctual_leave;
  if (delay <= rounding_slack) return 0;
  for (const RouteNode& node : rest) {
    if (node.soft_window == nullptr) continue;
    const Seconds end = node.soft_window->preferred.end + delay;
    const Seconds begin = std::max(end - node.work, node.soft_window->preferred.start);
    return route_->evaluator().penalty(*node.soft_window, begin, end);
  }
  return 0;
}

}  // namespace tideway::planning
