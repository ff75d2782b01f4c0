#pragma once

#include "solver/search/solution.hpp"

namespace tideway::planning {

/// Among orders of a route's stops that cost the same, seeks the one that a dispatcher would
/// choose: with the fewest visits, and then with the shortest day and the least time aboard.
void break_ties(Solution& solution);

}  // namespace tideway::planning
