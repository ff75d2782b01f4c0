#include "engine/search/robust/scenario_search.hpp"

namespace tideway::robust {
namespace {

/// Keeps rounding from leading a search round a loop that takes no time.
constexpr Seconds least_gain = 1e-9;

Groups<VertexId, HopId, HopId> hops_by(const IntervalGraph& graph, VertexId Hop::*end) {
  return group_by<VertexId, HopId, HopId>(graph.vertex_count, [&](auto&& add) {
    for (const HopId id : graph.hops.ids()) add(graph.hops[id].*end, id);
  });
}

}  // namespace

ScenarioSearch::ScenarioSearch(const IntervalGraph& graph, const Scenario& best_case)
    : graph_(graph),
      leaving_(hops_by(graph, &Hop::tail)),
      entering_(hops_by(graph, &Hop::head)),
      from_source_(graph.vertex_count),
      labels_(graph.vertex_count),
      next_hop_(graph.vertex_count) {
  from_source_.improve(graph.source, 0);
  while (const auto vertex = from_source_.settle_before()) {
    for (const HopId id : leaving_[*vertex]) {
      const Hop& hop = graph.hops[id];
      from_source_.improve(hop.head, from_source_[*vertex] + time_of(hop, best_case));
    }
  }
}

Seconds ScenarioSearch::run(const Scenario& scenario, Seconds margin) {
  labels_.clear();
  labels_.improve(graph_.target, from_source_[graph_.target]);
  while (const auto vertex = labels_.settle_before(labels_[graph_.source] + margin)) {
    const Seconds rest = time_to_target(*vertex);
    for (const HopId id : entering_[*vertex]) {
      const Hop& hop = graph_.hops[id];
      const Seconds label = from_source_[hop.tail] + time_of(hop, scenario) + rest;
      if (label + least_gain >= labels_[hop.tail]) continue;
      labels_.improve(hop.tail, label);
      next_hop_[hop.tail] = id;
    }
  }
  return labels_[graph_.source];
}

Hops ScenarioSearch::shortest_path() const {
  Hops path;
  for (VertexId at = graph_.source; at != graph_.target; at = graph_.hops[path.back()].head) {
    path.push_back(next_hop_[at]);
  }
  return path;
}

}  // namespace tideway::robust
