#pragma once

#include <array>
#include <cstdint>
#include <string>

#include "engine/base/array.hpp"
#include "engine/graph/road_graph.hpp"
#include "engine/traffic/calendar.hpp"

namespace tideway {

using TripleId = Id<struct TripleTag>;
using CurveId = Id<struct CurveTag>;

/// The time that a link takes in one bucket, as a multiple of the link's `seconds`. Times are
/// averaged, never speeds: a mean of speeds is too fast.
struct Triple {
  float mean = 1;
  float deviation = 0;
  /// The observations behind it; zero for a stated or an estimated value.
  float count = 0;
};

/// Sorts the slots into buckets, each with a triple. Links may share a curve.
struct Curve {
  TripleId first_triple;
  std::array<std::uint8_t, slot_count> bucket_of{};
};

/// An edge or a turn.
struct Link {
  float seconds = 0;
  CurveId curve;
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

  const Triple& triple(const Link& link, Slot slot) const {
    const Curve& curve = curves[link.curve];
    return triples[TripleId(curve.first_triple.index() + curve.bucket_of[slot.index()])];
  }

  Seconds seconds(const Link& link, Slot slot) const {
    return double{link.seconds} * triple(link, slot).mean;
  }
};

/// Every road at its free-flow time, at all hours.
TrafficModel free_flow_traffic(const RoadGraph& graph);

/// The rush hours of data/typical-traffic.json, by road class.
TrafficModel typical_traffic(const RoadGraph& graph);

}  // namespace tideway
