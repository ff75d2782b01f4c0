#include "matrix/core/core_graph.hpp"

#include <algorithm>

#include "engine/base/grouping.hpp"

namespace tideway::core {
namespace {

/// Sweeps divide by a hop's seconds.
constexpr float least_seconds = 1e-6F;

/// Numbers the terminals and the nodes that lead somewhere.
IdVector<NodeId, NodeId> renumber(const HopGraph& graph, std::size_t& count) {
  IdVector<NodeId, NodeId> numbers(graph.positions.size());
  std::fill_n(numbers.begin(), graph.terminals.count(), NodeId(0));
  for (const HopList& part : graph.parts) {
    for (const HopId hop : part.ids()) numbers[part[hop].tail] = NodeId(0);
  }
  for (NodeId& number : numbers) {
    if (number.valid()) number = NodeId(count++);
  }
  return numbers;
}

}  // namespace

CoreGraph::CoreGraph(const HopGraph& graph)
    : terminals(graph.terminals), seconds(graph.parts.front().periods()) {
  std::size_t count = 0;
  const IdVector<NodeId, NodeId> numbers = renumber(graph, count);
  auto by_tail = group_by<NodeId, HopId, std::pair<const HopList*, HopId>>(count, [&](auto&& add) {
    for (const HopList& part : graph.parts) {
      for (const HopId hop : part.ids()) {
        if (numbers[part[hop].head].valid()) add(numbers[part[hop].tail], {&part, hop});
      }
    }
  });
  first_hop = std::move(by_tail.first);
  for (const auto& [part, hop] : by_tail.items) {
    heads.add(numbers[(*part)[hop].head]);
    lengths.add((*part)[hop].length);
    float sum = 0;
    for (std::size_t period = 0; period < seconds.size(); ++period) {
      seconds[period].add(std::max(part->seconds(hop)[period], least_seconds));
      sum += seconds[period].back();
    }
    mean_seconds.add(sum / static_cast<float>(seconds.size()));
  }
}

}  // namespace tideway::core
