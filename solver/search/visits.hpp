#pragma once

#include <cstddef>

#include "solver/search/solution.hpp"

// A visit is a run of a route's nodes at one place.

namespace tideway::planning {

/// Not counting the one at the start.
std::size_t count_visits(const Route& route);
std::size_t count_visits(const Solution& solution);

/// What rounding may add to the cost of a route that is as cheap as this one.
inline double rounding_of(double cost) { return 1e-7 + 1e-13 * cost; }

/// Joins visits to one place wherever that costs nothing. If it `gives_up_short_cuts`, also where
/// the second visit served only to make a leg a little shorter.
void join_visits(Solution& solution, bool gives_up_short_cuts);

}  // namespace tideway::planning
