#pragma once

#include "engine/base/random.hpp"
#include "solver/search/budget.hpp"
#include "solver/search/proximity.hpp"
#include "solver/search/solution.hpp"

namespace tideway::planning {

struct TabuOptions {
  bool diversifies = true;
};

/// The tabu search of Gmira et al., section 5, with the parameters of their section 7.2.1. Without
/// limits it makes one run from `start`; with limits it starts afresh until they are spent.
Sequences tabu_search(const Solution& start, const Proximity& proximity, Budget budget,
                      Random& random, const TabuOptions& options = {});

}  // namespace tideway::planning
