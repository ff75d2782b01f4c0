#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "engine/search/trip.hpp"
#include "engine/snap/snap.hpp"
#include "osm/import.hpp"

namespace tideway::test {

/// 2026-03-10, a Tuesday, at that hour in UTC.
constexpr Instant tuesday_at(double hour) { return 1'773'100'800 + hour * seconds_per_hour; }

/// A map drawn as text. Letters are nodes whose OSM id is their character code, digits are only
/// places to ask about, and everything else is decoration. North is up; a column or a row is 100 m.
///
///     Sketch("A-1-B\n"
///            "    C").way("AB").way("BC", "oneway=yes").restriction("no_right_turn", "AB B BC")
///
/// Tags are "key=value" pairs with "|" between. A way is a residential street unless they say else;
/// tags that start with "|" make a way that is no road. In a value, "!" is the bar between lanes.
class Sketch {
 public:
  explicit Sketch(std::string_view drawing, Metres grid = 100);

  Sketch& way(const std::string& nodes, const std::string& tags = "");
  /// Several ways with the same tags: "AB BC".
  Sketch& ways(std::string_view list, const std::string& tags = "");
  Sketch& node(char name, const std::string& tags);
  /// `members` is the from way, the via node or ways, and the to way. `tags` may be just the value
  /// of `restriction`.
  Sketch& restriction(const std::string& tags, std::string_view members);
  /// `members` is nodes and ways, each with its role: "street:AB house:C".
  Sketch& relation(const std::string& tags, std::string_view members);

  Coordinate operator[](char name) const { return places_.at(name); }
  /// The point some metres east and north of a place.
  Coordinate beside(char name, Offset offset) const;
  OsmId id_of(const std::string& way) const;

  std::string xml() const;
  /// In UTC, unless the options name a zone.
  RoadGraph graph(ImportOptions options = {}) const;
  /// At free flow.
  Network network(const ImportOptions& options = {}) const;

  std::optional<Trip> trip(const Network& network, char from, char to,
                           Instant departure = tuesday_at(12)) const;
  /// The letters along the fastest trip, with both ends of its first and last segment, or "none".
  std::string path(const Network& network, char from, char to,
                   Instant departure = tuesday_at(12)) const;
  std::string path(char from, char to, const ImportOptions& options = {}) const;

 private:
  std::string member_xml(std::string_view name, std::string_view role) const;

  std::map<char, Coordinate> places_;
  std::map<char, std::string> node_tags_;
  std::vector<std::pair<std::string, std::string>> ways_;
  std::vector<std::string> relations_;
};

std::string letters_of(const std::optional<Trip>& trip, const RoadGraph& graph);

}  // namespace tideway::test
