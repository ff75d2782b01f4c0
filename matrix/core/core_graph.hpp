#pragma once

#include <vector>

#include "matrix/core/cell.hpp"
#include "matrix/core/hop_graph.hpp"

namespace tideway::core {

/// What is left of the graph after shrinking, packed for searching.
struct CoreGraph {
  explicit CoreGraph(const HopGraph& graph);

  std::size_t node_count() const { return first_hop.size() - 1; }
  IdRange<HopId> hops_from(NodeId node) const { return {first_hop[node], first_hop[node.next()]}; }

  Terminals terminals;
  IdVector<NodeId, HopId> first_hop;
  /// All of it, with the origins as entrances and the targets as exits.
  Cell whole;

  IdVector<HopId, float> mean_seconds;
};

}  // namespace tideway::core
