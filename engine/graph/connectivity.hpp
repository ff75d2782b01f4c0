#pragma once

#include "engine/graph/manoeuvres.hpp"

namespace tideway {

/// A vehicle turns round only where it could not otherwise come back by open roads: at dead ends,
/// gates, closures and the edge of the map.
void drop_needless_u_turns(Manoeuvres& manoeuvres, const RoadGraph& graph);

struct Connectivity {
  IdVector<EdgeId, Connection> connections;
  /// The access that a vehicle needs to get from its component's open roads to the passage and
  /// back.
  IdVector<PassageId, Access> access;
};

Connectivity find_connectivity(const Manoeuvres& manoeuvres, const RoadGraph& graph,
                               const Closures& closures);

}  // namespace tideway
