#include "tideway/roads.hpp"

#include "api/arguments.hpp"
#include "api/library/boundary.hpp"
#include "api/roads/open_network.hpp"
#include "api/roads/route_formats.hpp"

namespace tideway::v1 {
namespace {

SnapRules snapping_of(const NetworkOptions& options) {
  snap_radius_range.require("snap_radius", options.snap_radius);
  if (const auto side = parse_side(options.side)) return {options.snap_radius, *side};
  throw tideway::InputError(R"(side: "{}" is not any, kerb or auto)", options.side);
}

tideway::RouteQuery query_of(const RouteQuery& query, const Zone& zone) {
  if (query.depart.has_value() == query.arrive.has_value()) {
    throw tideway::InputError("a route needs either depart or arrive");
  }
  return {.from = point_of("from", query.from),
          .to = point_of("to", query.to),
          .time = query.depart ? instant_of("depart", *query.depart, zone)
                               : instant_of("arrive", *query.arrive, zone),
          .is_deadline = query.arrive.has_value()};
}

}  // namespace

std::string import_map(const Path& osm, const Path& output, const ImportOptions& options,
                       const Control& control) {
  std::string summary;
  run_under(control, [&](const Monitor& monitor) {
    summary = import_to_file({osm, options.profile, options.timezone, options.driving_side}, output,
                             monitor);
  });
  return summary;
}

Network::Network(const Path& map, const NetworkOptions& options, const Control& control) {
  run_under(control, [&](const Monitor& monitor) {
    const SnapRules snapping = snapping_of(options);
    tideway::Network roads =
        open_for_trips({{map}, options.traffic, options.closures.value_or("")}, monitor);
    // That has been said now, and need not be said again for each plan.
    roads.graph.facts.zone_is_guessed = false;
    state_ = std::make_shared<const NetworkState>(std::move(roads), snapping);
  });
}

Route route(const Network& network, const RouteQuery& query) {
  return with_public_errors([&] {
    const NetworkState& state = NetworkState::of(network);
    const tideway::Network& roads = *state.roads;
    const RouteAnswer answer = state.routes.answer(query_of(query, roads.graph.facts.zone));
    const Trip& trip = answer.require_trip();
    Route found{.depart = trip.departure(),
                .arrive = trip.arrival(),
                .duration = trip.duration(),
                .distance = trip.distance,
                .json = RouteWriter{roads}.spell("", answer)};
    for (const auto [lon, lat] : line_of(trip, roads.graph)) found.line.push_back({lon, lat});
    return found;
  });
}

}  // namespace tideway::v1
