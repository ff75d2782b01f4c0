#include "api/roads/via_route.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

// The quickest way to a waypoint may leave the vehicle facing away from the next. So the earliest
// arrival is kept for each direction, and the choice is made at the end. That is exact, because
// leaving later never arrives earlier.

namespace tideway {
namespace {

/// The earliest way found to stand at a waypoint, facing some way.
struct Stand {
  /// With only the anchors by which the vehicle may leave.
  Place place;
  Instant time = 0;
  Trip leg;
  /// Among the stands at the waypoint before.
  std::size_t previous = 0;
};

/// On a junction, the vehicle is still on the edge by which it came, so the turn rules hold.
std::vector<Place> directions_at(const Place& place) {
  std::vector<Place> directions;
  for (const Anchor& anchor : place.anchors) {
    if (anchor.share == 0 || !anchor.can_arrive() || !anchor.can_leave()) continue;
    directions.push_back(place);
    directions.back().anchors = {anchor};
  }
  return directions;
}

std::vector<Stand> stands_at(const std::vector<Place>& goals, const std::vector<Stand>& earlier,
                             const NetworkService& service) {
  std::vector<Stand> stands;
  for (const Place& goal : goals) {
    Stand best{goal, never};
    for (std::size_t k = 0; k < earlier.size(); ++k) {
      std::optional<Trip> leg = service.route(earlier[k].place, goal, earlier[k].time);
      if (leg && leg->arrival() < best.time) best = {goal, leg->arrival(), std::move(*leg), k};
    }
    if (best.time < never) stands.push_back(std::move(best));
  }
  return stands;
}

}  // namespace

std::vector<Trip> route_through(const NetworkService& service, std::span<const Place> places,
                                Instant departure, AtWaypoints rule, const Monitor& monitor) {
  assert(!places.empty());
  std::vector<std::vector<Stand>> stands{{{places.front(), departure}}};
  for (std::size_t k = 1; k < places.size(); ++k) {
    monitor.throw_if_cancelled();
    const bool drives_on = rule == AtWaypoints::drives_on;
    std::vector<Stand> next;
    if (drives_on && k + 1 < places.size()) {
      next = stands_at(directions_at(places[k]), stands.back(), service);
    }
    if (next.empty()) next = stands_at({places[k]}, stands.back(), service);
    if (next.empty() && drives_on && k > 1) {
      for (Stand& stand : stands.back()) stand.place = places[k - 1];
      next = stands_at({places[k]}, stands.back(), service);
    }
    if (next.empty()) break;
    stands.push_back(std::move(next));
  }
  std::vector<Trip> legs(stands.size() - 1);
  for (std::size_t k = legs.size(), chosen = 0; k > 0; --k) {
    legs[k - 1] = std::move(stands[k][chosen].leg);
    chosen = stands[k][chosen].previous;
  }
  return legs;
}

Trip joined(std::span<const Trip> legs) {
  assert(!legs.empty());
  Trip trip;
  for (const Trip& leg : legs) {
    trip.distance += leg.distance;
    for (const Step& step : leg.steps) {
      const bool is_an_end = trip.steps.empty() || &step == &legs.back().steps.back();
      if (step.stretch.share() == 0 && !is_an_end) continue;
      Step* const last = trip.steps.empty() ? nullptr : &trip.steps.back();
      if (last != nullptr && last->edge == step.edge && last->stretch.to == step.stretch.from) {
        last->stretch.to = step.stretch.to;
        last->instants.end = step.instants.end;
      } else {
        trip.steps.push_back(step);
      }
    }
  }
  return trip;
}

}  // namespace tideway
