#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "solver/problem/problem.hpp"
#include "solver/route/caution.hpp"
#include "solver/route/route_node.hpp"
#include "solver/route/vehicle_evaluator.hpp"
#include "solver/rules/on_board.hpp"
#include "solver/rules/parts.hpp"
#include "solver/rules/rule_set.hpp"
#include "solver/rules/setup.hpp"

namespace tideway::planning {

/// A problem, its matrices and an objective, arranged for evaluating routes. It refers to the
/// problem and the matrices, which must outlive it, and is shared by all threads.
class Model {
 public:
  Model(const Problem& problem, std::span<const TravelMatrix> matrices, const Objective& objective);
  Model(const Problem& problem, std::span<const TravelMatrix> matrices)
      : Model(problem, matrices, problem.objective) {}
  /// The same model over corrected matrices. It keeps the rates, so that costs stay comparable.
  Model(const Model& original, std::span<const TravelMatrix> corrected);
  Model& operator=(const Model&) = delete;

  const Problem& problem() const { return problem_; }
  std::span<const TravelMatrix> matrices() const { return matrices_; }
  const RuleSet& rules() const { return rules_; }
  Features features() const { return features_; }
  bool uses(Feature feature) const { return features_.has(feature); }
  std::size_t dimensions() const { return problem_.dimensions; }

  const VehicleEvaluator& evaluator(VehicleId vehicle) const { return evaluators_[vehicle]; }
  /// The vehicles of each kind.
  const std::vector<std::vector<VehicleId>>& kinds() const { return kinds_; }

  const Stop& stop(StopId stop) const { return problem_.stops[stop]; }
  const Order& order(OrderId order) const { return problem_.orders[order]; }
  OrderId order_of(StopId stop) const { return order_of_[stop]; }
  const double* delivery(StopId stop) const {
    return amounts_.data() + 2 * stop.index() * dimensions();
  }
  const double* pickup(StopId stop) const { return delivery(stop) + dimensions(); }

  /// Whether no rule keeps the order from the vehicle outright, as a lack of skills does.
  bool may_serve(const VehicleEvaluator& evaluator, OrderId order) const {
    return !uses(Feature::eligibility) ||
           may_serve_[evaluator.kind * problem_.orders.size() + order.index()];
  }
  /// Which rule does, or `none`.
  Obstacle ineligibility(VehicleId vehicle, OrderId id) const;
  const Cargo& cargo() const { return cargo_; }

  const Caution& caution() const { return caution_; }
  /// For the corrections of a review, before any route is made.
  Caution& caution() { return caution_; }

  /// What leaving the order out weighs: being on board above priority, priority above tasks.
  /// The first part of a split job bears the weight of all.
  std::int64_t worth(OrderId order) const { return worths_[order]; }

  /// The node for a stop, or for a reload, when the vehicle comes from `previous`.
  [[gnu::always_inline]] RouteNode node_at(const VehicleEvaluator& evaluator, StopId id,
                                           const RouteNode& previous) const {
    return node_at(evaluator, id, previous, features_);
  }
  [[gnu::always_inline]] RouteNode node_at(const VehicleEvaluator& evaluator, StopId id,
                                           const RouteNode& previous, Features used) const {
    if (used.has(Feature::reloads) && !id.valid()) return reload_node(evaluator);
    const Stop& at = stop(id);
    RouteNode node{.stop = id, .place = at.place, .windows = &at.windows, .work = at.work.service};
    if (used.has(Feature::varying_work))
      node.work = work_at(at, *evaluator.vehicle, previous.place);
    if (used.has(Feature::soft_windows) && at.soft_window) node.soft_window = &*at.soft_window;
    if (used.has(Feature::parts) && share_a_visit(problem_, previous.stop, id)) {
      return {.stop = id, .place = at.place, .windows = &always_open_};
    }
    return node;
  }
  RouteNode start_node(const VehicleEvaluator& evaluator) const {
    return {.place = located(evaluator, evaluator.vehicle->start),
            .windows = &evaluator.shift,
            .work = evaluator.vehicle->loading_time};
  }
  RouteNode end_node(const VehicleEvaluator& evaluator) const {
    return {.place = located(evaluator, evaluator.vehicle->end), .windows = &evaluator.shift};
  }

  /// All parts of the order's job; the order alone if it is not a part.
  IdRange<OrderId> parts_of(OrderId id) const { return planning::parts_of(problem_, id); }

 private:
  Model(const Model&) = default;

  void add_evaluators(const Objective& objective);
  void add_eligibility();
  static RouteNode reload_node(const VehicleEvaluator& evaluator);

  /// An open end becomes the place just beyond the matrix, so that tables can be indexed by it.
  static PlaceId located(const VehicleEvaluator& evaluator, PlaceId place) {
    return std::min(place, PlaceId(evaluator.matrix->size()));
  }

  const Problem& problem_;
  std::span<const TravelMatrix> matrices_;
  RuleSet rules_;
  Features features_;
  Cargo cargo_;
  IdVector<VehicleId, VehicleEvaluator> evaluators_;
  std::vector<std::vector<VehicleId>> kinds_;
  IdVector<StopId, OrderId> order_of_;
  std::vector<double> amounts_;
  std::vector<bool> may_serve_;

  IdVector<OrderId, std::int64_t> worths_;
  Windows always_open_;
  Caution caution_;
};

}  // namespace tideway::planning
