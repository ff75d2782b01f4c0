#pragma once

#include <span>

#include "base/io/json_writer.hpp"
#include "engine/network.hpp"
#include "engine/search/trip.hpp"
#include "tools/serve/osrm/query.hpp"

namespace tideway::serve::osrm {

/// Writes trips as the legs of one of OSRM's routes, in the shape that the query asks for.
class RouteWriter {
 public:
  /// Takes `geometries`, `overview`, `annotations` and `steps`.
  RouteWriter(Query& query, const Network& network);

  /// The fields of a route. `asked` are the points that the legs were asked to join, so one more.
  void write(JsonWriter& json, std::span<const Trip> legs, std::span<const Coordinate> asked) const;

 private:
  void write_leg(JsonWriter& json, const Trip& leg, Coordinate from, Coordinate to) const;
  void write_geometry(JsonWriter& json, std::span<const Trip> legs) const;
  void write_annotation(JsonWriter& json, const Trip& leg) const;

  const Network& network_;
  const RoadGraph& graph_;
  bool has_steps_;
  std::string_view geometries_;
  std::string_view overview_;
  std::vector<std::string_view> annotations_;
};

}  // namespace tideway::serve::osrm
