#pragma once

#include <cstdint>
#include <memory>

#include "matrix/core/hops.hpp"

namespace tideway::core {

/// A patch of the graph, with its nodes numbered from zero.
struct Cell {
  /// An origin, or the head of a hop from outside.
  IdVector<NodeId, bool> is_entrance;
  /// A target, or the tail of a hop that leaves.
  IdVector<NodeId, bool> is_exit;
  /// Those with both ends inside.
  HopList hops;

  std::size_t node_count() const { return is_entrance.size(); }
};

/// Finds the hops that lie, in some period, on a fastest way from an entrance to an exit.
/// A fastest way between stops crosses every cell by such ways, so it needs no other hop.
class WayMarker {
 public:
  /// A trip that meets a period's end may be fastest by a hop that loses in both periods. So a hop
  /// also counts if it loses by at most `leeway` times the change in that loss between the two.
  /// The cell must outlive the marker.
  static std::unique_ptr<WayMarker> of(const Cell& cell, float leeway = 0);

  virtual ~WayMarker() = default;

  /// Sets the marks of the hops on the ways from one entrance, and leaves the others alone.
  virtual void mark_from(NodeId entrance, IdVector<HopId, std::uint8_t>& useful) = 0;
};

/// The marks from all entrances.
IdVector<HopId, std::uint8_t> find_useful_hops(const Cell& cell);

/// Takes away the inner nodes whose hops can be joined pairwise without growing in number.
/// Appends the joined hops to the cell, and updates the marks of the hops that are in use.
void bypass_nodes(Cell& cell, IdVector<HopId, std::uint8_t>& in_use, Tolerance hop_tolerance);

}  // namespace tideway::core
