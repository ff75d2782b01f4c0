#include "solver/search/visits.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "solver/rules/reloads.hpp"
#include "solver/search/parameters.hpp"
#include "solver/search/solution_statistics.hpp"

namespace tideway::planning {
namespace {

class VisitJoiner {
 public:
  VisitJoiner(Solution& solution, double allowance)
      : solution_(solution),
        model_(solution.model()),
        allowance_(allowance),
        host_(model_, VehicleId(0)),
        donor_(host_) {}

  /// Joins two of the visits in which these stops are served. False if no two can be joined.
  bool join_two(std::span<const StopId> stops) {
    const std::vector<Visit> visits = visits_to(stops);
    for (const Visit& moved : visits) {
      for (const Visit& kept : visits) {
        if (&moved != &kept && join(moved, kept)) return true;
      }
    }
    return false;
  }

 private:
  struct Visit {
    VehicleId vehicle;
    std::vector<StopId> stops;
    bool has_shipments = false;
  };

  std::vector<Visit> visits_to(std::span<const StopId> stops) const {
    std::set<VehicleId> vehicles;
    for (const StopId stop : stops) vehicles.insert(solution_.vehicle_of(model_.order_of(stop)));
    vehicles.erase(VehicleId());
    std::vector<Visit> visits;
    for (const VehicleId vehicle : vehicles) {
      bool is_there = false;
      for (const RouteNode& node : solution_.route(vehicle).nodes()) {
        const bool was_there = is_there;
        is_there = !node.is_depot() && node.place == model_.stop(stops.front()).place;
        if (!is_there) continue;
        if (!was_there) visits.push_back({vehicle});
        visits.back().stops.push_back(node.stop);
        visits.back().has_shipments |= model_.problem().order_of(node.stop).is_shipment();
      }
    }
    return visits;
  }

  std::vector<StopId> route_without(VehicleId vehicle, const Visit& visit) const {
    std::vector<StopId> stops = solution_.route(vehicle).stops();
    if (vehicle != visit.vehicle) return stops;
    const auto first = std::ranges::find(stops, visit.stops.front());
    stops.erase(first, first + visit.stops.size());
    drop_empty_trips(model_.problem().vehicles[vehicle], stops);
    return stops;
  }

  /// Tries the moved stops after the others, before them, and all in the order of their deadlines.
  bool join(const Visit& moved, const Visit& kept) {
    if (moved.vehicle != kept.vehicle &&
        (moved.has_shipments ||
         donor_.assign(moved.vehicle, route_without(moved.vehicle, moved)) != Obstacle::none)) {
      return false;
    }
    std::vector<StopId> stops = route_without(kept.vehicle, moved);
    const auto at = std::ranges::find(stops, kept.stops.front()) - stops.begin();
    stops.insert(stops.begin() + at + kept.stops.size(), moved.stops.begin(), moved.stops.end());
    const auto both = std::span(stops).subspan(at, kept.stops.size() + moved.stops.size());
    if (adopt_if_no_dearer(moved.vehicle, kept.vehicle, stops)) return true;
    std::ranges::rotate(both, both.begin() + kept.stops.size());
    if (adopt_if_no_dearer(moved.vehicle, kept.vehicle, stops)) return true;
    std::ranges::stable_sort(both, {},
                             [&](StopId stop) { return model_.stop(stop).windows.hull().end; });
    return adopt_if_no_dearer(moved.vehicle, kept.vehicle, stops);
  }

  bool adopt_if_no_dearer(VehicleId donor, VehicleId host, std::span<const StopId> stops) {
    if (host_.assign(host, stops) != Obstacle::none) return false;
    double dearer_by = 0;
    double longer_by = 0;
    std::ptrdiff_t more_visits = 0;
    const auto compare = [&](Route& route) {
      const Route& before = solution_.route(route.vehicle());
      route.prepare();
      dearer_by += route.cost() - before.cost() - rounding_of(before.cost());
      longer_by += route.price_of_legs() - before.price_of_legs();
      more_visits += static_cast<std::ptrdiff_t>(count_visits(route) - count_visits(before));
    };
    compare(host_);
    if (donor != host) compare(donor_);
    // The prices of legs are in single precision.
    const double for_a_short_cut = std::clamp(longer_by + 1e-3 * allowance_, 0.0, allowance_);
    if (more_visits >= 0 || dearer_by > for_a_short_cut) return false;
    solution_.adopt(host_);
    if (donor != host) solution_.adopt(donor_);
    return true;
  }

  Solution& solution_;
  const Model& model_;
  double allowance_;
  Route host_;
  Route donor_;
};

}  // namespace

std::size_t count_visits(const Route& route) {
  const std::span<const RouteNode> nodes = route.nodes();
  std::size_t visits = 0;
  for (std::size_t k = 1; k < nodes.size() && !route.empty(); ++k) {
    visits += nodes[k].place != nodes[k - 1].place ? 1 : 0;
  }
  return visits;
}

std::size_t count_visits(const Solution& solution) {
  std::size_t visits = 0;
  for (const VehicleId vehicle : solution.used()) visits += count_visits(solution.route(vehicle));
  return visits;
}

void join_visits(Solution& solution, bool gives_up_short_cuts) {
  const auto& stops = solution.model().problem().stops;
  std::map<PlaceId, std::vector<StopId>> by_place;
  for (const StopId stop : stops.ids()) by_place[stops[stop].place].push_back(stop);
  std::erase_if(by_place, [](const auto& place) { return place.second.size() < 2; });
  VisitJoiner joiner(solution, gives_up_short_cuts
                                   ? search_parameters.legs_for_a_visit * mean_leg_price(solution)
                                   : 0);
  // One join may leave the time or the room for another.
  for (bool has_joined = true; has_joined;) {
    has_joined = false;
    for (const auto& [place, here] : by_place) {
      while (joiner.join_two(here)) has_joined = true;
    }
  }
  solution.checkpoint();
}

}  // namespace tideway::planning
