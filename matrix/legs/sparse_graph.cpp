#include "matrix/legs/sparse_graph.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <queue>
#include <utility>

namespace tideway {
namespace {

using Vertex = SparseGraph::Vertex;
using Entry = std::pair<Seconds, Vertex>;
using Queue = std::priority_queue<Entry, std::vector<Entry>, std::greater<>>;

/// A gain below this is rounding.
constexpr Seconds negligible = 1e-7;

}  // namespace

SparseGraph::SparseGraph(std::size_t vertices, std::vector<Seconds> changes,
                         std::vector<Road> roads)
    : changes_(std::move(changes)), first_arc_(vertices + 1) {
  std::ranges::stable_sort(roads, {}, &Road::tail);
  for (const Road& road : roads) {
    ++first_arc_[road.tail.index() + 1];
    arcs_.push_back({road.head, road.length, SpeedProfile(changes_, road.speeds)});
  }
  std::partial_sum(first_arc_.begin(), first_arc_.end(), first_arc_.begin());
}

IdVector<Vertex, SparseGraph::Label> SparseGraph::search(Vertex from, Seconds departure,
                                                         Vertex target) const {
  IdVector<Vertex, Label> labels(size());
  labels[from].arrival = departure;
  Queue queue;
  queue.emplace(departure, from);
  while (!queue.empty() && queue.top().second != target) {
    const auto [clock, vertex] = queue.top();
    queue.pop();
    if (clock > labels[vertex].arrival) continue;
    for (const Arc& arc : arcs_from(vertex)) {
      if (labels[arc.head].arrival <= clock) continue;
      const Seconds arrival = clock + arc.profile.drive(arc.length, clock).duration;
      if (arrival >= labels[arc.head].arrival) continue;
      labels[arc.head] = {arrival, labels[vertex].distance + arc.length, vertex};
      queue.emplace(arrival, arc.head);
    }
  }
  return labels;
}

SparseGraph::Way SparseGraph::fastest_way(Vertex from, Vertex to, Seconds departure) const {
  const IdVector<Vertex, Label> labels = search(from, departure, to);
  Way way{labels[to].arrival, labels[to].distance};
  for (Vertex vertex = to; vertex.valid(); vertex = labels[vertex].parent) {
    way.vertices.push_back(vertex);
  }
  std::ranges::reverse(way.vertices);
  return way;
}

SparseGraph::Way SparseGraph::follow(std::vector<Vertex> vertices, Seconds departure) const {
  Way way{departure, 0, std::move(vertices)};
  for (std::size_t k = 1; k < way.vertices.size(); ++k) {
    const Arc* shortest = nullptr;
    for (const Arc& arc : arcs_from(way.vertices[k - 1])) {
      if (arc.head == way.vertices[k] && (shortest == nullptr || arc.length < shortest->length)) {
        shortest = &arc;
      }
    }
    if (shortest == nullptr) return {};
    way.arrival += shortest->profile.drive(shortest->length, way.arrival).duration;
    way.distance += shortest->length;
  }
  return way;
}

std::vector<ArrivalFunction> SparseGraph::arc_functions() const {
  std::vector<ArrivalFunction> functions;
  functions.reserve(arcs_.size());
  for (const Arc& arc : arcs_) functions.push_back(arc.profile.arrival_function(arc.length));
  return functions;
}

std::vector<Leg> SparseGraph::exact_legs(Vertex from, std::span<const Vertex> targets,
                                         TimeRange departures) const {
  const std::vector<ArrivalFunction> functions = arc_functions();
  IdVector<Vertex, ArrivalFunction> labels(size());
  IdVector<Vertex, bool> is_queued(size());
  labels[from] = ArrivalFunction::constant(0).restricted(departures);
  Queue queue;
  queue.emplace(0, from);
  while (!queue.empty()) {
    const Vertex vertex = queue.top().second;
    queue.pop();
    is_queued[vertex] = false;
    for (const Arc& arc : arcs_from(vertex)) {
      const ArrivalFunction via =
          compose(labels[vertex], functions[&arc - arcs_.data()]).restricted(departures);
      ArrivalFunction& label = labels[arc.head];
      if (!is_ever_faster(via, label, negligible)) continue;
      label = lower_envelope(label, via).simplified({.absolute = negligible});
      if (is_queued[arc.head]) continue;
      is_queued[arc.head] = true;
      queue.emplace(label.points().front().duration(), arc.head);
    }
  }
  std::vector<Leg> legs;
  legs.reserve(targets.size());
  for (const Vertex target : targets) legs.push_back(labels[target]);
  return legs;
}

std::vector<Leg> SparseGraph::sampled_legs(Vertex from, std::span<const Vertex> targets,
                                           TimeRange departures) const {
  std::vector<std::vector<Breakpoint>> points(targets.size());
  auto change = std::ranges::upper_bound(changes_, departures.start);
  for (Seconds start = departures.start;; start = *change++) {
    const IdVector<Vertex, Label> labels = search(from, start, {});
    bool is_last = start >= departures.end || change == changes_.end();
    bool all_end_in_time = true;
    for (std::size_t k = 0; k < targets.size(); ++k) {
      const Label& label = labels[targets[k]];
      if (label.arrival == never) continue;
      points[k].push_back({start, label.arrival, label.distance});
      if (is_last) continue;
      const Seconds steady_until = *change - (label.arrival - start);
      if (steady_until > start && steady_until < *change) {
        points[k].push_back({steady_until, *change, label.distance});
      }
      all_end_in_time &= steady_until >= departures.end;
    }
    if (is_last || all_end_in_time) break;
  }
  std::vector<Leg> legs;
  legs.reserve(targets.size());
  for (std::vector<Breakpoint>& leg : points) legs.emplace_back(std::move(leg));
  return legs;
}

std::vector<std::vector<RoadPath>> SparseGraph::undominated_paths(Vertex from,
                                                                  std::span<const Vertex> targets,
                                                                  TimeRange departures,
                                                                  Seconds deadline) const {
  const std::vector<ArrivalFunction> functions = arc_functions();
  IdVector<Vertex, std::vector<RoadPath>> settled(size());
  IdVector<Vertex, ArrivalFunction> fastest(size());
  // Paths are settled by rising distance, so each is judged against all that are shorter.
  std::multimap<Metres, RoadPath> queue;
  queue.emplace(0,
                RoadPath{0, ArrivalFunction::constant(0).restricted(departures), {from.index()}});
  while (!queue.empty()) {
    RoadPath path = std::move(queue.extract(queue.begin()).mapped());
    const Vertex vertex(path.vertices.back());
    if (!is_ever_faster(path.timing, fastest[vertex], negligible)) continue;
    fastest[vertex] =
        lower_envelope(fastest[vertex], path.timing).simplified({.absolute = negligible});
    for (const Arc& arc : arcs_from(vertex)) {
      if (std::ranges::count(path.vertices, arc.head.index()) > 0) continue;
      RoadPath longer{path.distance + arc.length,
                      compose(path.timing, functions[&arc - arcs_.data()]).restricted(departures),
                      path.vertices};
      longer.vertices.push_back(arc.head.index());
      if (longer.timing.arrival(departures.start) <= deadline)
        queue.emplace(path.distance + arc.length, std::move(longer));
    }
    settled[vertex].push_back(std::move(path));
  }
  std::vector<std::vector<RoadPath>> paths;
  paths.reserve(targets.size());
  for (const Vertex target : targets) paths.push_back(settled[target]);
  return paths;
}

}  // namespace tideway
