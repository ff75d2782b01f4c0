#pragma once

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

 private:
  struct NodePlace {
    OsmId node = 0;
    RoadId road;
    ShapeId point;
  };

  std::span<const NodePlace> places_of(OsmId node) const;
  Metres offset_on(EdgeId edge, ShapeId point) const;
  EdgeId next_on_way(EdgeId edge) const;
  std::vector<EdgePart> follow(EdgeId edge, Metres offset, std::span<const NodePlace> ends) const;

  const RoadGraph* graph_;
  std::vector<NodePlace> places_;  ///< By node.
};

}  // namespace tideway
