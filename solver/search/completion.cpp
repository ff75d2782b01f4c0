#include "solver/search/completion.hpp"

#include <algorithm>

#include "solver/search/remover.hpp"

namespace tideway::planning {
namespace {

bool insert_all_parts(Solution& solution, Inserter& inserter, OrderId order) {
  solution.checkpoint();
  for (const OrderId part : solution.model().parts_of(order)) {
    if (!inserter.insert_anywhere(solution, part)) {
      solution.roll_back();
      return false;
    }
  }
  return true;
}

}  // namespace

Obstacle obstacle_when_alone(Route& scratch, VehicleId vehicle, OrderId id) {
  const Model& model = scratch.model();
  const Order& order = model.order(id);
  const Vehicle& rules = model.problem().vehicles[vehicle];
  std::vector<StopId> stops{order.first};
  if (order.is_shipment()) stops.push_back(order.last);
  if (rules.on_board && rules.reload && model.cargo().needs_loading(id)) {
    stops.insert(stops.begin(), reload_stop);
  }
  return scratch.assign(vehicle, stops);
}

Obstacle obstacle_when_alone(const Model& model, OrderId id) {
  Route route(model, VehicleId(0));
  Obstacle furthest = Obstacle::skills;
  for (const std::vector<VehicleId>& kind : model.kinds()) {
    const Obstacle found = obstacle_when_alone(route, kind.front(), id);
    if (found == Obstacle::none) return found;
    furthest = std::max(furthest, found);
  }
  return furthest;
}

void insert_leftovers(Solution& solution, Inserter& inserter) {
  const Model& model = solution.model();
  Remover(model).remove_incomplete_jobs(solution);
  std::vector<OrderId> orders;
  for (const OrderId order : model.problem().orders.ids()) {
    if (model.worth(order) > 0) orders.push_back(order);
  }
  std::ranges::stable_sort(orders, std::greater(),
                           [&](OrderId order) { return model.worth(order); });

  // One order can make room for another, by filling a wait that is banned or adding a reload.
  for (bool has_changed = true; has_changed;) {
    has_changed = false;
    for (const OrderId order : orders) {
      if (solution.vehicle_of(order).valid()) continue;
      has_changed |= insert_all_parts(solution, inserter, order);
    }
  }
  solution.checkpoint();
}

}  // namespace tideway::planning
