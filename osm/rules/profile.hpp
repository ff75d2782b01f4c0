#pragma once

#include <algorithm>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "engine/graph/elements.hpp"

namespace tideway::osm {

/// Values by the text of a tag.
template <typename Value>
class Lookup : public std::map<std::string, Value, std::less<>> {
 public:
  std::optional<Value> of(std::string_view key) const {
    const auto found = this->find(key);
    return found == this->end() ? std::nullopt : std::optional(found->second);
  }
};

/// Metres and tonnes.
struct VehicleSize {
  double height = 0;
  double width = 0;
  double length = 0;
  double weight = 0;
  double axle_load = 0;
};

struct Delays {
  Seconds signal = 0;
  Seconds stop = 0;
  Seconds give_way = 0;
  /// A right angle towards the kerb, and one across the oncoming traffic.
  Seconds kerbside_turn = 0;
  Seconds crossing_turn = 0;
  Seconds sharpest_turn = 0;
  Seconds u_turn = 0;
  Seconds boarding = 0;
};

/// What a profile may keep its vehicle from. Each is `open`, `destination` to use such roads only
/// where a stop needs them, or `closed`.
struct Shunned {
  Access tolls = Access::open;
  Access ferries = Access::open;
  Access motorways = Access::open;
  Access fords = Access::open;
};

struct DangerousGoods {
  /// The keys of OpenStreetMap that bind the load, such as "hazmat:water". None for a harmless one.
  std::vector<std::string> keys;
  /// The first of ADR's tunnel categories, B to E, that is closed to it.
  std::optional<char> tunnel_code = 'B';
};

/// What one kind of vehicle may do, and how fast: see docs/reference/profiles.md. Speeds are in
/// km/h.
struct Profile {
  std::string name;
  /// The most specific first.
  std::vector<std::string> access_keys;
  Lookup<Access> access;
  VehicleSize size;
  double top_speed = 0;
  double share_of_limit = 0;
  Lookup<double> speeds;
  /// For ways that are closed unless a tag opens them to vehicles.
  Lookup<double> speeds_where_permitted;
  Lookup<Lookup<double>> speed_caps;
  /// Those that can be passed.
  Lookup<Seconds> barriers;
  Delays delays;
  /// By the value of `service`.
  Lookup<Access> services;
  Shunned shunned;
  DangerousGoods dangerous_goods;

  bool has_key(std::string_view vehicle) const {
    return std::ranges::find(access_keys, vehicle) != access_keys.end();
  }
};

/// "car", "van", "truck", or the path of a JSON file.
Profile load_profile(std::string_view name);

}  // namespace tideway::osm
