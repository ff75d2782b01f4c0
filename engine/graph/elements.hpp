#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "base/core/id.hpp"
#include "base/geo/coordinate.hpp"

// What a road graph is made of. These structs are the bytes of a .map file, so none has implicit
// padding, and a change to any of them is a new format version.

namespace tideway {

using OsmId = std::int64_t;

using JunctionId = Id<struct JunctionTag>;
using RoadId = Id<struct RoadTag>;
using EdgeId = Id<struct EdgeTag>;
using TurnId = Id<struct TurnTag>;
using ShapeId = Id<struct ShapeTag>;
using BanId = Id<struct BanTag>;
using LetterId = Id<struct LetterTag>;

enum class RoadClass : std::uint8_t {
  motorway,
  trunk,
  primary,
  secondary,
  tertiary,
  unclassified,
  residential,
  living_street,
  service,
  ferry,
  other,
};

/// In the order of RoadClass, as OpenStreetMap spells them.
inline constexpr std::array<std::string_view, 11> road_class_names{
    "motorway",    "trunk",         "primary", "secondary", "tertiary", "unclassified",
    "residential", "living_street", "service", "ferry",     "other"};

/// Who may pass, from the most to the least welcoming. A trip may start and end on anything short
/// of `closed`, but its access first only falls and then only rises.
enum class Access : std::uint8_t {
  open,
  /// For those with business there.
  destination,
  /// Private, or for holders of a permit.
  permit,
  /// Banned at certain hours, which we take to be all hours unless there is no other way.
  timed,
  closed,
};

enum class DrivingSide : std::uint8_t { right, left };

constexpr std::string_view to_string(DrivingSide side) {
  return side == DrivingSide::left ? "left" : "right";
}

/// A node of a way. Each road has its own copy of the two at its ends.
struct ShapePoint {
  OsmId node = 0;
  FixedCoordinate location;
};

/// The stretch of one way between two junctions, whichever way it is driven.
struct Road {
  OsmId way = 0;
  ShapeId first_point;
  ShapeId last_point;
  /// Along and against the way's direction; not valid where that is forbidden.
  EdgeId forward;
  EdgeId backward;
  float length = 0;
  /// Where its name starts among the graph's letters.
  LetterId name;
  RoadClass road_class = RoadClass::other;
  bool is_link = false;
  bool is_roundabout = false;
  /// False in tunnels, on motorways and ferries, and on private driveways.
  bool takes_stops = true;
  std::uint32_t unused = 0;
};

/// A road in one direction.
struct Edge {
  JunctionId tail;
  JunctionId head;
  RoadId road;
  /// At free flow, with the signals and gates along it.
  float seconds = 0;
  Access access = Access::open;
  /// Runs against the way's direction.
  bool reversed = false;
  std::uint16_t unused = 0;
};

/// A U-turn or a hairpin is driven only where no less awkward turn can replace it.
enum class Awkwardness : std::uint8_t { none, awkward, dangerous };

/// From the end of one edge onto the next. A turn that is always forbidden is not stored.
struct Turn {
  EdgeId to;
  /// At free flow.
  float seconds = 0;
  Access access = Access::open;
  /// Always `none` in a map of version 1.
  Awkwardness awkwardness = Awkwardness::none;
  std::uint16_t unused = 0;
};

/// One edge of a sequence that must not be driven whole: a turn restriction via ways.
struct BanStep {
  EdgeId edge;
  /// `open` on all but the sequence's last edge, which says how strict the ban is.
  Access access = Access::open;
  std::array<std::uint8_t, 3> unused{};
};

static_assert(sizeof(ShapePoint) == 16 && sizeof(Road) == 40 && sizeof(Edge) == 20 &&
              sizeof(Turn) == 12 && sizeof(BanStep) == 8);

/// A part of a road or an edge, in shares of its length.
struct Stretch {
  double from = 0;
  double to = 1;

  /// The same part, seen from the other end.
  Stretch reversed() const { return {1 - to, 1 - from}; }
  double share() const { return to - from; }
};

}  // namespace tideway
