#pragma once

#include "solver/search/inserter.hpp"
#include "solver/search/solution.hpp"

namespace tideway::planning {

/// Why no vehicle can serve the order on a route of its own, or `none` if one can. Of several
/// obstacles it is the one that stops the vehicle that gets furthest.
Obstacle obstacle_when_alone(const Model& model, OrderId id);

/// The same for one vehicle.
Obstacle obstacle_when_alone(Route& scratch, VehicleId vehicle, OrderId id);

/// Inserts unassigned orders, the worthiest first, until none fits anywhere. A split job goes in
/// whole or not at all.
void insert_leftovers(Solution& solution, Inserter& inserter);

}  // namespace tideway::planning
