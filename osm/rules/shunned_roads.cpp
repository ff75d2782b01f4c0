#include "osm/rules/shunned_roads.hpp"

#include <algorithm>

namespace tideway::osm {
namespace {

/// The key for the vehicle's class among Europe's goods vehicles, which goes by tonnes.
std::string_view toll_key_by_weight(const Profile& profile) {
  if (!profile.has_key("goods") && !profile.has_key("hgv")) return "toll:M1";
  if (profile.size.weight <= 3.5) return "toll:N1";
  return profile.size.weight <= 12 ? "toll:N2" : "toll:N3";
}

/// A toll at certain hours counts as one at all hours.
bool charges_toll(const TagReader& object, std::optional<Direction> direction, bool untagged) {
  const std::string_view by_weight = object.tags[toll_key_by_weight(object.profile)];
  if (!by_weight.empty()) return by_weight != "no";
  bool charges = untagged;
  for (const Clause& clause : object.clauses("toll", direction)) {
    const bool is_free = clause.value.find("no") != std::string_view::npos;
    if (!is_free || clause.when == When::always) charges = !is_free;
  }
  return charges;
}

Access at_ford(const TagReader& object) {
  const bool is_ford =
      !is_one_of(object.tags["ford"], {"", "no"}) || object.tags["highway"] == "ford";
  return is_ford ? object.profile.shunned.fords : Access::open;
}

}  // namespace

Access shunned_way(const TagReader& way, RoadClass road_class, Direction direction) {
  const Shunned& shunned = way.profile.shunned;
  Access access = at_ford(way);
  if (road_class == RoadClass::ferry) access = std::max(access, shunned.ferries);
  if (road_class == RoadClass::motorway) access = std::max(access, shunned.motorways);
  return shunned.tolls > access && charges_toll(way, direction, false) ? shunned.tolls : access;
}

Access shunned_node(const TagReader& node) {
  const Access tolls = node.profile.shunned.tolls;
  const Access access = at_ford(node);
  const bool collects =
      node.tags["barrier"] == "toll_booth" || node.tags["highway"] == "toll_gantry";
  return tolls > access && charges_toll(node, std::nullopt, collects) ? tolls : access;
}

}  // namespace tideway::osm
