#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <string>
#include <string_view>

#include "base/core/array.hpp"
#include "base/time/zone.hpp"
#include "engine/graph/address_book.hpp"
#include "engine/graph/elements.hpp"
#include "engine/graph/search_graph.hpp"
#include "engine/graph/signposts.hpp"

namespace tideway {

/// How a map was imported.
struct MapFacts {
  std::string profile;
  Zone zone;
  bool zone_is_guessed = false;
  /// Where the guess is doubtful, a zone nearby whose clocks differ. Otherwise empty.
  std::string rival_zone;
  DrivingSide driving_side = DrivingSide::right;
  /// What the side was concluded from, in words.
  std::string driving_side_basis;
  Bounds bounds;
  std::uint64_t turn_restrictions = 0;
  /// What the import left out or could not read, by reason.
  std::map<std::string, std::uint64_t> skipped;
};

/// A clause to follow the guess of the zone in a message; empty where the guess is safe.
inline std::string doubt_about_zone(const MapFacts& facts) {
  if (facts.rival_zone.empty()) return {};
  return ", which is doubtful: " + facts.rival_zone + " is near and keeps another time";
}

/// The roads that one kind of vehicle may use. Junctions are numbered along a space-filling curve
/// and everything else follows them, so near ids are near places. Copies share the arrays.
struct RoadGraph {
  MapFacts facts;
  /// Equal for equal imports. Traffic models and matrices carry it.
  std::uint64_t identity = 0;

  /// Has one more entry than there are junctions; likewise `first_turn` for the edges.
  Array<JunctionId, EdgeId> first_edge;
  Array<EdgeId, Edge> edges;
  Array<EdgeId, TurnId> first_turn;
  Array<TurnId, Turn> turns;
  Array<BanId, BanStep> bans;
  Array<RoadId, Road> roads;
  Array<ShapeId, ShapePoint> points;
  /// Metres from the first point of the road.
  Array<ShapeId, float> point_offsets;
  /// The roads' names, each ending in a zero.
  Array<LetterId, char> letters;

  /// For a day without closures. Search through `Network::search`, which knows of them.
  SearchGraph search;

  /// No route depends on these two, so they are no part of the identity.
  AddressBook addresses;
  Signposts signposts;

  std::size_t junction_count() const { return first_edge.size() - 1; }

  IdRange<EdgeId> edges_from(JunctionId junction) const {
    return {first_edge[junction], first_edge[junction.next()]};
  }
  IdRange<TurnId> turns_from(EdgeId edge) const {
    return {first_turn[edge], first_turn[edge.next()]};
  }

  const Road& road_of(EdgeId edge) const { return roads[edges[edge].road]; }
  Metres length(EdgeId edge) const { return road_of(edge).length; }

  /// The same road the other way; not valid on a one-way street.
  EdgeId opposite(EdgeId edge) const {
    return edges[edge].reversed ? road_of(edge).forward : road_of(edge).backward;
  }

  std::span<const ShapePoint> shape(RoadId road) const {
    return points.slice(roads[road].first_point, roads[road].last_point.next());
  }

  const ShapePoint& start_of(EdgeId edge) const {
    return points[edges[edge].reversed ? road_of(edge).last_point : road_of(edge).first_point];
  }
  const ShapePoint& end_of(EdgeId edge) const {
    return points[edges[edge].reversed ? road_of(edge).first_point : road_of(edge).last_point];
  }

  /// A road without a name goes by its `ref`.
  std::string_view name(RoadId road) const { return &letters[roads[road].name]; }

  /// The road's number, such as "A 28". Several are parted by semicolons.
  std::string_view ref(RoadId road) const { return signposts.text(road, &Signpost::ref); }

  /// Where the signs say that the edge leads, such as "A 1: Lisboa, Coimbra".
  std::string_view destination(EdgeId edge) const {
    return signposts.text(edges[edge].road, edges[edge].reversed ? &Signpost::backward_destination
                                                                 : &Signpost::forward_destination);
  }
};

}  // namespace tideway
