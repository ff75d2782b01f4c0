#pragma once

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <span>
#include <vector>

#include "solver/route/duration_segment.hpp"
#include "solver/route/loads.hpp"
#include "solver/route/margin_bounds.hpp"
#include "solver/route/model.hpp"
#include "solver/route/packed_node.hpp"

namespace tideway::planning {

/// What estimates need to know of a node, when the route is driven from its planned start.
struct Milestone {
  /// From the start to the end of this node's work.
  Resources so_far;
  Seconds leave = 0;
  /// The route up to and including this node, and what remains on leaving it.
  DurationSegment head;
  DurationSegment tail;
  /// How much later the next node is reached per second of leaving this one later.
  double slope = 1;
};

/// The route evaluator: one vehicle's stops, with their exact price, and the bounds and sums from
/// which a change is judged in constant time. Every constraint is enforced by `assign` alone.
/// Position 0 is the start, the stops follow, and the last position is the end.
class Route {
 public:
  /// An empty route, which is always feasible and costs nothing.
  Route(const Model& model, VehicleId vehicle);

  /// Checks and prices a sequence. After an obstacle the route must be assigned again before use.
  Obstacle assign(VehicleId vehicle, std::span<const StopId> stops);

  /// Works out the milestones and packed nodes, which a route that is only priced does without.
  void prepare();

  const Model& model() const { return *model_; }
  const VehicleEvaluator& evaluator() const { return *evaluator_; }
  VehicleId vehicle() const { return evaluator_->id; }
  const std::vector<StopId>& stops() const { return stops_; }
  bool empty() const { return stops_.empty(); }
  std::span<const RouteNode> nodes() const { return nodes_; }
  const Loads& loads() const { return loads_; }

  /// The last position at which a vehicle that starts at once has to wait; 0 if there is none.
  std::size_t last_wait() const { return last_wait_; }

  /// When the shift and the releases of the first trip let the route start.
  Seconds earliest_start() const {
    return std::max(evaluator_->vehicle->shift.start, nodes_.front().not_before);
  }

  double cost() const { return cost_; }
  /// The part of the cost that is the price of margins which are too small.
  double risk() const { return risk_; }

  /// Only where the problem has margins.
  const MarginBounds& margins(std::size_t position) const {
    assert(position < margins_.size());
    return margins_[position];
  }

  const Milestone& milestone(std::size_t position) const {
    assert(is_prepared_ && position < nodes_.size());
    return milestones_[position];
  }
  const Milestone& totals() const { return milestone(nodes_.size() - 1); }
  std::span<const PackedNode> packed_nodes() const {
    assert(is_prepared_);
    return {packed_nodes_.data(), nodes_.size()};
  }
  /// Of the leg that leads to a position, at the planned time.
  Seconds driving_to(std::size_t position) const {
    return milestone(position).so_far.driving - milestone(position - 1).so_far.driving;
  }
  /// The price by the milestones, from which the estimate of a change is counted.
  double estimated_cost() const {
    assert(is_prepared_);
    return estimated_cost_;
  }
  double cost_beyond_estimate() const { return std::max(0.0, cost_ - estimated_cost_); }

  /// At its best start; 0 unless duty is priced or capped. A detour may use it up for nothing.
  Seconds waiting() const { return evaluator_->minds_duty ? totals().head.waiting() : 0; }

  /// What its legs cost, without what is fixed or is spent at stops.
  double price_of_legs() const;

  /// The position of a stop of this route.
  std::size_t position_of(StopId stop) const;

  /// The position of the start or the reload that precedes a leg.
  std::size_t trip_start(std::size_t leg) const;

  /// Member by member, which is several times as quick as three moves. Searches swap at each step.
  void swap(Route& other) noexcept;

 private:
  Obstacle time_and_price();
  Obstacle time_and_price_under_rules();
  void lay_out();
  Obstacle bound_forward();
  void bound_backward();
  void bound_punctually();
  void add_up(Features used);
  void add_duration_segments();

  const Model* model_;
  const VehicleEvaluator* evaluator_ = nullptr;
  std::vector<RouteNode> nodes_;
  Loads loads_;
  std::vector<StopId> stops_;
  /// These two never shrink, which saves filling them again.
  std::vector<Milestone> milestones_;
  std::vector<PackedNode> packed_nodes_;
  std::vector<MarginBounds> margins_;
  std::size_t last_wait_ = 0;
  bool is_prepared_ = false;
  double cost_ = 0;
  double risk_ = 0;
  double estimated_cost_ = 0;
  Seconds start_ = 0;
};

}  // namespace tideway::planning
