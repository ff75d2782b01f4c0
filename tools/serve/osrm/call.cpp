#include "tools/serve/osrm/call.hpp"

#include <ctime>

#include "base/time/time_text.hpp"
#include "tools/serve/osrm/point_options.hpp"

namespace tideway::serve::osrm {
namespace {

/// A point this far from the roads is a mistake, if it lies on the map with its numbers swapped.
constexpr Metres farthest_unswapped = 50'000;

/// An unlimited radius would take a point from its own small island to the mainland. So it is
/// narrowed to the usual one if that finds a road, and the answer is that of the command line.
std::optional<Place> snap_nearby_first(const Network& network, Coordinate point, SnapRules& rules) {
  if (rules.radius == never) {
    SnapRules nearby = rules;
    nearby.radius = SnapRules().radius;
    if (std::optional<Place> place = snap(network, point, nearby)) {
      if (place->component != main_component) rules = nearby;
      return place;
    }
  }
  return snap(network, point, rules);
}

}  // namespace

Call::Call(Query asked, const NetworkService& roads, const SnapRules& usual, Monitor watcher)
    : query(std::move(asked)),
      snapshot(roads),
      network(*roads.network()),
      monitor(std::move(watcher)),
      usual_(usual) {
  skips_waypoints = query.take_choice("skip_waypoints", {"false", "true"}) == "true";
  gives_hints_ = query.take_choice("generate_hints", {"true", "false"}) == "true";
  query.take_choice("snapping", {"default"});
  // A hint only saves a server some work, so OSRM too passes over those that are not its own.
  query.take_per_point("hints");
}

Instant Call::take_departure() {
  const std::optional<std::string> text = query.take("depart_at");
  try {
    departure_ = text ? parse_time(*text, network.graph.facts.zone)
                      : static_cast<Instant>(std::time(nullptr));
  } catch (const InputError& error) {
    throw Fault("InvalidValue", "depart_at: {}", error.what());
  }
  return *departure_;
}

std::vector<Place> Call::snap_points() {
  snap_rules = take_snap_rules(query, usual_);
  query.refuse_the_rest();
  std::vector<Place> places;
  for (const Coordinate point : query.points()) {
    monitor.throw_if_cancelled();
    const std::size_t k = places.size();
    std::optional<Place> place = snap_nearby_first(network, point, snap_rules[k]);
    const bool looks_swapped = (!place || place->snap_distance > farthest_unswapped) &&
                               !network.graph.facts.bounds.contains(point) &&
                               network.graph.facts.bounds.contains(point.swapped());
    if (!place || looks_swapped) {
      // VROOM reads the number after these very words.
      throw Fault(
          "NoSegment", "Could not find a matching segment for coordinate {}{}", k,
          looks_swapped ? ": longitude and latitude look swapped; longitude comes first" : "");
    }
    places.push_back(std::move(*place));
  }
  return places;
}

void Call::write_waypoint(JsonWriter& json, Coordinate location, Metres distance,
                          RoadId road) const {
  json.field("location", location).key("distance").rounded(distance, 2);
  json.field("name", network.graph.name(road));
  if (gives_hints_) json.field("hint", "");
}

void Call::write_waypoints(JsonWriter& json, std::string_view key, std::span<const Place> places,
                           const std::function<void(std::size_t)>& more) const {
  if (skips_waypoints) return;
  json.key(key).array([&] {
    for (std::size_t k = 0; k < places.size(); ++k) {
      const Place& place = places[k];
      const RoadId road = network.graph.edges[place.anchors.front().edge].road;
      json.object([&] {
        write_waypoint(json, place.location, place.snap_distance, road);
        if (more) more(k);
      });
    }
  });
}

std::string Call::reply(const std::function<void(JsonWriter&)>& fields) const {
  JsonWriter json;
  json.object([&] {
    json.field("code", "Ok").field("traffic", network.traffic.name);
    if (departure_) json.field("depart_at", network.graph.facts.zone.iso(*departure_));
    fields(json);
  });
  return json.text();
}

}  // namespace tideway::serve::osrm
