#include "tools/generate/street_grid.hpp"

#include <boost/pending/disjoint_sets.hpp>

namespace tideway {
namespace {

/// The share of residential blocks left unbuilt, which makes T-junctions and dead ends.
constexpr double gaps_inside_ring_road = 0.15;
constexpr double gaps_in_suburbs = 0.35;

bool is_built(const TownLayout& layout, Corner corner, Axis axis, Random& random) {
  if (!layout.in_town(corner.point()) || !layout.in_town(corner.step(axis).point())) return false;
  if (crosses_river(corner, axis)) return layout.has_bridge(corner.east);
  if (corner.rank(axis) != StreetRank::residential) return true;
  const GridPoint middle = corner.towards(axis, 0.5);
  // Downtown streets are one-way, so a gap there would be a trap.
  if (layout.in_downtown(middle)) return true;
  if (crosses_ring_road(layout, corner, axis)) return false;
  const bool suburb = middle.radius() > layout.ring_road_radius();
  return !random.chance(suburb ? gaps_in_suburbs : gaps_inside_ring_road);
}

}  // namespace

bool crosses_ring_road(const TownLayout& layout, Corner corner, Axis axis) {
  return (corner.point().radius() < layout.ring_road_radius()) !=
         (corner.step(axis).point().radius() < layout.ring_road_radius());
}

bool crosses_river(Corner corner, Axis axis) {
  return axis == Axis::north && corner.towards(axis, 0.5).north == TownLayout::river_line;
}

StreetGrid::StreetGrid(const TownLayout& layout, Random& random) : reach_(layout.reach() + 1) {
  const std::size_t side = 2 * reach_ + 1;
  roads_.resize(2 * side * side);
  for (int north = 1 - reach_; north < reach_; ++north) {
    for (int east = 1 - reach_; east < reach_; ++east) corners_.push_back({east, north});
  }
  for (const Corner corner : corners_) {
    for (const Axis axis : {Axis::east, Axis::north}) {
      roads_[slot(corner, axis)] = is_built(layout, corner, axis, random);
    }
  }
  drop_cut_off_roads();
}

std::size_t StreetGrid::index(Corner corner) const {
  return (corner.north + reach_) * (2 * reach_ + 1) + corner.east + reach_;
}

int StreetGrid::roads_at(Corner corner) const {
  int count = 0;
  for (const Axis axis : {Axis::east, Axis::north}) {
    count += has_road(corner, axis) + has_road(corner.step(axis, -1), axis);
  }
  return count;
}

void StreetGrid::drop_cut_off_roads() {
  boost::disjoint_sets_with_storage<> parts(index_count());
  for (const Corner corner : corners_) {
    for (const Axis axis : {Axis::east, Axis::north}) {
      if (has_road(corner, axis)) parts.union_set(index(corner), index(corner.step(axis)));
    }
  }
  const std::size_t main_part = parts.find_set(index({0, 0}));
  for (const Corner corner : corners_) {
    if (parts.find_set(index(corner)) == main_part) continue;
    roads_[slot(corner, Axis::east)] = roads_[slot(corner, Axis::north)] = false;
  }
}

}  // namespace tideway
