#pragma once

#include "solver/route/timing.hpp"

namespace tideway::planning {

/// Moves the cheapest start to the one that a plan names: earlier where that makes the route safer
/// and is nearly free, and to a whole second.
void settle_start(const Route& route, Timing& timing);

}  // namespace tideway::planning
