#include "osm/rules/vehicle_limits.hpp"

#include <algorithm>
#include <array>
#include <limits>
#include <string>

#include "base/core/text.hpp"
#include "osm/rules/quantities.hpp"

namespace tideway::osm {
namespace {

constexpr double no_limit = std::numeric_limits<double>::infinity();
/// What "maxheight=below_default" stands for: too low for a lorry, but nobody has measured it.
constexpr Metres unmeasured_height = 3.5;
/// In tonnes. Anything heavier is a heavy goods vehicle.
constexpr double heaviest_van = 3.5;

struct Limit {
  std::string_view family;
  double VehicleSize::*measure;
  std::optional<double> (*parse)(std::string_view);
  /// The part of the measure that the limit is about.
  double share = 1;
};

constexpr auto limits = std::to_array<Limit>({
    {"maxheight", &VehicleSize::height, parse_length},
    {"maxheight:physical", &VehicleSize::height, parse_length},
    {"maxwidth", &VehicleSize::width, parse_length},
    {"maxwidth:physical", &VehicleSize::width, parse_length},
    {"maxlength", &VehicleSize::length, parse_length},
    {"maxweight", &VehicleSize::weight, parse_weight},
    {"maxactualweight", &VehicleSize::weight, parse_weight},
    {"maxweightrating", &VehicleSize::weight, parse_weight},
    {"maxgcweight", &VehicleSize::weight, parse_weight},
    {"maxgcweightrating", &VehicleSize::weight, parse_weight},
    {"maxunladenweight", &VehicleSize::weight, parse_weight, 0.5},
    {"maxaxleload", &VehicleSize::axle_load, parse_weight},
});

/// A way with several signs lists their values, and the least holds.
std::optional<double> limit_of_lane(std::string_view signs, const Limit& limit) {
  if (is_one_of(signs, {"none", "no", "default", "no_sign", "no-sign", "unsigned", "unlimited"})) {
    return no_limit;
  }
  if (signs == "below_default" && limit.measure == &VehicleSize::height) return unmeasured_height;
  std::optional<double> least;
  for (const std::string_view sign : split(signs, ';')) {
    if (const auto value = limit.parse(sign)) least = std::min(*value, least.value_or(no_limit));
  }
  return least;
}

/// That of the roomiest lane. A lane without a value keeps the limit from before.
std::optional<double> limit_of_way(std::string_view lanes, const Limit& limit, double before) {
  std::optional<double> most;
  for (const std::string_view lane : split(lanes, '|')) {
    most = std::max(most, lane.empty() ? before : limit_of_lane(lane, limit));
  }
  return most;
}

/// What the access keys grant to vehicles over a limit. A grant that a vehicle right at the limit
/// gets too is another sign, and says nothing of this one: a weak bridge may lie in a lorry zone.
Access granted_over(double most, const Limit& limit, const TagReader& object,
                    std::optional<Direction> direction) {
  TagReader at_limit = object;
  at_limit.size.*limit.measure = most;
  const bool is_van = limit.measure == &VehicleSize::weight && most <= heaviest_van;
  if (is_van && !at_limit.access_keys.empty() && at_limit.access_keys.front() == "hgv") {
    at_limit.access_keys = at_limit.access_keys.subspan(1);
  }
  const Access ours = object.access(direction, Access::open);
  return ours > at_limit.access(direction, Access::open) ? ours : Access::closed;
}

/// Mappers put a waiver under the plain key, even where the limit names a vehicle or a direction,
/// or is one of the other kinds of weight. With no plain limit beside it, it can mean nothing else.
bool has_stray_waiver(const std::string& family, const TagReader& object) {
  if (object.tags.has(family)) return false;
  const auto clauses = parse_conditional(object.tags[family + ":conditional"], object.profile,
                                         object.size, object.skipped);
  return std::ranges::any_of(clauses, [](const Clause& clause) {
    return clause.when == When::when_visiting && is_one_of(clause.value, {"none", "no"});
  });
}

Access waiver(double most, const Limit& limit, const TagReader& object,
              std::optional<Direction> direction) {
  // No sign makes an arch higher.
  if (limit.measure == &VehicleSize::height || limit.family.ends_with(":physical")) {
    return Access::closed;
  }
  const std::string_view except = object.tags[std::string(limit.family) + ":except"];
  if (excepts_our_vehicle(except, object.profile)) return Access::open;
  if (excepts_visitors(except) || has_stray_waiver(std::string(limit.family), object) ||
      (limit.measure == &VehicleSize::weight && has_stray_waiver("maxweight", object))) {
    return Access::destination;
  }
  return granted_over(most, limit, object, direction);
}

Access clearance_under(const Limit& limit, const TagReader& object,
                       std::optional<Direction> direction) {
  Access access = Access::open;
  double most = no_limit;
  for (const Clause& clause : object.clauses(limit.family, direction)) {
    const auto value = limit_of_way(clause.value, limit, most);
    if (!value) {
      ++object.skipped["size limits ignored: unreadable"];
      continue;
    }
    if (clause.when == When::always) most = *value;
    const bool fits = object.size.*limit.measure * limit.share <= *value;
    access = amend(access, fits ? Access::open : Access::closed, clause.when);
  }
  return access == Access::closed ? waiver(most, limit, object, direction) : access;
}

Access clearance_under_all(const TagReader& object, std::optional<Direction> direction) {
  const auto may_be_limit = [](const auto& tag) {
    return tag.first.find("max") != std::string_view::npos && tag.first != "maxspeed";
  };
  Access worst = Access::open;
  if (std::ranges::none_of(object.tags.pairs, may_be_limit)) return worst;
  for (const Limit& limit : limits) {
    worst = std::max(worst, clearance_under(limit, object, direction));
  }
  return worst;
}

}  // namespace

Access clearance(const TagReader& object, std::optional<Direction> direction) {
  const Access own = clearance_under_all(object, direction);
  // What is forbidden to light goods vehicles is forbidden to heavy ones, unless they are named.
  const bool inherits = object.profile.has_key("hgv") && object.tags.has_key_containing("goods") &&
                        !object.tags.has_key_containing("hgv");
  if (!inherits) return own;
  static const std::array<std::string, 1> goods{"goods"};
  TagReader lighter = object;
  lighter.access_keys = goods;
  return std::max(
      {own, lighter.access(direction, Access::open), clearance_under_all(lighter, direction)});
}

bool is_too_narrow(const TagReader& way) {
  if (!way.tags.has_key_containing("width") || way.tags.has("maxwidth:physical")) return false;
  for (const char* const key : {"width:carriageway", "width", "est_width"}) {
    if (const auto width = parse_length(way.tags[key])) return *width < way.size.width;
  }
  return false;
}

Access dangerous_goods_access(const TagReader& object, std::optional<Direction> direction) {
  const auto& [keys, tunnel_code] = object.profile.dangerous_goods;
  if (keys.empty()) return Access::open;
  for (const char* const key : {"hazmat:adr_tunnel_cat", "hazmat:tunnel_cat"}) {
    const std::string_view category = object.tags[key];
    if (tunnel_code && category.size() == 1 && category[0] >= *tunnel_code && category[0] <= 'E') {
      return Access::closed;
    }
  }
  Access worst = Access::open;
  for (const std::string& key : keys) {
    Access access = Access::open;
    for (const Clause& clause : object.clauses(key, direction)) {
      access = object.apply(access, clause);
    }
    worst = std::max(worst, access);
  }
  return worst;
}

}  // namespace tideway::osm
