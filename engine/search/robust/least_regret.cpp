#include "engine/search/robust/least_regret.hpp"

#include <algorithm>
#include <functional>
#include <queue>
#include <utility>

#include "engine/search/robust/scenario_search.hpp"

// A path's regret is worst when all of it is slow and everything else is fast; the shortest path
// then is its rival. Against one fixed rival, regret is a sum over the path's hops, and so it is
// against a mix of rivals. That sum bounds the regret from below, and orders a branch and bound.

namespace tideway::robust {
namespace {

constexpr Seconds equal_regrets = 1e-6;

/// `share` is 0 for the best case and 1 for the worst.
Scenario scenario_at(const IntervalGraph& graph, double share) {
  Scenario scenario;
  scenario.reserve(graph.intervals.size());
  for (const TimeRange& interval : graph.intervals) {
    scenario.add(interval.start + share * interval.length());
  }
  return scenario;
}

class RegretSearch {
 public:
  explicit RegretSearch(const IntervalGraph& graph)
      : graph_(graph), best_case_(scenario_at(graph, 0)), search_(graph, best_case_) {}

  std::optional<RobustPath> run(Effort effort) {
    if (search_.run(scenario_at(graph_, 0.5)) >= never) return std::nullopt;
    Hops rival = judge(search_.shortest_path());
    // The shortest path by midpoints has at most twice the least regret (Kasperski and Zieliński).
    best_.regret.lower_bound = best_.regret.worst / 2;
    for (mix_ = scenario_at(graph_, 1); !is_proved() && rivals_ < effort.rivals;) {
      add_to_mix(rival);
      raise_bound(search_.run(mix_) - mean_rival_time_);
      rival = judge(search_.shortest_path());
    }
    if (!is_proved()) branch_and_bound(effort.beginnings);
    if (is_proved()) best_.regret.lower_bound = best_.regret.worst;
    return std::move(best_);
  }

 private:
  /// The start of a path: its last hop, and the beginning that this extends.
  struct Beginning {
    VertexId end;
    HopId hop;
    std::size_t parent = 0;
    Seconds time = 0;
  };

  bool is_proved() const { return best_.regret.lower_bound >= best_.regret.worst - equal_regrets; }
  void raise_bound(Seconds bound) {
    best_.regret.lower_bound = std::max(best_.regret.lower_bound, bound);
  }

  void for_each_part(const Hops& path, const auto& visit) const {
    for (const HopId hop : path) std::ranges::for_each(graph_.hops[hop].parts, visit);
  }

  /// Keeps the path if it has the least regret so far, and gives its rival.
  Hops judge(const Hops& path) {
    Seconds slowest = 0;
    for_each_part(path,
                  [&](IntervalId id) { slowest += best_case_[id] = graph_.intervals[id].end; });
    const Seconds regret = std::max(0.0, slowest - search_.run(best_case_));
    for_each_part(path, [&](IntervalId id) { best_case_[id] = graph_.intervals[id].start; });
    if (regret < best_.regret.worst) best_ = {path, {regret, best_.regret.lower_bound}};
    return search_.shortest_path();
  }

  /// The mix is the mean of the scenarios in which one rival is fast and everything else is slow.
  void add_to_mix(const Hops& rival) {
    const double weight = 1.0 / ++rivals_;
    for (const IntervalId id : mix_.ids()) {
      mix_[id] += weight * (graph_.intervals[id].end - mix_[id]);
    }
    mean_rival_time_ *= 1 - weight;
    for_each_part(rival, [&](IntervalId id) {
      const TimeRange& interval = graph_.intervals[id];
      mix_[id] = std::max(interval.start, mix_[id] - weight * interval.length());
      mean_rival_time_ += weight * interval.start;
    });
  }

  /// Judges the paths in the order of their bounds, until the next can be no better than the best.
  void branch_and_bound(std::size_t most_beginnings) {
    search_.run(mix_, best_.regret.worst);
    IdVector<VertexId, Seconds> rest;
    for (const VertexId vertex : IdRange<VertexId>(graph_.vertex_count)) {
      rest.add(search_.time_to_target(vertex) - mean_rival_time_);
    }
    using Entry = std::pair<Seconds, std::size_t>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> open;
    beginnings_ = {{graph_.source}};
    for (open.emplace(rest[graph_.source], 0); !open.empty();) {
      const auto [bound, index] = open.top();
      open.pop();
      raise_bound(bound);
      if (is_proved() || beginnings_.size() > most_beginnings) return;
      const Beginning beginning = beginnings_[index];
      if (beginning.end == graph_.target) judge(hops_of(index));
      for (const HopId id : search_.hops_from(beginning.end)) {
        const Hop& hop = graph_.hops[id];
        const Seconds time = beginning.time + time_of(hop, mix_);
        if (time + rest[hop.head] >= best_.regret.worst || passes(index, hop.head)) continue;
        open.emplace(time + rest[hop.head], beginnings_.size());
        beginnings_.push_back({hop.head, id, index, time});
      }
    }
    raise_bound(best_.regret.worst);
  }

  bool passes(std::size_t index, VertexId vertex) const {
    while (index > 0 && beginnings_[index].end != vertex) index = beginnings_[index].parent;
    return beginnings_[index].end == vertex;
  }

  Hops hops_of(std::size_t index) const {
    Hops hops;
    for (; index > 0; index = beginnings_[index].parent) hops.push_back(beginnings_[index].hop);
    std::ranges::reverse(hops);
    return hops;
  }

  const IntervalGraph& graph_;
  Scenario best_case_;
  ScenarioSearch search_;
  Scenario mix_;
  std::size_t rivals_ = 0;
  Seconds mean_rival_time_ = 0;
  std::vector<Beginning> beginnings_;
  RobustPath best_;
};

}  // namespace

std::optional<RobustPath> least_regret_path(const IntervalGraph& graph, Effort effort) {
  return RegretSearch(graph).run(effort);
}

}  // namespace tideway::robust
