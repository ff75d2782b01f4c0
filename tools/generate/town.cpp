#include "tools/generate/town.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <numbers>

#include <fmt/core.h>

#include "tools/generate/street_grid.hpp"

namespace tideway {
namespace {

constexpr double corner_jitter = 0.13;  // In blocks, as are the next two.
constexpr double street_bend = 0.08;
constexpr double kerb_distance = 0.06;
constexpr double share_of_left_turns_banned = 0.25;

Axis across(Axis axis) { return axis == Axis::east ? Axis::north : Axis::east; }

GridPoint beside(GridPoint point, Axis axis, double blocks) {
  (axis == Axis::east ? point.north : point.east) += blocks;
  return point;
}

GridPoint midway(GridPoint a, GridPoint b) {
  return {(a.east + b.east) / 2, (a.north + b.north) / 2};
}

OsmExtract::Tags road_tags(const TownLayout& layout, Corner corner, Axis axis) {
  constexpr std::array highways{"residential", "tertiary", "secondary", "primary"};
  constexpr std::array speed_limits{"30", "40", "50", "60"};
  const auto rank = static_cast<std::size_t>(corner.rank(axis));
  const int line = axis == Axis::east ? corner.north : corner.east;
  const std::string name =
      axis == Axis::east
          ? fmt::format("{} Street {}", line < 0 ? "South" : "North", line < 0 ? -line : line + 1)
          : fmt::format("{} Avenue {}", line < 0 ? "West" : "East", line < 0 ? -line : line + 1);
  OsmExtract::Tags tags{
      {"highway", highways.at(rank)}, {"maxspeed", speed_limits.at(rank)}, {"name", name}};
  if (crosses_river(corner, axis)) tags.insert(tags.end(), {{"bridge", "yes"}, {"layer", "1"}});
  if (corner.rank(axis) == StreetRank::residential &&
      layout.in_downtown(corner.towards(axis, 0.5))) {
    tags.emplace_back("oneway", line % 2 == 0 ? "yes" : "-1");
  }
  return tags;
}

/// Turns a street grid into OpenStreetMap objects.
class Surveyor {
 public:
  Surveyor(std::size_t edges, std::uint64_t seed)
      : random_(seed), layout_(edges, random_), grid_(layout_, random_) {}

  Town survey() && {
    for (const Corner corner : grid_.corners()) add_corner(corner);
    for (const Corner corner : grid_.corners()) {
      for (const Axis axis : {Axis::east, Axis::north}) {
        if (grid_.has_road(corner, axis)) add_block(corner, axis);
      }
      restrict_turns(corner);
    }
    add_ring_road();
    add_river();
    const double depot_east = std::floor(layout_.ring_road_radius()) - 1.5;
    town_.depot = layout_.locate({depot_east, kerb_distance});
    town_.main_bridge = junction({0, -1}).way(Axis::north);
    return std::move(town_);
  }

 private:
  struct Junction {
    GridPoint point;
    std::int64_t node = 0;
    std::array<std::int64_t, 2> ways{};  ///< Those that leave it, by axis.

    std::int64_t& way(Axis axis) { return ways.at(static_cast<std::size_t>(axis)); }
  };

  Junction& junction(Corner corner) { return junctions_[grid_.index(corner)]; }

  std::int64_t add_node(GridPoint point, OsmExtract::Tags tags = {}) {
    auto& nodes = town_.map.nodes;
    nodes.push_back({std::ssize(nodes) + 1, layout_.locate(point), std::move(tags)});
    return nodes.back().id;
  }

  std::int64_t add_way(std::vector<std::int64_t> nodes, OsmExtract::Tags tags) {
    auto& ways = town_.map.ways;
    ways.push_back({std::ssize(ways) + 1, std::move(nodes), std::move(tags)});
    return ways.back().id;
  }

  bool has_signals(Corner corner) const {
    const StreetRank street = corner.rank(Axis::east);
    const StreetRank avenue = corner.rank(Axis::north);
    const bool central = corner.point().radius() < layout_.ring_road_radius();
    return std::max(street, avenue) >= StreetRank::secondary &&
           std::min(street, avenue) >= (central ? StreetRank::tertiary : StreetRank::secondary);
  }

  void add_corner(Corner corner) {
    if (grid_.roads_at(corner) == 0) return;
    GridPoint point = corner.point();
    for (const Axis axis : {Axis::east, Axis::north}) {
      // Main roads keep their line; side streets wander.
      if (corner.rank(axis) != StreetRank::residential) continue;
      point = beside(point, axis, random_.uniform(-corner_jitter, corner_jitter));
    }
    OsmExtract::Tags tags;
    if (has_signals(corner)) tags.emplace_back("highway", "traffic_signals");
    junction(corner) = {point, add_node(point, std::move(tags))};
  }

  /// Ways end at main roads, so that a turn restriction can name them.
  void add_block(Corner corner, Axis axis) {
    Junction& start = junction(corner);
    const Junction& end = junction(corner.step(axis));
    const Corner before = corner.step(axis, -1);
    const bool continues =
        grid_.has_road(before, axis) && corner.rank(across(axis)) == StreetRank::residential;
    start.way(axis) = continues ? junction(before).way(axis)
                                : add_way({start.node}, road_tags(layout_, corner, axis));

    const bool side_street = corner.rank(axis) == StreetRank::residential;
    const double bend = side_street ? random_.uniform(-street_bend, street_bend) : 0;
    const GridPoint middle = beside(midway(start.point, end.point), axis, bend);
    const bool joins_ring_road =
        corner.rank(axis) >= StreetRank::secondary && crosses_ring_road(layout_, corner, axis);
    std::vector<std::int64_t>& nodes = town_.map.ways[start.way(axis) - 1].nodes;
    if (side_street) nodes.push_back(add_node(middle));
    if (joins_ring_road) nodes.push_back(add_ring_junction(corner, axis));
    nodes.push_back(end.node);
    if (!crosses_river(corner, axis) && !crosses_ring_road(layout_, corner, axis)) {
      town_.addresses.push_back(layout_.locate(beside(middle, axis, kerb_distance)));
    }
  }

  /// Bans the left turn off an avenue at some crossings with signals.
  void restrict_turns(Corner corner) {
    if (!has_signals(corner) || grid_.roads_at(corner) < 4) return;
    if (!random_.chance(share_of_left_turns_banned)) return;
    auto& rules = town_.map.restrictions;
    rules.push_back({std::ssize(rules) + 1, junction(corner.step(Axis::north, -1)).way(Axis::north),
                     junction(corner).node, junction(corner.step(Axis::east, -1)).way(Axis::east),
                     "no_left_turn"});
  }

  std::int64_t add_ring_junction(Corner corner, Axis axis) {
    const double from = corner.point().radius();
    const double share =
        (layout_.ring_road_radius() - from) / (corner.step(axis).point().radius() - from);
    const GridPoint point = corner.towards(axis, std::clamp(share, 0.1, 0.9));
    return ring_nodes_[std::atan2(point.north, point.east)] = add_node(point);
  }

  void add_ring_road() {
    const double radius = layout_.ring_road_radius();
    const double step = 0.5 / radius;
    const auto junctions = ring_nodes_;
    for (int k = 1; k * step < 2 * std::numbers::pi; ++k) {
      const double angle = k * step - std::numbers::pi;
      const auto next = junctions.lower_bound(angle - step / 2);
      if (next != junctions.end() && next->first < angle + step / 2) continue;
      ring_nodes_[angle] = add_node({radius * std::cos(angle), radius * std::sin(angle)});
    }
    std::vector<std::int64_t> nodes;
    nodes.reserve(ring_nodes_.size() + 1);
    for (const auto& [angle, node] : ring_nodes_) nodes.push_back(node);
    nodes.push_back(nodes.front());
    // Ways of a few hundred nodes, as OpenStreetMap's limit demands.
    constexpr std::size_t longest_way = 500;
    for (std::size_t first = 0; first + 1 < nodes.size(); first += longest_way) {
      const std::size_t last = std::min(first + longest_way + 1, nodes.size());
      add_way({nodes.begin() + first, nodes.begin() + last},
              {{"highway", "trunk"}, {"maxspeed", "80"}, {"name", "Ring Road"}, {"layer", "1"}});
    }
  }

  void add_river() {
    std::vector<std::int64_t> nodes;
    for (int east = -layout_.reach(); east <= layout_.reach(); ++east) {
      nodes.push_back(add_node({static_cast<double>(east), TownLayout::river_line}));
    }
    add_way(std::move(nodes), {{"waterway", "river"}, {"name", "The Tideway"}});
  }

  Random random_;
  TownLayout layout_;
  StreetGrid grid_;
  std::vector<Junction> junctions_{grid_.index_count()};
  std::map<double, std::int64_t> ring_nodes_;  ///< By their angle around the centre.
  Town town_;
};

}  // namespace

Town generate_town(std::size_t edges, std::uint64_t seed) { return Surveyor(edges, seed).survey(); }

}  // namespace tideway
