#include "solver/route/sequence_rules.hpp"

#include <algorithm>

#include <boost/container/small_vector.hpp>

namespace tideway::planning {
namespace {

Obstacle ineligibility(const Model& model, const Driver& driver, std::span<const StopId> stops) {
  bool has_reloaded = false;
  for (const StopId stop : stops) {
    if (stop == reload_stop) {
      has_reloaded = true;
      continue;
    }
    const OrderId order = model.order_of(stop);
    if (!model.may_serve(driver, order)) {
      const bool is_carried_by_another =
          model.carrier(order).valid() && model.carrier(order) != driver.id;
      return is_carried_by_another ? Obstacle::not_on_board : Obstacle::skills;
    }
    if (driver.vehicle->on_board &&
        (has_reloaded ? model.carrier(order).valid() : model.needs_loading(order))) {
      return Obstacle::not_on_board;
    }
  }
  return Obstacle::none;
}

bool delivers_each_pickup(const Model& model, std::span<const StopId> stops) {
  boost::container::small_vector<StopId, 32> awaited;
  for (const StopId stop : stops) {
    if (stop == reload_stop) continue;
    const Order& order = model.order(model.order_of(stop));
    if (!order.is_shipment()) continue;
    if (stop == order.first) {
      awaited.push_back(order.last);
      continue;
    }
    const auto found = std::ranges::find(awaited, stop);
    if (found == awaited.end()) return false;
    *found = awaited.back();
    awaited.pop_back();
  }
  return awaited.empty();
}

std::size_t count_tasks(const Model& model, std::span<const StopId> stops) {
  std::size_t tasks = 0;
  for (std::size_t k = 0; k < stops.size(); ++k) {
    tasks += stops[k] != reload_stop && (k == 0 || !model.share_a_visit(stops[k - 1], stops[k]));
  }
  return tasks;
}

}  // namespace

Obstacle broken_sequence_rule(const Model& model, const Driver& driver,
                              std::span<const StopId> stops) {
  const Vehicle& vehicle = *driver.vehicle;
  if (model.uses(Feature::skills) || model.uses(Feature::on_board)) {
    if (const Obstacle found = ineligibility(model, driver, stops); found != Obstacle::none) {
      return found;
    }
  }
  if (model.uses(Feature::shipments) && !delivers_each_pickup(model, stops)) {
    return Obstacle::precedence;
  }
  if (model.uses(Feature::caps) && stops.size() > vehicle.max_tasks &&
      count_tasks(model, stops) > vehicle.max_tasks) {
    return Obstacle::max_tasks;
  }
  if (model.uses(Feature::reloads)) {
    const std::size_t trips = 1 + std::ranges::count(stops, reload_stop);
    if (trips > (vehicle.reload ? vehicle.reload->max_trips : 1)) return Obstacle::max_trips;
  }
  return Obstacle::none;
}

}  // namespace tideway::planning
