#include <algorithm>

#include "base/core/text.hpp"
#include "engine/graph/geometry.hpp"
#include "engine/search/link_timer.hpp"
#include "tools/serve/osrm/call.hpp"
#include "tools/serve/osrm/point_options.hpp"
#include "tools/serve/osrm/route_writer.hpp"

namespace tideway::serve::osrm {
namespace {

/// Without timestamps, the points are taken to be driven at this speed.
constexpr double assumed_speed = metres_per_second(40);

/// A matching's confidence is the share of its points that lie this near their roads.
constexpr Metres confident_distance = 15;

/// A point's radius is the standard deviation of its error, and roads are sought within so many.
constexpr double deviations_searched = 3;
/// Bounds the work that one point can cause.
constexpr Metres farthest_searched = 300;

Instant timestamp_of(const std::string& text) {
  const auto time = parse_number(text);
  constexpr double latest = 1e11;
  if (!time || *time < 0 || *time > latest) {
    throw Fault("InvalidValue", "timestamps: \"{:.40}\" is not epoch seconds", text);
  }
  return *time;
}

std::vector<Fix> take_fixes(Call& call) {
  const std::vector<std::string> timestamps = call.query.take_per_point("timestamps");
  const bool has_times = !std::ranges::all_of(timestamps, &std::string::empty);
  std::vector<Fix> fixes;
  for (const Coordinate point : call.query.points()) {
    Instant time = 0;
    if (has_times) {
      time = timestamp_of(timestamps[fixes.size()]);
    } else if (fixes.empty()) {
      time = call.take_departure();
    } else {
      time = fixes.back().time +
             std::max(1.0, distance_between(fixes.back().place, point) / assumed_speed);
    }
    if (!fixes.empty() && time < fixes.back().time)
      throw Fault("InvalidValue", "timestamps must rise");
    fixes.push_back({time, point});
  }
  return fixes;
}

std::vector<FixAccuracy> take_accuracies(Query& query) {
  const auto radiuses = take_radiuses(query);
  const auto bearings = take_bearings(query);
  std::vector<FixAccuracy> accuracies(radiuses.size());
  for (std::size_t k = 0; k < accuracies.size(); ++k) {
    if (radiuses[k])
      accuracies[k].reach = std::min(deviations_searched * *radiuses[k], farthest_searched);
    accuracies[k].bearing = bearings[k];
  }
  return accuracies;
}

/// A fix that is off its road tells nothing of a side, so these lie on the roads.
std::vector<Coordinate> ends_of(std::span<const Trip> legs, const RoadGraph& graph) {
  const Step& first = legs.front().steps.front();
  std::vector<Coordinate> ends{point_on(graph, first.edge, first.stretch.from)};
  for (const Trip& leg : legs) {
    ends.push_back(point_on(graph, leg.steps.back().edge, leg.steps.back().stretch.to));
  }
  return ends;
}

/// From each sighting to the next, timed by the traffic and not by the trace.
std::vector<Trip> legs_of(const Piece& piece, const Network& network) {
  LinkTimer timer(network.traffic);
  std::vector<Trip> legs;
  for (std::size_t k = 1; k < piece.sightings.size(); ++k) {
    const Sighting& from = piece.sightings[k - 1];
    const Sighting& to = piece.sightings[k];
    const auto part = std::span(piece.trip.steps).subspan(from.step, to.step - from.step + 1);
    std::vector<Step> steps(part.begin(), part.end());
    steps.front().turn = {};
    steps.front().stretch.from = from.share;
    steps.back().stretch.to = std::max(to.share, steps.back().stretch.from);
    legs.push_back(drive(std::move(steps), from.waypoint.departure, network.graph, timer));
  }
  return legs;
}

/// Where a fix was put. The other fixes of a standing cloud, and outliers, have none.
struct Tracepoint {
  std::size_t matching = 0;
  std::size_t waypoint = 0;
};

void write_tracepoints(JsonWriter& json, const Call& call, std::span<const Fix> fixes,
                       std::span<const Piece> pieces) {
  std::vector<std::optional<Tracepoint>> tracepoints(fixes.size());
  auto fix = fixes.begin();
  for (std::size_t matching = 0; matching < pieces.size(); ++matching) {
    for (std::size_t waypoint = 0; waypoint < pieces[matching].sightings.size(); ++waypoint) {
      const Instant time = pieces[matching].sightings[waypoint].waypoint.arrival;
      fix = std::ranges::lower_bound(fix, fixes.end(), time, {}, &Fix::time);
      if (fix != fixes.end())
        tracepoints[static_cast<std::size_t>(fix++ - fixes.begin())] = {matching, waypoint};
    }
  }
  const RoadGraph& graph = call.network.graph;
  const auto write = [&](const Tracepoint& point, Coordinate asked) {
    const Sighting& sighting = pieces[point.matching].sightings[point.waypoint];
    const EdgeId edge = pieces[point.matching].trip.steps[sighting.step].edge;
    const Coordinate location = line_along(graph, edge, {sighting.share, 1}).front();
    call.write_waypoint(json, location, distance_between(asked, location), graph.edges[edge].road);
    json.field("matchings_index", point.matching).field("waypoint_index", point.waypoint);
    json.field("alternatives_count", 0);
  };
  json.key("tracepoints").array([&] {
    for (std::size_t k = 0; k < fixes.size(); ++k) {
      tracepoints[k] ? json.object([&] { write(*tracepoints[k], fixes[k].place); }) : json.null();
    }
  });
}

double confidence_in(const Piece& piece) {
  const auto is_near = [](const Sighting& each) { return each.distance <= confident_distance; };
  return static_cast<double>(std::ranges::count_if(piece.sightings, is_near)) /
         piece.sightings.size();
}

}  // namespace

std::string match(Call& call) {
  const RouteWriter writer(call.query, call.network);
  call.query.take_choice("gaps", {"split"});
  call.query.take_choice("tidy", {"true", "false"});
  const std::vector<Fix> fixes = take_fixes(call);
  const std::vector<FixAccuracy> accuracies = take_accuracies(call.query);
  call.query.refuse_the_rest();

  const std::vector<Piece> pieces = call.snapshot.match(fixes, call.monitor, accuracies);
  if (pieces.empty()) throw Fault("NoMatch", "no part of the trace follows the roads");

  return call.reply([&](JsonWriter& json) {
    json.key("matchings").array([&] {
      for (const Piece& piece : pieces) {
        json.object([&] {
          const std::vector<Trip> legs = legs_of(piece, call.network);
          writer.write(json, legs, ends_of(legs, call.network.graph));
          json.key("confidence").rounded(confidence_in(piece), 3);
        });
      }
    });
    if (!call.skips_waypoints) write_tracepoints(json, call, fixes, pieces);
  });
}

}  // namespace tideway::serve::osrm
