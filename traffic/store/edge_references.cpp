#include "traffic/store/edge_references.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "engine/graph/geometry.hpp"
#include "traffic/estimate/sample.hpp"
#include "traffic/roads/node_walker.hpp"

namespace tideway {
namespace {

/// An edge inherits nothing unless this share of it was known before.
constexpr double least_known_share = 0.5;

/// The parts of the new edges that an old edge ran on, in driving order, each edge once.
std::vector<EdgePart> retrace(std::span<const OsmId> nodes, const NodeWalker& walker) {
  std::vector<OsmId> surviving;
  std::ranges::copy_if(nodes, std::back_inserter(surviving),
                       [&](OsmId node) { return walker.knows(node); });
  std::vector<EdgePart> parts;
  for (std::size_t k = 1; k < surviving.size(); ++k) {
    std::vector<EdgePart> walk = walker.walk(surviving[k - 1], surviving[k]);
    // The way may have been split between the two, at a new node.
    if (walk.empty()) walk = walker.walk_straight(surviving[k - 1], surviving[k]);
    for (const EdgePart& part : walk) {
      if (parts.empty() || parts.back().edge != part.edge) parts.push_back({part.edge});
      parts.back().length += part.length;
    }
  }
  return parts;
}

/// Which new edges inherit from which old ones. Each old edge is retraced on the new map, along
/// those of its OSM nodes that survive, and claims the metres that it covers. A new edge inherits
/// from its largest claimant alone: sums of passages over different lengths cannot be added.
class Succession {
 public:
  Succession(const EdgeReferences& references, const RoadGraph& graph)
      : graph_(graph), claims_(graph.edges.size()) {
    const NodeWalker walker(graph);
    for (const EdgeReference& old : references.edges) {
      parts_[old.edge] =
          retrace(std::span(references.nodes).subspan(old.first_node, old.node_count), walker);
      for (const auto& [edge, length] : parts_[old.edge]) {
        Claim& claim = claims_[edge];
        claim.known += length;
        if (length > claim.longest) claim = {old.edge, length, claim.known};
      }
    }
  }

  /// Calls `visit(heir, exit)` for each heir of the old edge, with the heir's exit towards the old
  /// exit if there is such a turn.
  void for_each_heir(EdgeId old, EdgeId old_exit, const auto& visit) const {
    const std::vector<EdgePart>& parts = parts_.at(old);
    const bool exit_survives = old_exit.valid() && !parts_.at(old_exit).empty();
    for (std::size_t k = 0; k < parts.size(); ++k) {
      const EdgeId heir = parts[k].edge;
      const Claim& claim = claims_[heir];
      if (claim.old != old || claim.known < least_known_share * graph_.length(heir)) continue;
      EdgeId exit = exit_survives ? parts_.at(old_exit).front().edge : EdgeId();
      if (k + 1 < parts.size()) exit = parts[k + 1].edge;
      visit(heir, turn_between(heir, exit, graph_).valid() ? exit : EdgeId());
    }
  }

 private:
  struct Claim {
    EdgeId old;
    Metres longest = 0;
    Metres known = 0;
  };

  const RoadGraph& graph_;
  std::map<EdgeId, std::vector<EdgePart>> parts_;
  IdVector<EdgeId, Claim> claims_;
};

}  // namespace

EdgeReferences EdgeReferences::of(const Evidence& evidence, const RoadGraph& graph) {
  IdVector<EdgeId, bool> named(graph.edges.size());
  for (const Statement& said : evidence.statements) named[said.edge] = true;
  for (const Observation& seen : evidence.observations) {
    named[seen.edge] = true;
    if (seen.exit.valid()) named[seen.exit] = true;
  }
  EdgeReferences references;
  for (const EdgeId edge : named.ids()) {
    if (!named[edge]) continue;
    const std::vector<ShapePoint> points = points_along(graph, edge);
    references.edges.push_back({edge, graph.road_of(edge).length,
                                static_cast<std::uint32_t>(references.nodes.size()),
                                static_cast<std::uint32_t>(points.size())});
    for (const ShapePoint& point : points) references.nodes.push_back(point.node);
  }
  return references;
}

const EdgeReference* EdgeReferences::find(EdgeId edge) const {
  const auto found = std::ranges::lower_bound(edges, edge, {}, &EdgeReference::edge);
  return found != edges.end() && found->edge == edge ? &*found : nullptr;
}

Evidence carry_over(Evidence old, const EdgeReferences& references, const RoadGraph& graph) {
  const Succession succession(references, graph);
  for (Observations* observations : {&old.observations, &old.held_out_observations}) {
    ObservationSum inherited;
    for (const Observation& seen : *observations) {
      const Metres old_length = references.find(seen.edge)->length;
      succession.for_each_heir(seen.edge, seen.exit, [&](EdgeId heir, EdgeId exit) {
        const double stretch = old_length > 0 ? graph.length(heir) / old_length : 1;
        inherited.add({{{heir, exit, seen.slot, 0, seen.moments.stretched(stretch)}}});
      });
    }
    *observations = std::move(inherited).total();
  }
  std::vector<Statement> statements;
  for (const Statement& said : old.statements) {
    succession.for_each_heir(
        said.edge, {}, [&](EdgeId heir, EdgeId) { statements.emplace_back(said).edge = heir; });
  }
  std::ranges::stable_sort(statements, {}, &Statement::edge);
  old.statements = std::move(statements);
  return old;
}

}  // namespace tideway
