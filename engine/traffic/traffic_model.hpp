#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>
#include <string>

#include "base/core/array.hpp"
#include "engine/graph/road_graph.hpp"
#include "engine/traffic/calendar.hpp"
#include "engine/traffic/trip_spread.hpp"

namespace tideway {

using TripleId = Id<struct TripleTag>;
using CurveId = Id<struct CurveTag>;

/// The time that a link takes in one bucket, as a multiple of the link's `seconds`. Times are
/// averaged, never speeds: a mean of speeds is too fast.
struct Triple {
  float mean = 1;
  float deviation = 0;
  /// The passages observed in the bucket, on all the links that share the curve.
  float count = 0;

  bool operator==(const Triple&) const = default;
};

/// Sorts the slots into buckets, each with a triple. Links may share a curve.
struct Curve {
  TripleId first_triple;
  std::array<std::uint8_t, slot_count> bucket_of{};

  TripleId triple_at(Slot slot) const {
    return TripleId(first_triple.index() + bucket_of[slot.index()]);
  }
  std::size_t bucket_count() const { return *std::ranges::max_element(bucket_of) + 1U; }
};

/// An edge or a turn.
struct Link {
  float seconds = 0;
  CurveId curve;
};

static_assert(sizeof(Triple) == 12 && sizeof(Curve) == 196 && sizeof(Link) == 8,
              "these are the bytes of a .traffic file");

/// A dated stretch of time in which some links leave their weekly pattern.
struct Disruption {
  static constexpr float closed = std::numeric_limits<float>::infinity();

  /// Whole seconds, of any length but not endless. The end is not part of it.
  TimeRange instants;
  /// How many times as long as usual the links of each curve take, or `closed`. A link that is
  /// disrupted on its own needs a curve of its own.
  Array<CurveId, float> factors;
};

/// How long every edge and turn of one map takes in every slot. Copies share the arrays.
struct TrafficModel {
  /// "typical", "none", or the file that it came from.
  std::string name;
  /// Equal for equal models of the same map.
  std::uint64_t identity = 0;
  Calendar calendar;

  Array<EdgeId, Link> edges;
  Array<TurnId, Link> turns;
  Array<CurveId, Curve> curves;
  Array<TripleId, Triple> triples;
  /// How often the fleet drove each road, in either direction. Empty unless learnt.
  Array<RoadId, float> passages;
  /// In the order of time, and without overlaps. They are no part of a .traffic file.
  Array<DisruptionId, Disruption> disruptions;
  TripSpread spread;

  const Triple& triple(const Link& link, Slot slot) const {
    return triples[curves[link.curve].triple_at(slot)];
  }

  /// By the weekly pattern. `Timeline::seconds` gives the time on a date.
  Seconds seconds(const Link& link, Slot slot) const {
    return double{link.seconds} * triple(link, slot).mean;
  }
};

/// Every road at its free-flow time, at all hours.
TrafficModel free_flow_traffic(const RoadGraph& graph);

/// The rush hours of data/typical-traffic.json, by road class.
TrafficModel typical_traffic(const RoadGraph& graph);

}  // namespace tideway
