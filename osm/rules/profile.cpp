#include "osm/rules/profile.hpp"

#include <array>

#include "base/core/error.hpp"
#include "base/io/json.hpp"
#include "osm/rules/tags.hpp"

namespace tideway::osm {
namespace {

constexpr std::string_view car =
#include "embedded/car_profile.inc"
    ;
constexpr std::string_view van =
#include "embedded/van_profile.inc"
    ;
constexpr std::string_view truck =
#include "embedded/truck_profile.inc"
    ;

std::optional<std::string_view> built_in(std::string_view name) {
  if (name == "car") return car;
  if (name == "van") return van;
  if (name == "truck") return truck;
  return std::nullopt;
}

double amount(const Json& json) {
  constexpr double largest = 1e5;
  if (json.non_negative() > largest) json.fail(fmt::format("expected at most {}", largest));
  return json.number();
}

double positive(const Json& json) {
  if (amount(json) <= 0) json.fail("expected more than zero");
  return json.number();
}

Access access_level(const Json& json) {
  const std::string_view name = json.string();
  if (name == "open") return Access::open;
  if (name == "destination") return Access::destination;
  if (name == "permit") return Access::permit;
  if (name == "closed") return Access::closed;
  json.fail(fmt::format("expected open, destination, permit or closed, found {}", json.excerpt()));
}

/// A null takes an entry of the base profile away.
template <typename Value>
void overlay(Lookup<Value>& table, const std::optional<Json>& changes, Value (*read)(const Json&)) {
  if (!changes) return;
  for (const auto& [key, value] : changes->members()) {
    if (value.is_null()) {
      table.erase(std::string(key));
    } else {
      table[std::string(key)] = read(value);
    }
  }
}

void overlay(const std::optional<Json>& changes,
             const std::map<std::string_view, double*>& fields) {
  if (!changes) return;
  std::vector<std::string_view> names;
  names.reserve(fields.size());
  for (const auto& [name, field] : fields) names.push_back(name);
  changes->refuse_unknown_keys(names);
  for (const auto& [name, value] : changes->members()) *fields.at(name) = amount(value);
}

void shun(Shunned& shunned, const std::optional<Json>& list, Access level) {
  if (!list) return;
  const std::map<std::string_view, Access*> kinds{{"toll", &shunned.tolls},
                                                  {"ferry", &shunned.ferries},
                                                  {"motorway", &shunned.motorways},
                                                  {"ford", &shunned.fords}};
  for (const Json& item : list->items()) {
    const auto kind = kinds.find(item.string());
    if (kind == kinds.end()) {
      item.fail(fmt::format("expected toll, ferry, motorway or ford, found {}", item.excerpt()));
    }
    *kind->second = level;
  }
}

void declare_goods(DangerousGoods& goods, const Json& json) {
  if (const auto kinds = json.find("dangerous_goods")) {
    for (const Json& item : kinds->items()) {
      const std::string_view kind = item.string();
      if (!is_one_of(kind, {"general", "explosive", "water"})) {
        item.fail(fmt::format("expected general, explosive or water, found {}", item.excerpt()));
      }
      if (goods.keys.empty()) goods.keys.emplace_back("hazmat");
      if (kind != "general") goods.keys.push_back(fmt::format("hazmat:{}", kind));
    }
  }
  if (const auto code = json.find("tunnel_code")) {
    if (!is_one_of(code->string(), {"B", "C", "D", "E", "none"})) {
      code->fail(fmt::format("expected B, C, D, E or none, found {}", code->excerpt()));
    }
    if (goods.keys.empty()) code->fail("needs dangerous_goods, such as [\"general\"]");
    goods.tunnel_code = code->string() == "none" ? std::nullopt : std::optional(code->string()[0]);
  }
  if (goods.keys.empty() || !goods.tunnel_code) return;
  for (char category = *goods.tunnel_code; category <= 'E'; ++category) {
    goods.keys.push_back(fmt::format("hazmat:{}", category));
  }
}

void overlay(Profile& profile, const Json& json) {
  constexpr auto keys = std::to_array<std::string_view>(
      {"name", "based_on", "access_keys", "access", "size", "top_speed", "share_of_limit", "speeds",
       "speeds_where_permitted", "speed_caps", "barriers", "delays", "services", "avoid", "exclude",
       "dangerous_goods", "tunnel_code"});
  json.refuse_unknown_keys(keys);
  if (const auto name = json.find("name")) profile.name = name->string();
  if (const auto access_keys = json.find("access_keys")) {
    profile.access_keys.clear();
    for (const Json& key : access_keys->items()) profile.access_keys.emplace_back(key.string());
  }
  if (const auto speed = json.find("top_speed")) profile.top_speed = positive(*speed);
  if (const auto share = json.find("share_of_limit")) profile.share_of_limit = positive(*share);
  overlay(profile.access, json.find("access"), access_level);
  overlay(profile.speeds, json.find("speeds"), positive);
  overlay(profile.speeds_where_permitted, json.find("speeds_where_permitted"), positive);
  overlay(profile.barriers, json.find("barriers"), amount);
  overlay(profile.services, json.find("services"), access_level);
  shun(profile.shunned, json.find("avoid"), Access::destination);
  shun(profile.shunned, json.find("exclude"), Access::closed);
  declare_goods(profile.dangerous_goods, json);
  if (const auto caps = json.find("speed_caps")) {
    for (const auto& [key, table] : caps->members()) {
      overlay(profile.speed_caps[std::string(key)], table, amount);
    }
  }
  VehicleSize& size = profile.size;
  overlay(json.find("size"), {{"height", &size.height},
                              {"width", &size.width},
                              {"length", &size.length},
                              {"weight", &size.weight},
                              {"axle_load", &size.axle_load}});
  Delays& delays = profile.delays;
  overlay(json.find("delays"), {{"signal", &delays.signal},
                                {"stop", &delays.stop},
                                {"give_way", &delays.give_way},
                                {"kerbside_turn", &delays.kerbside_turn},
                                {"crossing_turn", &delays.crossing_turn},
                                {"sharpest_turn", &delays.sharpest_turn},
                                {"u_turn", &delays.u_turn},
                                {"boarding", &delays.boarding}});
}

Profile base_of(const Json& json) {
  const auto base = json.find("based_on");
  if (base && !built_in(base->string())) base->fail("expected car, van or truck");
  return load_profile(base ? base->string() : "car");
}

}  // namespace

Profile load_profile(std::string_view name) {
  const auto text = built_in(name);
  if (!text && ending_of(name) != ".json") {
    throw InputError("the profile \"{}\" is unknown; use car, van, truck or a .json file", name);
  }
  const JsonDocument document =
      text ? JsonDocument(*text, std::string(name)) : JsonDocument::read(name);
  Profile profile = name == "car" ? Profile{} : base_of(document.root());
  profile.name = Path(name).stem();
  overlay(profile, document.root());
  return profile;
}

}  // namespace tideway::osm
