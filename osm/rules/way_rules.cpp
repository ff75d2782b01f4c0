#include "osm/rules/way_rules.hpp"

#include <algorithm>
#include <cassert>

#include "base/core/text.hpp"
#include "osm/rules/quantities.hpp"
#include "osm/rules/shunned_roads.hpp"
#include "osm/rules/vehicle_limits.hpp"
#include "osm/rules/way_access.hpp"

namespace tideway::osm {
namespace {

/// What "maxspeed=none" stands for on a motorway, in km/h. Elsewhere it means "no sign".
constexpr double unlimited_speed = 140;

constexpr std::string_view link_suffix = "_link";

/// The value of `highway`, or "ferry".
std::string_view kind_of(const Tags& tags) {
  return is_one_of(tags["route"], {"ferry", "shuttle_train"}) ? "ferry" : tags["highway"];
}

RoadClass class_of(std::string_view kind) {
  if (kind.ends_with(link_suffix)) kind.remove_suffix(link_suffix.size());
  const auto* const name = std::ranges::find(road_class_names, kind);
  if (name == road_class_names.end()) return RoadClass::other;
  return static_cast<RoadClass>(name - road_class_names.begin());
}

/// Why no vehicle can drive the way, whatever its access tags say; empty if one can.
std::string_view obstacle(const Tags& tags) {
  if (tags["area"] == "yes") return "ways left out: an area";
  if (tags["oneway"] == "reversible") return "ways left out: reversible at unknown hours";
  if (tags["impassable"] == "yes" || tags["status"] == "impassable") {
    return "ways left out: impassable";
  }
  if (tags["construction"] == "yes") return "ways left out: under construction";
  return {};
}

Access one_way_access(const TagReader& way, const WayTraits& traits, Direction direction) {
  const bool is_implied = traits.is_roundabout || way.tags["highway"] == "motorway";
  Access access = is_implied && direction == Direction::backward ? Access::closed : Access::open;
  for (const Clause& clause : way.clauses("oneway", std::nullopt)) {
    if (clause.value.find('|') != std::string_view::npos) continue;
    const bool along = is_one_of(clause.value, {"yes", "1", "true"});
    const bool against = is_one_of(clause.value, {"-1", "reverse"});
    if (!along && !against && !is_one_of(clause.value, {"no", "0", "false", "alternating"})) {
      ++way.skipped["one-way tags ignored: unreadable"];
      continue;
    }
    const bool is_banned = direction == Direction::forward ? against : along;
    // The wrong way is not opened for some hours or some visitors: nobody needs it to get there.
    if (is_banned || clause.when == When::always) {
      access = amend(access, is_banned ? Access::closed : Access::open, clause.when);
    }
  }
  return access;
}

/// Sets the access in both directions. Returns why both are closed, or else nothing.
std::string_view settle_access(const TagReader& way, std::string_view kind, WayTraits& traits) {
  const auto closes_it = [&](const auto& rule) {
    for (const Direction direction : both_directions) {
      Access& access = traits.access[direction];
      if (access != Access::closed) access = std::max(access, rule(direction));
    }
    return std::min(traits.access.forward, traits.access.backward) == Access::closed;
  };
  assert(traits.access == BothWays<Access>{});
  if (closes_it([&](Direction each) { return one_way_access(way, traits, each); }) ||
      closes_it([&](Direction each) { return legal_access(way, kind, each); })) {
    return "ways left out: no access";
  }
  if (closes_it([&](Direction each) { return clearance(way, each); }) ||
      (traits.road_class != RoadClass::ferry && is_too_narrow(way))) {
    return "ways left out: the vehicle is too large or heavy";
  }
  if (closes_it([&](Direction each) { return dangerous_goods_access(way, each); })) {
    return "ways left out: closed to the dangerous goods";
  }
  if (closes_it([&](Direction each) { return shunned_way(way, traits.road_class, each); })) {
    return "ways left out: excluded by the profile";
  }
  return {};
}

std::optional<double> speed_limit(const TagReader& way, RoadClass road_class, Direction direction) {
  std::optional<double> limit;
  for (const char* const key : {"zone:maxspeed", "source:maxspeed", "maxspeed:type"}) {
    if (!way.tags.has(key)) continue;
    if (const auto implied = parse_speed(way.tags[key])) limit = implied;
  }
  for (const Clause& clause : way.clauses("maxspeed", direction)) {
    const bool is_by_lane = clause.value.find('|') != std::string_view::npos;
    if (is_by_lane && limit) continue;
    if (clause.when != When::always) {
      ++way.skipped["speed limits ignored: only at certain hours"];
    } else if (clause.value == "none") {
      if (road_class <= RoadClass::trunk) limit = unlimited_speed;
    } else if (const auto posted = parse_speed(clause.value)) {
      limit = posted;
    } else if (!is_one_of(clause.value, {"signals", "variable"})) {
      ++way.skipped["speed limits ignored: unreadable"];
    }
  }
  if (!way.tags.has("maxspeed:advisory")) return limit;
  const auto advised = parse_speed(way.tags["maxspeed:advisory"]);
  return advised && (!limit || advised < limit) ? advised : limit;
}

double speed_on(const TagReader& way, RoadClass road_class, double usual, Direction direction) {
  double speed = usual;
  if (const auto limit = speed_limit(way, road_class, direction)) {
    speed = *limit * way.profile.share_of_limit;
    // A town's general limit, tagged on a yard or a footpath, does not make it a street.
    const bool is_street = road_class <= RoadClass::residential || way.tags["highway"] == "road";
    if (!is_street) speed = std::min(speed, usual);
  }
  for (const auto& [key, caps] : way.profile.speed_caps) {
    speed = std::min(speed, caps.of(way.tags[key]).value_or(speed));
  }
  return std::min(speed, way.profile.top_speed);
}

bool takes_stops(const Tags& tags, const WayTraits& traits) {
  const bool in_tunnel = !is_one_of(tags["tunnel"], {"", "no", "building_passage"});
  const bool is_private_drive =
      is_one_of(tags["service"], {"driveway", "parking_aisle"}) &&
      std::min(traits.access.forward, traits.access.backward) == Access::permit;
  return !in_tunnel && !is_private_drive && tags["motorroad"] != "yes" &&
         traits.road_class != RoadClass::motorway && traits.road_class != RoadClass::ferry;
}

/// The list that a key signs for one direction, parted by commas. The plain key holds forwards.
std::string signed_list(const Tags& tags, const std::string& key, Direction direction) {
  const bool is_forward = direction == Direction::forward;
  std::string_view value = tags[key + (is_forward ? ":forward" : ":backward")];
  if (value.empty() && is_forward != (tags["oneway"] == "-1")) value = tags[key];
  std::string list;
  for (const std::string_view item : split(value, ';')) {
    list.append(list.empty() ? "" : ", ").append(trim(item));
  }
  return list;
}

std::string destination_of(const Tags& tags, Direction direction) {
  if (!tags.has_key_starting("destination")) return {};
  const std::string roads = signed_list(tags, "destination:ref", direction);
  std::string places = signed_list(tags, "destination", direction);
  if (places.empty()) places = signed_list(tags, "destination:street", direction);
  return roads + (roads.empty() || places.empty() ? "" : ": ") + places;
}

}  // namespace

std::optional<WayTraits> read_way(const TagReader& way) {
  const Tags& tags = way.tags;
  const std::string_view kind = kind_of(tags);
  if (kind.empty()) return std::nullopt;
  const auto leave_out = [&](std::string_view reason) {
    ++way.skipped[std::string(reason)];
    return std::nullopt;
  };

  auto usual_speed = way.profile.speeds.of(kind);
  if (!usual_speed && may_be_opened(way, kind)) {
    usual_speed = way.profile.speeds_where_permitted.of(kind);
  }
  if (!usual_speed) return leave_out("ways left out: not a road for vehicles");
  if (!obstacle(tags).empty()) return leave_out(obstacle(tags));

  WayTraits traits{.road_class = class_of(kind),
                   .is_link = kind.ends_with(link_suffix),
                   .is_roundabout = is_one_of(tags["junction"], {"roundabout", "circular"}),
                   .name = std::string(tags.has("name") ? tags["name"] : tags["ref"]),
                   .ref = std::string(tags["ref"])};
  if (const auto reason = settle_access(way, kind, traits); !reason.empty()) {
    return leave_out(reason);
  }
  for (const Direction direction : both_directions) {
    if (traits.access[direction] == Access::closed) continue;
    traits.destination[direction] = destination_of(tags, direction);
    traits.speed[direction] = speed_on(way, traits.road_class, *usual_speed, direction);
    if (traits.speed[direction] <= 0) return leave_out("ways left out: impassable");
  }
  if (traits.road_class == RoadClass::ferry) {
    traits.duration = parse_duration(tags["duration"]);
    if (!traits.duration) ++way.skipped["ferry durations missing or unreadable, estimated"];
  }
  traits.takes_stops = takes_stops(tags, traits);
  return traits;
}

}  // namespace tideway::osm
