#pragma once

#include <vector>

#include "api/problem/roads.hpp"
#include "matrix/legs/sparse_graph.hpp"

namespace tideway::planning {

/// A benchmark's road graph, with each place on one of its vertices.
class GraphRoads : public Roads {
 public:
  GraphRoads(SparseGraph graph, std::vector<SparseGraph::Vertex> vertices)
      : graph_(std::move(graph)), vertices_(std::move(vertices)) {}

  Journey journey(PlaceId from, PlaceId to, Seconds departure) const override;
  TravelMatrix matrix(const Departures& departures, const Monitor& monitor) const override;

 private:
  SparseGraph graph_;
  std::vector<SparseGraph::Vertex> vertices_;
};

}  // namespace tideway::planning
