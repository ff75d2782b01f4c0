#include "solver/published/survey.hpp"

#include <algorithm>

namespace tideway::planning {

Survey::Survey(const Solution& start, const Proximity& proximity)
    : proximity_(&proximity), blank_(start) {
  clear_routes(blank_);
  stops_ = unassigned_stops(blank_);
  for (const std::vector<VehicleId>& kind : model().kinds()) add_solo_trips(kind.front());
  measure_horizon();
  measure_bulks();

  const Driver& driver = model().driver(VehicleId(0));
  const PlaceId depot =
      driver.vehicle->start.valid() ? driver.vehicle->start : model().stop(stops_.front()).place;
  for (const StopId stop : stops_) {
    const Passage leg = driver.drive(depot, model().stop(stop).place, horizon_.start);
    if (leg.duration >= unlimited) continue;
    typical_leg_.duration += leg.duration / stops_.size();
    typical_leg_.distance += leg.distance / stops_.size();
  }
  if (typical_leg_.duration == 0) typical_leg_.duration = 1;
  if (typical_leg_.distance == 0) typical_leg_.distance = 1;
}

void Survey::add_solo_trips(VehicleId vehicle) {
  Route route(model(), vehicle);
  IdVector<StopId, SoloTrip>& trips = solo_trips_.emplace_back();
  for (const StopId id : model().problem().stops.ids()) {
    SoloTrip trip{model().stop(id).place, model().stop(id).windows.hull()};
    const Obstacle found = route.assign(vehicle, {&id, 1});
    if (found == Obstacle::none) trip.price = route.cost() - route.driver().rates.fixed;
    // Another stop may fill a wait that is banned.
    if (found == Obstacle::none || found == Obstacle::waiting) {
      trip.latest_arrival = route.calls()[1].latest_arrival + rounding_slack;
    }
    trips.add(trip);
  }
}

void Survey::measure_horizon() {
  TimeRange windows{unlimited, -unlimited};
  const auto widen = [](TimeRange& range, TimeRange by) { range = range.joined(by); };
  for (const Vehicle& vehicle : model().problem().vehicles) widen(horizon_, vehicle.shift);
  for (const StopId stop : stops_) widen(windows, model().stop(stop).windows.hull());
  if (horizon_.end >= unlimited) {
    horizon_.start = std::max(horizon_.start, windows.start);
    horizon_.end = windows.end < unlimited ? windows.end : horizon_.start + seconds_per_day;
  }
  horizon_.end = std::max(horizon_.end, horizon_.start + 1);
}

void Survey::measure_bulks() {
  bulks_.resize(model().problem().stops.size());
  for (std::size_t d = 0; d < model().dimensions(); ++d) {
    double capacity = rounding_slack;
    for (const Vehicle& vehicle : model().problem().vehicles) {
      capacity = std::max(capacity, vehicle.capacity[d]);
    }
    for (const StopId stop : stops_) {
      const double amount = std::max(model().delivery(stop)[d], model().pickup(stop)[d]);
      bulks_[stop] = std::max(bulks_[stop], amount / capacity);
    }
  }
}

void clear_routes(Solution& solution) {
  while (!solution.used().empty()) solution.assign(solution.used().back(), {});
  solution.checkpoint();
}

std::vector<StopId> unassigned_stops(const Solution& solution) {
  std::vector<StopId> stops;
  stops.reserve(solution.unassigned().size());
  for (const OrderId order : solution.unassigned()) {
    stops.push_back(solution.model().order(order).first);
  }
  return stops;
}

double running_cost(const Solution& solution) {
  double cost = 0;
  for (const VehicleId vehicle : solution.used()) {
    cost += solution.route(vehicle).cost() - solution.route(vehicle).driver().rates.fixed;
  }
  return cost;
}

}  // namespace tideway::planning
