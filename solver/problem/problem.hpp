#pragma once

#include <cstddef>
#include <memory>
#include <vector>

#include "solver/problem/objective.hpp"
#include "solver/problem/order.hpp"
#include "solver/problem/spread.hpp"
#include "solver/problem/vehicle.hpp"

namespace tideway::planning {

class Rule;

/// Stands in a sequence of stops for a return to reload.
inline constexpr StopId reload_stop{};

/// The stops of each vehicle, in the order of driving.
using Sequences = IdVector<VehicleId, std::vector<StopId>>;

/// Who needs what, and who can do it. Times are seconds on the clock of the travel matrices.
struct Problem {
  /// The length of every amount.
  std::size_t dimensions = 0;
  IdVector<StopId, Stop> stops;
  IdVector<OrderId, Order> orders;
  IdVector<VehicleId, Vehicle> vehicles;
  Objective objective{Measure::cost};
  /// Empty, or routes for the search to start from. A split job occurs once for each visit.
  Sequences warm_start;
  /// Whether a plan should name whole seconds wherever it has the choice.
  bool prefers_whole_seconds = false;
  /// The least chance of meeting each window and the end of each shift, from 0 to below 1. At 0 it
  /// is enough that the predicted times meet them.
  double on_time = 0;
  /// Empty where driving times are certain, or one for each profile.
  std::vector<DrivingSpread> spreads;
  /// Whether routes start earlier where that makes them safer and costs next to nothing.
  bool prefers_safety = false;
  /// The rules beyond those that the members above express, each with its own data.
  std::vector<std::shared_ptr<const Rule>> rules;

  const Order& order_of(StopId stop) const { return orders[stops[stop].order]; }
  double on_time_of(StopId stop) const { return stops[stop].on_time.value_or(on_time); }

  OrderId add_job(Stop stop, Order order = {}) {
    stop.order = orders.next_id();
    order.first = order.last = stops.add(std::move(stop));
    return orders.add(std::move(order));
  }

  OrderId add_shipment(Stop pickup, Stop delivery, Order order = {}) {
    pickup.order = delivery.order = orders.next_id();
    order.first = stops.add(std::move(pickup));
    order.last = stops.add(std::move(delivery));
    return orders.add(std::move(order));
  }
};

}  // namespace tideway::planning
