#include "traffic/roads/node_walker.hpp"

#include <algorithm>

namespace tideway {
namespace {

/// No way has more, since OpenStreetMap allows it no more nodes.
constexpr std::size_t most_edges_of_a_way = 2000;

/// The length driven over the distance flown.
constexpr double windiest_straight = 1.1;
constexpr std::size_t most_straight_edges = 5;

Metres length_of(std::span<const EdgePart> parts) {
  Metres length = 0;
  for (const EdgePart& part : parts) length += part.length;
  return length;
}

/// An empty walk is none.
void keep_shorter(std::vector<EdgePart> walk, std::vector<EdgePart>& shortest) {
  if (walk.empty()) return;
  if (shortest.empty() || length_of(walk) < length_of(shortest)) shortest = std::move(walk);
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

Metres NodeWalker::offset_of(OsmId node, EdgeId edge) const {
  Metres first = never;
  for (const NodePlace& place : places_of(node)) {
    if (place.road == graph_->edges[edge].road)
      first = std::min(first, offset_on(edge, place.point));
  }
  return first < never ? first : 0;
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

std::optional<EdgePart> NodeWalker::part_up_to(EdgeId edge, Metres offset,
                                               std::span<const NodePlace> ends) const {
  for (const NodePlace& end : ends) {
    if (end.road != graph_->edges[edge].road || offset_on(edge, end.point) <= offset) continue;
    return EdgePart{edge, offset_on(edge, end.point) - offset};
  }
  return std::nullopt;
}

void NodeWalker::leave(const NodePlace& start, const auto& search,
                       std::vector<EdgePart>& shortest) const {
  const Road& road = graph_->roads[start.road];
  for (const EdgeId edge : {road.forward, road.backward}) {
    if (!edge.valid() || offset_on(edge, start.point) >= road.length) continue;
    keep_shorter(search(edge, offset_on(edge, start.point)), shortest);
  }
}

std::vector<EdgePart> NodeWalker::follow(EdgeId edge, Metres offset,
                                         std::span<const NodePlace> ends) const {
  std::vector<EdgePart> parts;
  for (; edge.valid() && parts.size() < most_edges_of_a_way; edge = next_on_way(edge), offset = 0) {
    const std::optional<EdgePart> last = part_up_to(edge, offset, ends);
    parts.push_back(last.value_or(EdgePart{edge, graph_->length(edge) - offset}));
    if (last) return parts;
  }
  return {};
}

std::vector<EdgePart> NodeWalker::explore(EdgeId edge, Metres offset,
                                          std::span<const NodePlace> ends, Metres room,
                                          std::size_t edges_left) const {
  const std::optional<EdgePart> last = part_up_to(edge, offset, ends);
  const EdgePart part = last.value_or(EdgePart{edge, graph_->length(edge) - offset});
  if (part.length > room || edges_left == 0) return {};
  if (last) return {part};
  std::vector<EdgePart> rest;
  for (const EdgeId next : graph_->edges_from(graph_->edges[edge].head)) {
    if (next == graph_->opposite(edge)) continue;
    keep_shorter(explore(next, 0, ends, room - part.length, edges_left - 1), rest);
  }
  if (!rest.empty()) rest.insert(rest.begin(), part);
  return rest;
}

std::vector<EdgePart> NodeWalker::walk(OsmId from, OsmId to) const {
  const std::span<const NodePlace> ends = places_of(to);
  std::vector<EdgePart> shortest;
  for (const NodePlace& start : places_of(from)) {
    const auto on_same_way = [&](const NodePlace& end) {
      return graph_->roads[end.road].way == graph_->roads[start.road].way;
    };
    if (std::ranges::none_of(ends, on_same_way)) continue;
    leave(
        start, [&](EdgeId edge, Metres offset) { return follow(edge, offset, ends); }, shortest);
  }
  return shortest;
}

std::vector<EdgePart> NodeWalker::walk_straight(OsmId from, OsmId to) const {
  const std::span<const NodePlace> ends = places_of(to);
  if (ends.empty()) return {};
  const auto location = [&](const NodePlace& place) {
    return graph_->points[place.point].location.degrees();
  };
  std::vector<EdgePart> shortest;
  for (const NodePlace& start : places_of(from)) {
    const Metres room =
        windiest_straight * distance_between(location(start), location(ends.front()));
    const auto search = [&](EdgeId edge, Metres offset) {
      return explore(edge, offset, ends, room, most_straight_edges);
    };
    leave(start, search, shortest);
  }
  return shortest;
}

}  // namespace tideway
