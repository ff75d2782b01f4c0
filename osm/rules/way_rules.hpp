#pragma once

#include <optional>
#include <string>

#include "osm/rules/tag_reader.hpp"

namespace tideway::osm {

/// What a way is to our vehicle.
struct WayTraits {
  BothWays<Access> access;
  /// km/h.
  BothWays<double> speed;
  /// Of the whole way. Where it is stated, it replaces the speed.
  std::optional<Seconds> duration;
  RoadClass road_class = RoadClass::other;
  bool is_link = false;
  bool is_roundabout = false;
  bool takes_stops = true;
  std::string name;
  std::string ref;
  /// As signed, such as "A 1: Lisboa, Coimbra".
  BothWays<std::string> destination;
};

/// Nothing for a way that the vehicle cannot use in either direction.
std::optional<WayTraits> read_way(const TagReader& way);

}  // namespace tideway::osm
