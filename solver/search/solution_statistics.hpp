#pragma once

#include "solver/search/solution.hpp"

namespace tideway::planning {

/// The mean price of a leg between two places, by which temperatures are scaled to a problem.
double mean_leg_price(const Solution& solution);

/// Whether a route costs so much by itself that a local search would rarely open or close one.
bool has_dear_vehicles(const Solution& solution);

/// The stop that follows each; invalid at the end of a trip, and for a stop that is not served.
IdVector<StopId, StopId> successors(std::size_t stop_count, const Sequences& sequences);

double largest_capacity(const Model& model, std::size_t dimension);

}  // namespace tideway::planning
