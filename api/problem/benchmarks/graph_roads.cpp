#include "api/problem/benchmarks/graph_roads.hpp"

#include <atomic>

#include <tbb/parallel_for.h>

namespace tideway::planning {
namespace {

/// Up to this many vertices times places, exact legs take a second or less.
constexpr std::size_t small_enough_for_exact_legs = 30'000;

}  // namespace

Journey GraphRoads::journey(PlaceId from, PlaceId to, Seconds departure) const {
  const SparseGraph::Way way =
      graph_.fastest_way(vertices_[from.index()], vertices_[to.index()], departure);
  Journey journey{way.arrival - departure, way.distance};
  for (const SparseGraph::Vertex vertex : way.vertices) journey.vertices.push_back(vertex.index());
  return journey;
}

TravelMatrix GraphRoads::matrix(const Departures& departures, const Monitor& monitor) const {
  const bool is_small = graph_.size() * vertices_.size() <= small_enough_for_exact_legs;
  std::vector<LegRow> rows(vertices_.size());
  std::atomic<std::size_t> done = 0;
  tbb::parallel_for(std::size_t{0}, rows.size(), [&](std::size_t row) {
    monitor.throw_if_cancelled();
    const TimeRange range = departures[PlaceId(row)].value_or(TimeRange());
    rows[row] = LegRow(is_small ? graph_.exact_legs(vertices_[row], vertices_, range)
                                : graph_.sampled_legs(vertices_[row], vertices_, range));
    monitor.progress("Travel times", ++done, rows.size());
  });
  return TravelMatrix::piecewise(std::move(rows));
}

}  // namespace tideway::planning
