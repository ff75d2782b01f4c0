#include "osm/rules/way_access.hpp"

#include <algorithm>
#include <string>

#include "base/core/text.hpp"

namespace tideway::osm {
namespace {

PlainAccess plain_access_off_road(std::string_view kind) {
  if (kind == "track") return PlainAccess::holds;
  return kind == "pedestrian" ? PlainAccess::holds_for_visits : PlainAccess::is_for_others;
}

/// The key `ferry` says which kind of road the boat continues. Without it, a boat that is tagged
/// for walkers or cyclists is taken to carry only those whom its tags name.
bool is_passenger_boat(const Tags& tags) {
  const std::string_view continues = tags["ferry"];
  if (is_one_of(continues, {"motorway", "trunk", "primary", "secondary", "tertiary", "unclassified",
                            "residential", "service", "track"})) {
    return false;
  }
  return is_one_of(continues, {"footway", "foot", "pedestrian", "path", "cycleway", "bicycle",
                               "passenger", "tourist", "express_boat"}) ||
         !is_one_of(tags["foot"], {"", "no"}) || !is_one_of(tags["bicycle"], {"", "no"});
}

/// "access=designated" says that the way is for those whom its other tags name.
bool is_designated_for_buses(const Tags& tags) {
  const auto names = [&](const char* key) { return is_one_of(tags[key], {"yes", "designated"}); };
  return tags["access"] == "designated" && (names("psv") || names("bus") || names("taxi"));
}

bool is_one_way_street(const Tags& tags) {
  return is_one_of(tags["oneway"], {"yes", "1", "true", "-1"}) || tags["highway"] == "motorway";
}

/// Whether every lane in the direction is set aside for that kind of vehicle.
bool has_all_lanes(const Tags& tags, const std::string& vehicle, Direction direction) {
  if (!tags.has_key_containing(vehicle)) return false;
  const std::string side = direction == Direction::forward ? ":forward" : ":backward";
  const auto on_this_side = [&](const std::string& key) {
    return tags[tags.has(key + side) || !is_one_way_street(tags) ? key + side : key];
  };
  const auto is_designated = [](std::string_view lane) { return lane == "designated"; };
  if (std::ranges::all_of(split(on_this_side(vehicle + ":lanes"), '|'), is_designated)) return true;
  const auto takes_all = [](std::string_view own, std::string_view all) {
    return parse_integer(all) > 0 && parse_integer(own) >= parse_integer(all);
  };
  const bool is_narrow = tags["lanes"] == "1" || (vehicle != "hov" && tags["highway"] == "service");
  return takes_all(on_this_side("lanes:" + vehicle), on_this_side("lanes")) ||
         takes_all(tags["lanes:" + vehicle], tags["lanes"]) ||
         (is_narrow && is_designated(tags[vehicle]));
}

/// Such lanes only imply a ban, so they still serve their stops.
bool has_only_reserved_lanes(const TagReader& way, Direction direction) {
  const bool is_bus = way.profile.has_key("psv") || way.profile.has_key("bus");
  return (!way.profile.has_key("hov") && has_all_lanes(way.tags, "hov", direction)) ||
         (!is_bus &&
          (has_all_lanes(way.tags, "psv", direction) || has_all_lanes(way.tags, "bus", direction)));
}

}  // namespace

bool may_be_opened(const TagReader& way, std::string_view kind) {
  const bool reads_plain_access = plain_access_off_road(kind) != PlainAccess::is_for_others;
  return std::ranges::any_of(way.access_keys, [&](const std::string& key) {
    return (reads_plain_access || key != "access") && way.tags.has_key_starting(key);
  });
}

Access legal_access(const TagReader& way, std::string_view kind, Direction direction) {
  if (!way.profile.speeds.contains(kind)) {
    return way.access(direction, Access::closed, plain_access_off_road(kind));
  }
  if ((kind == "ferry" && is_passenger_boat(way.tags)) || is_designated_for_buses(way.tags)) {
    return way.access(direction, Access::closed, PlainAccess::is_for_others);
  }
  const Access by_service = way.profile.services.of(way.tags["service"]).value_or(Access::open);
  const Access by_lanes = has_only_reserved_lanes(way, direction) ? Access::permit : Access::open;
  if (kind != "service") {
    return way.access(direction, by_service == Access::closed ? by_service : by_lanes);
  }
  // A car park that is open to all is still no short cut.
  return std::max(way.access(direction, std::max(by_service, by_lanes)),
                  std::min(by_service, Access::destination));
}

}  // namespace tideway::osm
