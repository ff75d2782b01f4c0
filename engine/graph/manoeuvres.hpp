#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "engine/graph/closures.hpp"
#include "engine/graph/road_graph.hpp"

namespace tideway {

/// An edge, with as much of the way there as a restriction via ways may depend on.
using PassageId = Id<struct PassageTag>;

/// The passage that remembers nothing. Those come first, numbered as their edges.
inline PassageId plain_passage(EdgeId edge) { return PassageId(edge.index()); }

struct Manoeuvre {
  PassageId from;
  PassageId to;
  TurnId turn;
  Access access = Access::open;
};

/// The turns between passages that no restriction or closure forbids outright.
/// A closed edge has two passages: the plain one only leaves it, and the other only enters it.
struct Manoeuvres {
  IdVector<PassageId, EdgeId> edge_of;
  /// Sorted by `from`.
  std::vector<Manoeuvre> list;
};

/// The least access that opens the turn and both its edges.
inline Access access_needed(const Manoeuvre& manoeuvre, const Manoeuvres& all,
                            const RoadGraph& graph) {
  return std::max({manoeuvre.access, graph.edges[all.edge_of[manoeuvre.from]].access,
                   graph.edges[all.edge_of[manoeuvre.to]].access});
}

Manoeuvres unfold_restrictions(const RoadGraph& graph, const Closures& closures);

}  // namespace tideway
