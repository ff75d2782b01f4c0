#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "tools/generate/town_layout.hpp"

namespace tideway {

enum class Axis : std::uint8_t { east, north };

/// A point where an avenue and a street would meet.
struct Corner {
  int east = 0;
  int north = 0;

  Corner step(Axis axis, int blocks = 1) const {
    return axis == Axis::east ? Corner{east + blocks, north} : Corner{east, north + blocks};
  }
  /// The point this share of the way to the next corner.
  GridPoint towards(Axis axis, double share) const {
    return {east + (axis == Axis::east ? share : 0), north + (axis == Axis::north ? share : 0)};
  }
  GridPoint point() const { return towards(Axis::east, 0); }
  /// Of the road that passes this corner along the axis.
  StreetRank rank(Axis axis) const {
    return axis == Axis::east ? TownLayout::street_rank(north) : TownLayout::avenue_rank(east);
  }
};

/// Which blocks of a layout's grid lines are built as roads. All of them are connected.
class StreetGrid {
 public:
  StreetGrid(const TownLayout& layout, Random& random);

  /// Row by row, from the south-west.
  const std::vector<Corner>& corners() const { return corners_; }
  std::size_t index(Corner corner) const;
  std::size_t index_count() const { return roads_.size() / 2; }

  /// Whether a road leads from the corner to the next one along the axis.
  bool has_road(Corner corner, Axis axis) const { return roads_[slot(corner, axis)]; }
  int roads_at(Corner corner) const;

 private:
  std::size_t slot(Corner corner, Axis axis) const {
    return 2 * index(corner) + (axis == Axis::north ? 1 : 0);
  }
  void drop_cut_off_roads();

  int reach_;  ///< With a margin, so that every corner has its four neighbours.
  std::vector<Corner> corners_;
  std::vector<bool> roads_;
};

/// Whether the block from the corner along the axis crosses the ring road, or the river.
bool crosses_ring_road(const TownLayout& layout, Corner corner, Axis axis);
bool crosses_river(Corner corner, Axis axis);

}  // namespace tideway
