#pragma once

#include "solver/search/proximity.hpp"
#include "solver/search/solution.hpp"

// Orders that fit no route of their own.

namespace tideway::planning {

/// Why the order is impossible on any route, or `none` if another stop may make it possible.
Obstacle lasting_obstacle(const Model& model, const Proximity& proximity, OrderId order);

/// Spares the search the orders that fit no route. They are still tried when it ends.
void set_aside_hopeless_orders(Solution& solution, const Proximity& proximity);

/// Insertion takes one order at a time, so it never finds orders that are possible only together.
/// This gives such orders a route to begin with.
void open_escorted_routes(Solution& solution, const Proximity& proximity);

}  // namespace tideway::planning
