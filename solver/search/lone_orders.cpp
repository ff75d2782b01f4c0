#include "solver/search/lone_orders.hpp"

#include <algorithm>
#include <optional>
#include <vector>

#include "solver/search/completion.hpp"
#include "solver/search/escorts.hpp"

namespace tideway::planning {
namespace {

/// A vehicle that leaves at once still waits for its cargo, so a later release shortens its duty.
bool may_be_held_back(const Model& model) {
  return model.uses(Feature::releases) &&
         std::ranges::any_of(model.problem().vehicles, &Vehicle::leaves_at_once);
}

}  // namespace

Obstacle lasting_obstacle(const Model& model, const Proximity& proximity, OrderId order) {
  const Obstacle obstacle = obstacle_when_alone(model, order);
  if (obstacle == Obstacle::max_duty && may_be_held_back(model)) return Obstacle::none;
  return obstacle == Obstacle::none || find_escorts(model, proximity, order) ? Obstacle::none
                                                                             : obstacle;
}

void set_aside_hopeless_orders(Solution& solution, const Proximity& proximity) {
  const Model& model = solution.model();
  for (const OrderId order : std::vector(solution.unassigned())) {
    const Obstacle obstacle = lasting_obstacle(model, proximity, order);
    if (obstacle == Obstacle::none || model.rules().may_pass_in_company(obstacle)) continue;
    for (const OrderId part : model.parts_of(order)) solution.set_aside(part);
  }
}

void open_escorted_routes(Solution& solution, const Proximity& proximity) {
  const Model& model = solution.model();
  const auto is_free = [&](StopId stop) {
    return solution.is_unassigned(model.order_of(stop)) &&
           !model.problem().order_of(stop).first_part.valid();
  };
  for (const OrderId order : std::vector(solution.unassigned())) {
    if (!solution.is_unassigned(order) || obstacle_when_alone(model, order) == Obstacle::none)
      continue;
    const std::optional<EscortedRoute> route = find_escorts(model, proximity, order);
    if (route && !solution.idle(route->kind).empty() &&
        std::ranges::all_of(route->stops, is_free)) {
      solution.assign(solution.idle(route->kind).back(), route->stops);
    }
  }
  solution.checkpoint();
}

}  // namespace tideway::planning
