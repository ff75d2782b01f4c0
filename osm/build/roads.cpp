#include "osm/build/roads.hpp"

#include <algorithm>
#include <cassert>
#include <unordered_map>

#include "base/core/grouping.hpp"
#include "osm/build/spelling.hpp"

namespace tideway::osm {
namespace {

/// The nodes of one road.
struct Piece {
  const Way* way = nullptr;
  std::span<const NodeId> nodes;
};

/// Position along the Z-order curve.
std::uint64_t curve_position(FixedCoordinate location) {
  const auto spread_bits = [](std::int32_t value) {
    std::uint64_t bits = static_cast<std::uint32_t>(value) ^ 0x80000000U;
    bits = (bits | bits << 16U) & 0x0000ffff0000ffffU;
    bits = (bits | bits << 8U) & 0x00ff00ff00ff00ffU;
    bits = (bits | bits << 4U) & 0x0f0f0f0f0f0f0f0fU;
    bits = (bits | bits << 2U) & 0x3333333333333333U;
    return (bits | bits << 1U) & 0x5555555555555555U;
  };
  return spread_bits(location.lon) | spread_bits(location.lat) << 1U;
}

/// The runs of each way's nodes that the file has.
std::vector<Piece> drivable_runs(const Extract& extract, Skipped& skipped) {
  const auto is_present = [&](NodeId node) { return extract.nodes[node].is_present; };
  std::vector<Piece> runs;
  for (const Way& way : extract.ways) {
    const auto nodes = extract.nodes_of(way);
    const std::size_t runs_before = runs.size();
    for (auto start = nodes.begin(); start != nodes.end();) {
      const auto end = std::find_if_not(start, nodes.end(), is_present);
      if (end - start > 1) runs.push_back({&way, {start, end}});
      start = std::find_if(end, nodes.end(), is_present);
    }
    if (runs.size() == runs_before) {
      ++skipped["ways left out: fewer than two of their nodes are in the file"];
    } else if (runs.back().nodes.size() < nodes.size()) {
      ++skipped["ways cut short: some of their nodes are not in the file"];
    }
  }
  return runs;
}

class RoadBuilder {
 public:
  RoadBuilder(const Extract& extract, RoadGraph& graph)
      : extract_(extract), graph_(graph), junction_of_(extract.nodes.size()) {}

  IdVector<JunctionId, Junction> build() && {
    const std::vector<Piece> runs = drivable_runs(extract_, graph_.facts.skipped);
    number_junctions(runs);
    const auto pieces = cut_at_junctions(runs);
    std::size_t point_count = 0;
    for (const Piece& piece : pieces) point_count += piece.nodes.size();
    roads_.reserve(pieces.size());
    points_.reserve(point_count);
    offsets_.reserve(point_count);
    loose_edges_.reserve(2 * pieces.size());
    measure_timed_ways(runs);
    for (const Piece& piece : pieces) add_road(piece);
    group_edges();
    graph_.roads = std::move(roads_);
    graph_.points = std::move(points_);
    graph_.point_offsets = std::move(offsets_);
    graph_.letters = names_.take();
    graph_.signposts = {std::move(signposts_), signs_.take()};
    return std::move(junctions_);
  }

 private:
  /// A junction is where ways meet or end, or where a barrier holds up some vehicles.
  void number_junctions(const std::vector<Piece>& runs) {
    IdVector<NodeId, bool> is_used(extract_.nodes.size(), false);
    std::vector<std::pair<std::uint64_t, NodeId>> found;
    const auto add = [&](NodeId node) {
      found.emplace_back(curve_position(extract_.nodes[node].location), node);
    };
    for (const Piece& run : runs) {
      add(run.nodes.front());
      add(run.nodes.back());
      for (const NodeId node : run.nodes) {
        if (is_used[node] || extract_.traits_of(node).access != Access::open) add(node);
        is_used[node] = true;
      }
    }
    std::ranges::sort(found);
    for (const auto& [position, node] : found) {
      if (!junction_of_[node].valid())
        junction_of_[node] = junctions_.add({extract_.traits_of(node)});
    }
  }

  /// In the order of the junctions that the roads start at.
  IdVector<RoadId, Piece> cut_at_junctions(const std::vector<Piece>& runs) const {
    const auto is_junction = [&](NodeId node) { return junction_of_[node].valid(); };
    return group_by<JunctionId, RoadId, Piece>(
               junctions_.size(),
               [&](auto&& add) {
                 for (const Piece& run : runs) {
                   for (auto start = run.nodes.begin(); start + 1 != run.nodes.end();) {
                     const auto last = std::find_if(start + 1, run.nodes.end(), is_junction);
                     add(junction_of_[*start], Piece{run.way, {start, last + 1}});
                     start = last;
                   }
                 }
               })
        .items;
  }

  void measure_timed_ways(const std::vector<Piece>& runs) {
    const auto place = [&](NodeId node) { return extract_.nodes[node].location.degrees(); };
    for (const auto& [way, nodes] : runs) {
      if (!way->traits.duration) continue;
      for (std::size_t k = 1; k < nodes.size(); ++k) {
        timed_way_lengths_[way] += distance_between(place(nodes[k - 1]), place(nodes[k]));
      }
    }
  }

  void add_road(const Piece& piece) {
    const WayTraits& traits = piece.way->traits;
    assert(piece.nodes.size() >= 2 && junction_of_[piece.nodes.front()].valid() &&
           junction_of_[piece.nodes.back()].valid());
    const ShapeId first_point = points_.next_id();
    Metres length = 0;
    for (const NodeId id : piece.nodes) {
      const Node& node = extract_.nodes[id];
      if (points_.next_id() != first_point) {
        length += distance_between(points_.back().location.degrees(), node.location.degrees());
      }
      points_.add({node.id, node.location});
      offsets_.push_back(static_cast<float>(length));
      graph_.facts.bounds.extend(node.location.degrees());
    }
    add_signpost(roads_.next_id(), traits);
    roads_.add({.way = piece.way->id,
                .first_point = first_point,
                .last_point = ShapeId(points_.size() - 1),
                .length = static_cast<float>(length),
                .name = names_.spell(traits.name),
                .road_class = traits.road_class,
                .is_link = traits.is_link,
                .is_roundabout = traits.is_roundabout,
                .takes_stops = traits.takes_stops});
    // Now, while the way and its nodes are in the cache.
    for (const Direction direction : both_directions) {
      if (traits.access[direction] == Access::closed) continue;
      loose_edges_.push_back(edge_along(piece, RoadId(roads_.size() - 1), direction));
    }
    ++junctions_[junction_of_[piece.nodes.front()]].degree;
    ++junctions_[junction_of_[piece.nodes.back()]].degree;
  }

  void add_signpost(RoadId road, const WayTraits& traits) {
    const auto& [forward, backward] = traits.destination;
    if (traits.ref.empty() && forward.empty() && backward.empty()) return;
    signposts_.push_back(
        {road, signs_.spell(traits.ref), signs_.spell(forward), signs_.spell(backward)});
  }

  void group_edges() {
    auto edges = group_by<JunctionId, EdgeId, Edge>(junctions_.size(), [&](auto&& add) {
      for (const Edge& edge : loose_edges_) add(edge.tail, edge);
    });
    for (const EdgeId id : edges.items.ids()) {
      Road& road = roads_[edges.items[id].road];
      (edges.items[id].reversed ? road.backward : road.forward) = id;
    }
    graph_.first_edge = std::move(edges.first);
    graph_.edges = std::move(edges.items);
  }

  Edge edge_along(const Piece& piece, RoadId road, Direction direction) const {
    const WayTraits& traits = piece.way->traits;
    Edge edge{.tail = junction_of_[piece.nodes.front()],
              .head = junction_of_[piece.nodes.back()],
              .road = road,
              .access = traits.access[direction],
              .reversed = direction == Direction::backward};
    if (edge.reversed) std::swap(edge.tail, edge.head);
    assert(traits.speed[direction] > 0);
    const Metres length = roads_[road].length;
    Seconds seconds = length / metres_per_second(traits.speed[direction]);
    if (traits.duration && length > 0) {
      seconds = *traits.duration * length / timed_way_lengths_.at(piece.way);
    }
    for (const NodeId node : piece.nodes.subspan(1, piece.nodes.size() - 2)) {
      seconds += extract_.traits_of(node).delay[direction];
    }
    edge.seconds = static_cast<float>(seconds);
    return edge;
  }

  const Extract& extract_;
  RoadGraph& graph_;
  IdVector<NodeId, JunctionId> junction_of_;
  IdVector<JunctionId, Junction> junctions_;
  IdVector<RoadId, Road> roads_;
  IdVector<ShapeId, ShapePoint> points_;
  std::vector<float> offsets_;
  /// In the order of their roads.
  std::vector<Edge> loose_edges_;
  Spelling names_;
  Spelling signs_;
  std::vector<Signpost> signposts_;
  /// Of the ways with a stated duration, which is spread over their roads.
  std::unordered_map<const Way*, Metres> timed_way_lengths_;
};

}  // namespace

IdVector<JunctionId, Junction> build_roads(const Extract& extract, RoadGraph& graph) {
  return RoadBuilder(extract, graph).build();
}

}  // namespace tideway::osm
