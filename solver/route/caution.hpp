#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "solver/route/drift.hpp"
#include "solver/route/route_node.hpp"
#include "solver/route/vehicle_evaluator.hpp"

namespace tideway::planning {

/// What the margins of a problem are worked out from: how much each leg and each service varies,
/// and how surely each deadline is to be met.
class Caution {
 public:
  /// What is asked of one deadline.
  struct Demand {
    /// The chance, in standard deviations of a normal distribution.
    double z = 0;
    /// What a review has found the margin to lack.
    Seconds correction = 0;

    Seconds margin_for(const Drift& drift) const { return drift.quantile(z) + correction; }
  };

  Caution() = default;
  Caution(const Problem& problem, std::size_t kinds);

  Drift of_leg(const VehicleEvaluator& evaluator, Seconds duration, Seconds departure) const {
    return Drift::of_leg(spreads_[evaluator.vehicle->profile], duration, departure);
  }

  /// A part that shares a visit has no work of its own.
  Drift of_work(const RouteNode& node) const {
    return node.is_depot() || node.work == 0 ? Drift() : stops_[node.stop].service;
  }

  /// Nothing where the predicted time will do. At a depot it is the demand on the end of the shift.
  const std::optional<Demand>& demand(const VehicleEvaluator& evaluator,
                                      const RouteNode& node) const {
    return node.is_depot() ? shifts_[evaluator.kind] : stops_[node.stop].demand;
  }

  /// Widens the margin of a stop, or that of the shifts of one kind of vehicle.
  void correct(const VehicleEvaluator& evaluator, const RouteNode& node, Seconds missing);

 private:
  struct AtStop {
    Drift service;
    std::optional<Demand> demand;
  };

  std::vector<DrivingSpread> spreads_;
  IdVector<StopId, AtStop> stops_;
  std::vector<std::optional<Demand>> shifts_;
};

}  // namespace tideway::planning
