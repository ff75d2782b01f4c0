#pragma once

#include <functional>
#include <span>

#include "api/roads/network_service.hpp"
#include "base/io/json_writer.hpp"
#include "tools/serve/osrm/query.hpp"

namespace tideway::serve::osrm {

/// One request to one of OSRM's services, with what they all share.
class Call {
 public:
  Call(Query asked, const NetworkService& roads, const SnapRules& usual, Monitor watcher);

  /// Takes `depart_at`, which is now by default.
  Instant take_departure();

  /// Takes the options of snapping, refuses any option that is left, and snaps every point.
  std::vector<Place> snap_points();

  /// The fields of a waypoint.
  void write_waypoint(JsonWriter& json, Coordinate location, Metres distance, RoadId road) const;

  /// An array under the key, unless the request said `skip_waypoints`. `more` may add fields to
  /// each, and is told its index.
  void write_waypoints(JsonWriter& json, std::string_view key, std::span<const Place> places,
                       const std::function<void(std::size_t)>& more = {}) const;

  /// A successful reply with these fields.
  std::string reply(const std::function<void(JsonWriter&)>& fields) const;

  Query query;
  const NetworkService& snapshot;
  const Network& network;
  Monitor monitor;
  bool skips_waypoints = false;
  /// Of each point, once they are snapped.
  std::vector<SnapRules> snap_rules;

 private:
  SnapRules usual_;
  std::optional<Instant> departure_;
  bool gives_hints_ = true;
};

/// The items at those indices.
template <typename Item>
std::vector<Item> picked(const std::vector<Item>& items, std::span<const std::size_t> indices) {
  std::vector<Item> chosen;
  chosen.reserve(indices.size());
  for (const std::size_t index : indices) chosen.push_back(items[index]);
  return chosen;
}

std::string route(Call& call);
std::string table(Call& call);
std::string nearest(Call& call);
std::string match(Call& call);
std::string trip(Call& call);

}  // namespace tideway::serve::osrm
