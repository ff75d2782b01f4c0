#include <algorithm>
#include <functional>

#include "api/roads/via_route.hpp"
#include "base/core/text.hpp"
#include "tools/serve/osrm/call.hpp"
#include "tools/serve/osrm/route_writer.hpp"

namespace tideway::serve::osrm {
namespace {

constexpr std::int64_t most_alternatives = 3;

std::size_t take_alternatives(Query& query) {
  const std::string text = query.take("alternatives").value_or("false");
  if (text == "true" || text == "false") return text == "true" ? 1 : 0;
  const auto number = parse_integer(text);
  if (!number || *number < 0) {
    throw Fault("InvalidOptions", "alternatives={:.40} is not true, false or a number", text);
  }
  return static_cast<std::size_t>(std::min(*number, most_alternatives));
}

/// The points at which legs begin and end. The route only passes the others.
std::vector<std::size_t> take_leg_ends(Query& query) {
  std::vector<std::size_t> ends = query.take_indices("waypoints");
  if (ends.empty() || ends.front() != 0 || ends.back() + 1 != query.points().size() ||
      std::ranges::adjacent_find(ends, std::greater_equal()) != ends.end()) {
    throw Fault("InvalidValue", "waypoints must rise from the first coordinate to the last");
  }
  return ends;
}

}  // namespace

std::string route(Call& call) {
  if (call.query.points().size() < 2)
    throw Fault("InvalidOptions", "a route needs two coordinates");
  const RouteWriter writer(call.query, call.network);
  const std::size_t alternatives = take_alternatives(call.query);
  const std::vector<std::size_t> ends = take_leg_ends(call.query);
  const AtWaypoints rule =
      call.query.take_choice("continue_straight", {"default", "true", "false"}) == "false"
          ? AtWaypoints::may_turn_round
          : AtWaypoints::drives_on;
  const Instant departure = call.take_departure();
  const std::vector<Place> places = call.snap_points();

  const std::vector<Trip> parts =
      route_through(call.snapshot, places, departure, rule, call.monitor);
  if (const std::size_t k = parts.size(); k + 1 < places.size()) {
    throw Fault("NoRoute", "no legal way leads from coordinate {} to {}", k, k + 1);
  }
  std::vector<Trip> others;
  if (places.size() == 2 && alternatives > 0) {
    others = call.snapshot.alternatives(parts.front(), places[0], places[1], alternatives);
  }
  std::vector<Trip> legs;
  for (std::size_t k = 1; k < ends.size(); ++k) {
    legs.push_back(joined(std::span(parts).subspan(ends[k - 1], ends[k] - ends[k - 1])));
  }
  const std::vector<Coordinate> asked = picked(call.query.points(), ends);
  return call.reply([&](JsonWriter& json) {
    json.key("routes").array([&] {
      json.object([&] { writer.write(json, legs, asked); });
      for (const Trip& other : others) json.object([&] { writer.write(json, {&other, 1}, asked); });
    });
    call.write_waypoints(json, "waypoints", picked(places, ends));
  });
}

}  // namespace tideway::serve::osrm
