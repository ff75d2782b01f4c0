#include "traffic/estimate/side_streets.hpp"

#include <algorithm>
#include <cmath>

#include "engine/base/grouping.hpp"
#include "engine/graph/geometry.hpp"
#include "traffic/estimate/edge_groups.hpp"
#include "traffic/main_road.hpp"

namespace tideway {
namespace {

/// An edge with fewer passages counts as unseen.
constexpr double fewest_seen_passages = 3;
constexpr Metres beside = 200;
/// Roads whose headings differ by less go the same way.
constexpr double same_way_degrees = 45;

using PairId = Id<struct PairTag>;

/// For each road, the observed main edges of a higher class that pass near it.
Groups<RoadId, PairId, EdgeId> main_edges_beside(const IdVector<EdgeId, float>& passages,
                                                 const RoadGraph& graph, const RoadIndex& index) {
  std::vector<std::pair<RoadId, EdgeId>> pairs;
  for (const EdgeId edge : passages.ids()) {
    const Road& main = graph.road_of(edge);
    if (passages[edge] < fewest_seen_passages || !is_main_road(main)) continue;
    std::vector<RoadId> near;
    const int probes = static_cast<int>(main.length / beside) + 1;
    for (int k = 0; k < probes; ++k) {
      const Coordinate probe = point_on(graph, graph.edges[edge].road, (k + 0.5) / probes);
      for (const RoadPoint& point : index.near(probe, beside)) {
        const RoadClass lesser = graph.roads[point.road].road_class;
        if (lesser > main.road_class && lesser != RoadClass::ferry) near.push_back(point.road);
      }
    }
    std::ranges::sort(near);
    near.erase(std::unique(near.begin(), near.end()), near.end());
    for (const RoadId road : near) pairs.emplace_back(road, edge);
  }
  return group_by<RoadId, PairId, EdgeId>(graph.roads.size(), [&](auto&& add) {
    for (const auto& [road, edge] : pairs) add(road, edge);
  });
}

/// Those that go the street's way, since a jam has a direction; all, for a street across them.
std::vector<EdgeId> alternatives_to(EdgeId street, std::span<const EdgeId> mains,
                                    const RoadGraph& graph) {
  std::vector<EdgeId> parallel;
  const double heading = heading_of(street, graph);
  std::ranges::copy_if(mains, std::back_inserter(parallel), [&](EdgeId main) {
    return std::abs(std::remainder(heading_of(main, graph) - heading, 360)) < same_way_degrees;
  });
  return parallel.empty() ? std::vector(mains.begin(), mains.end()) : parallel;
}

void slow_to_pace_of(std::span<const EdgeId> mains, EdgeId street, ModelDraft& model,
                     const RoadGraph& graph) {
  Week seconds{};
  Metres length = 0;
  for (const EdgeId main : mains) {
    const Week of_main = model.timetable(model.edges[main]).seconds;
    std::ranges::transform(seconds, of_main, seconds.begin(), std::plus());
    length += graph.length(main);
  }
  if (length <= 0) return;
  Timetable own = model.timetable(model.edges[street]);
  bool slowed = false;
  for (std::size_t slot = 0; slot < slot_count; ++slot) {
    const auto least = static_cast<float>(seconds[slot] * graph.length(street) / length);
    slowed = slowed || own.seconds[slot] < least;
    own.seconds[slot] = std::max(own.seconds[slot], least);
  }
  if (slowed) model.edges[street] = model.add(own);
}

}  // namespace

void slow_unseen_side_streets(ModelDraft& model, std::span<const Sample> samples,
                              const RoadGraph& graph, const RoadIndex& index) {
  IdVector<EdgeId, float> passages(graph.edges.size());
  for (const Sample& sample : samples) passages[sample.edge] += sample.count;
  const auto mains = main_edges_beside(passages, graph, index);
  for (const EdgeId street : passages.ids()) {
    const auto near = mains[graph.edges[street].road];
    if (passages[street] >= fewest_seen_passages || near.empty()) continue;
    slow_to_pace_of(alternatives_to(street, near, graph), street, model, graph);
  }
}

}  // namespace tideway
