#include "traffic/node_walker.hpp"

#include <algorithm>

namespace tideway {
namespace {

/// No way has more, since OpenStreetMap allows it no more nodes.
constexpr std::size_t most_edges_of_a_way = 2000;

Metres length_of(std::span<const EdgePart> parts) {
  Metres length = 0;
  for (const EdgePart& part : parts) length += part.length;
  return length;
}

}  // namespace

NodeWalker::NodeWalker(const RoadGraph& graph) : graph_(&graph) {
  for (const RoadId id : graph.roads.ids()) {
    const Road& road = graph.roads[id];
    for (const ShapeId point : IdRange(road.first_point, road.last_point.next())) {
      places_.push_back({graph.points[point].node, id, point});
    }
  }
  std::ranges::stable_sort(places_, {}, &NodePlace::node);
}

std::span<const NodeWalker::NodePlace> NodeWalker::places_of(OsmId node) const {
  return std::ranges::equal_range(places_, node, {}, &NodePlace::node);
}

Metres NodeWalker::offset_on(EdgeId edge, ShapeId point) const {
  const Metres along_way = graph_->point_offsets[point];
  return graph_->edges[edge].reversed ? graph_->length(edge) - along_way : along_way;
}

EdgeId NodeWalker::next_on_way(EdgeId edge) const {
  for (const EdgeId next : graph_->edges_from(graph_->edges[edge].head)) {
    if (graph_->road_of(next).way == graph_->road_of(edge).way &&
        graph_->edges[next].reversed == graph_->edges[edge].reversed) {
      return next;
    }
  }
  return {};
}

std::vector<EdgePart> NodeWalker::follow(EdgeId edge, Metres offset,
                                         std::span<const NodePlace> ends) const {
  std::vector<EdgePart> parts;
  for (; edge.valid() && parts.size() < most_edges_of_a_way; edge = next_on_way(edge), offset = 0) {
    for (const NodePlace& end : ends) {
      if (end.road != graph_->edges[edge].road || offset_on(edge, end.point) <= offset) continue;
      parts.push_back({edge, offset_on(edge, end.point) - offset});
      return parts;
    }
    parts.push_back({edge, graph_->length(edge) - offset});
  }
  return {};
}

std::vector<EdgePart> NodeWalker::walk(OsmId from, OsmId to) const {
  const std::span<const NodePlace> ends = places_of(to);
  std::vector<EdgePart> shortest;
  for (const NodePlace& start : places_of(from)) {
    const Road& road = graph_->roads[start.road];
    const auto on_same_way = [&](const NodePlace& end) {
      return graph_->roads[end.road].way == road.way;
    };
    if (std::ranges::none_of(ends, on_same_way)) continue;
    for (const EdgeId edge : {road.forward, road.backward}) {
      if (!edge.valid() || offset_on(edge, start.point) >= road.length) continue;
      std::vector<EdgePart> parts = follow(edge, offset_on(edge, start.point), ends);
      if (!parts.empty() && (shortest.empty() || length_of(parts) < length_of(shortest))) {
        shortest = std::move(parts);
      }
    }
  }
  return shortest;
}

}  // namespace tideway
