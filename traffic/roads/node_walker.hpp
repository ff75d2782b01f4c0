#pragma once

#include <optional>
#include <span>
#include <vector>

#include "engine/graph/road_graph.hpp"

namespace tideway {

/// Some metres of an edge.
struct EdgePart {
  EdgeId edge;
  Metres length = 0;
};

/// Finds roads by the ids of their OSM nodes, which outlive any one import.
class NodeWalker {
 public:
  explicit NodeWalker(const RoadGraph& graph);

  bool knows(OsmId node) const { return !places_of(node).empty(); }

  /// What is driven from one node to another along a single way, by the shortest such way. Empty
  /// if no way leads there in that direction.
  std::vector<EdgePart> walk(OsmId from, OsmId to) const;

  /// The same along any ways, but only in a nearly straight line.
  std::vector<EdgePart> walk_straight(OsmId from, OsmId to) const;

  /// How far along the edge the node first comes. 0 if it is not on the edge.
  Metres offset_of(OsmId node, EdgeId edge) const;

 private:
  struct NodePlace {
    OsmId node = 0;
    RoadId road;
    ShapeId point;
  };

  std::span<const NodePlace> places_of(OsmId node) const;
  Metres offset_on(EdgeId edge, ShapeId point) const;
  EdgeId next_on_way(EdgeId edge) const;
  std::optional<EdgePart> part_up_to(EdgeId edge, Metres offset,
                                     std::span<const NodePlace> ends) const;
  /// The shortest of what `search(edge, offset)` finds for each way of leaving the place.
  void leave(const NodePlace& start, const auto& search, std::vector<EdgePart>& shortest) const;
  std::vector<EdgePart> explore(EdgeId edge, Metres offset, std::span<const NodePlace> ends,
                                Metres room, std::size_t edges_left) const;
  std::vector<EdgePart> follow(EdgeId edge, Metres offset, std::span<const NodePlace> ends) const;

  const RoadGraph* graph_;
  std::vector<NodePlace> places_;  ///< By node.
};

}  // namespace tideway
