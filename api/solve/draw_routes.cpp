#include "api/solve/draw_routes.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>
#include <tbb/parallel_for.h>

#include "api/solve/map_roads.hpp"

namespace tideway::planning {
namespace {

/// The route's own points as the places of an instance: its start, its stops and its end.
Instance waypoints_of(const Instance& instance, const TimedRoute& route) {
  Instance waypoints{.calendar = instance.calendar};
  for (const TimedStep& step : route.steps) {
    if (step.kind == TimedStep::Kind::rest) continue;
    const PlaceId place = waypoints.coordinates.add(point_of(instance, route.vehicle, step));
    if (const auto side = instance.sides.find(step.place); side != instance.sides.end()) {
      waypoints.sides[place] = side->second;
    }
    if (!waypoints.coordinates[place]) waypoints.unplaced[place] = "it has no coordinates";
  }
  return waypoints;
}

/// A break lies as far along its leg as the share of the driving that comes before it.
void measure(TimedRoute& route, std::span<const Journey> journeys) {
  std::size_t leg = 0;
  const TimedStep* from = route.steps.data();
  for (TimedStep& step : std::span(route.steps).subspan(1)) {
    const bool is_rest = step.kind == TimedStep::Kind::rest;
    const Seconds duration = std::max(route.legs[leg].journey.duration, rounding_slack);
    const double share = is_rest ? std::min(1.0, (step.driving - from->driving) / duration) : 1;
    step.distance = from->distance + share * journeys[leg].distance;
    if (is_rest) continue;
    route.legs[leg].journey.distance = journeys[leg].distance;
    from = &step;
    ++leg;
  }
  route.totals.distance = route.steps.back().distance;
}

/// Gives what kept the route from being drawn, or nothing.
std::string draw(const Instance& instance, TimedRoute& route, const NetworkService& service,
                 const Front& front) {
  const auto roads = map_roads(service, waypoints_of(instance, route), front);
  std::vector<Journey> journeys(route.legs.size());
  for (std::size_t k = 0; k < journeys.size(); ++k) {
    const DrivenLeg& leg = route.legs[k];
    if (!leg.from.valid() || !leg.to.valid()) continue;
    for (const auto& [waypoint, place] : {std::pair(k, leg.from), std::pair(k + 1, leg.to)}) {
      const std::string fault = roads->fault_at(PlaceId(waypoint));
      if (!fault.empty()) return fmt::format("location {}: {}", place.index(), fault);
    }
    // The problem's clock may be one of its own, and the traffic repeats after a week.
    const Seconds departure = std::fmod(leg.departure, 7 * seconds_per_day);
    journeys[k] = roads->journey(PlaceId(k), PlaceId(k + 1), departure);
    if (journeys[k].duration >= unlimited) {
      return fmt::format("no road leads from location {} to {}", leg.from.index(), leg.to.index());
    }
  }
  if (!instance.has_distances && route.totals.distance == 0) measure(route, journeys);
  for (std::size_t k = 0; k < journeys.size(); ++k) {
    route.legs[k].journey.geometry = std::move(journeys[k].geometry);
  }
  return {};
}

}  // namespace

void draw_routes(Instance& instance, Timetable& timetable, const Networks& networks,
                 const Front& front) {
  std::vector<std::string> faults(timetable.routes.size());
  tbb::parallel_for(std::size_t{0}, faults.size(), [&](std::size_t k) {
    TimedRoute& route = timetable.routes[k];
    const std::size_t profile = instance.problem.vehicles[route.vehicle].profile;
    if (instance.roads[profile]) return;
    const auto own = networks.by_profile.find(instance.profiles[profile]);
    const auto& service = own == networks.by_profile.end() ? networks.main : own->second;
    faults[k] = service ? draw(instance, route, *service, front) : "that needs ⟦map⟧";
  });
  const auto fault = std::ranges::find_if_not(faults, &std::string::empty);
  if (fault != faults.end()) {
    front.monitor().warn(
        fmt::format("the route of {} has no geometry: {}",
                    instance.name_of(timetable.routes[fault - faults.begin()].vehicle), *fault));
  } else if (!faults.empty()) {
    instance.has_distances = true;
  }
  timetable.totals.distance = 0;
  for (const TimedRoute& route : timetable.routes)
    timetable.totals.distance += route.totals.distance;
}

}  // namespace tideway::planning
