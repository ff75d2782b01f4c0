#pragma once

#include "engine/graph/manoeuvres.hpp"
#include "engine/graph/needless_turns.hpp"

namespace tideway {

struct Connectivity {
  IdVector<EdgeId, Connection> connections;
  /// The access that a vehicle needs to get from its component's open roads to the passage and
  /// back.
  IdVector<PassageId, Access> access;
};

Connectivity find_connectivity(const Manoeuvres& manoeuvres, const Partitions& partitions,
                               const RoadGraph& graph, const Closures& closures);

}  // namespace tideway
