#include "tools/serve/osrm/call.hpp"
#include "tools/serve/osrm/route_writer.hpp"

namespace tideway::serve::osrm {

std::string route(Call& call) {
  if (call.query.points().size() < 2)
    throw Fault("InvalidOptions", "a route needs two coordinates");
  const RouteWriter writer(call.query, call.network.graph);
  call.query.take_choice("alternatives", {"false", "0"});
  call.query.take_choice("continue_straight", {"default", "false"});
  Instant time = call.take_departure();
  const std::vector<Place> places = call.snap_points();

  std::vector<Trip> legs;
  for (std::size_t k = 1; k < places.size(); ++k) {
    call.monitor.throw_if_cancelled();
    std::optional<Trip> leg = call.snapshot.route(places[k - 1], places[k], time);
    if (!leg) throw Fault("NoRoute", "no legal way leads from coordinate {} to {}", k - 1, k);
    time = leg->arrival();
    legs.push_back(std::move(*leg));
  }
  return call.reply([&](JsonWriter& json) {
    json.key("routes").array([&] { json.object([&] { writer.write(json, legs); }); });
    call.write_waypoints(json, "waypoints", places);
  });
}

}  // namespace tideway::serve::osrm
