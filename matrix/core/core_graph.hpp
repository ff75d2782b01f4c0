#pragma once

#include <vector>

#include "matrix/core/hop_graph.hpp"

namespace tideway::core {

/// What is left of the graph after shrinking, packed for searching.
struct CoreGraph {
  explicit CoreGraph(const HopGraph& graph);

  std::size_t node_count() const { return first_hop.size() - 1; }
  IdRange<HopId> hops_from(NodeId node) const { return {first_hop[node], first_hop[node.next()]}; }

  Terminals terminals;
  IdVector<NodeId, HopId> first_hop;
  IdVector<HopId, NodeId> heads;
  IdVector<HopId, float> lengths;
  /// By period; never zero.
  std::vector<IdVector<HopId, float>> seconds;
  IdVector<HopId, float> mean_seconds;
};

}  // namespace tideway::core
