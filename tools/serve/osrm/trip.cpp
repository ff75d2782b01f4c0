#include <algorithm>

#include "api/roads/via_route.hpp"
#include "tools/serve/osrm/call.hpp"
#include "tools/serve/osrm/route_writer.hpp"
#include "tools/serve/osrm/visiting_order.hpp"

namespace tideway::serve::osrm {
namespace {

struct TripShape {
  bool is_round = true;
  bool starts_at_first = false;
  bool ends_at_last = false;
};

TripShape take_shape(Query& query) {
  const TripShape shape{query.take_choice("roundtrip", {"true", "false"}) == "true",
                        query.take_choice("source", {"any", "first"}) == "first",
                        query.take_choice("destination", {"any", "last"}) == "last"};
  if (!shape.is_round && !shape.starts_at_first && !shape.ends_at_last) {
    throw Fault("NotImplemented", "roundtrip=false needs source=first or destination=last");
  }
  return shape;
}

void require_all_joined(const TravelTable& table) {
  for (std::size_t from = 0; from < table.size(); ++from) {
    for (std::size_t to = 0; to < table.size(); ++to) {
      if (table[from][to]) continue;
      throw Fault("NoTrips", "no legal way leads from coordinate {} to {}", from, to);
    }
  }
}

/// A round trip lists its first point again at the end.
std::vector<std::size_t> order_for(const TripShape& shape, const TravelTable& table,
                                   const Monitor& monitor) {
  const std::size_t last = table.size() - 1;
  if (shape.is_round && !(shape.starts_at_first && shape.ends_at_last)) {
    const std::size_t home = shape.ends_at_last ? last : 0;
    return visiting_order(table, home, home, monitor);
  }
  std::optional<std::size_t> start;
  std::optional<std::size_t> end;
  if (shape.starts_at_first) start = 0;
  if (shape.ends_at_last) end = last;
  std::vector<std::size_t> order = visiting_order(table, start, end, monitor);
  if (shape.is_round) order.push_back(0);
  return order;
}

}  // namespace

std::string trip(Call& call) {
  if (call.query.points().size() < 2) throw Fault("InvalidOptions", "a trip needs two coordinates");
  const RouteWriter writer(call.query, call.network);
  const TripShape shape = take_shape(call.query);
  const Instant departure = call.take_departure();
  const std::vector<Place> places = call.snap_points();

  const TravelTable table = travel_table(call.network, places, places, departure, call.monitor);
  require_all_joined(table);
  const std::vector<std::size_t> order = order_for(shape, table, call.monitor);
  // The table lets a vehicle turn round at each stop, so the legs must too.
  const std::vector<Trip> legs = route_through(call.snapshot, picked(places, order), departure,
                                               AtWaypoints::may_turn_round, call.monitor);
  if (legs.size() + 1 < order.size()) throw Fault("NoTrips", "no legal way joins the coordinates");

  return call.reply([&](JsonWriter& json) {
    json.key("trips").array([&] {
      json.object([&] { writer.write(json, legs, picked(call.query.points(), order)); });
    });
    call.write_waypoints(json, "waypoints", places, [&](std::size_t point) {
      json.field("trips_index", 0);
      json.field("waypoint_index", std::ranges::find(order, point) - order.begin());
    });
  });
}

}  // namespace tideway::serve::osrm
