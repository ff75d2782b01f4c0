#pragma once

#include <optional>
#include <vector>

#include "solver/search/proximity.hpp"

namespace tideway::planning {

/// An order's stops among those of others, which waive its setup or lead round a slow leg.
struct EscortedRoute {
  std::size_t kind = 0;
  std::vector<StopId> stops;
};

/// For an order that no vehicle can serve alone: a route on which it may be possible, or nothing if
/// no other stop can help. The test is optimistic, so the route itself need not be feasible.
std::optional<EscortedRoute> find_escorts(const Model& model, const Proximity& proximity,
                                          OrderId id);

}  // namespace tideway::planning
