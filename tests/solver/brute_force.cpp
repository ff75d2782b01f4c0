#include "tests/solver/brute_force.hpp"

#include <algorithm>

namespace tideway::planning {
namespace {

double cheapest_route(const Model& model, VehicleId vehicle, unsigned orders) {
  std::vector<StopId> stops;
  for (const StopId stop : model.problem().stops.ids()) {
    if (((orders >> model.order_of(stop).index()) & 1U) != 0) stops.push_back(stop);
  }
  const Vehicle& rules = model.problem().vehicles[vehicle];
  const unsigned reload_patterns = rules.reload ? 1U << stops.size() : 1;
  Route route(model, vehicle);
  double cheapest = never;
  std::vector<StopId> sequence;
  do {
    for (unsigned pattern = 0; pattern < reload_patterns; ++pattern) {
      // Only a vehicle that is under way begins by reloading.
      if ((pattern & 1U) != 0 && !rules.on_board) continue;
      sequence.clear();
      for (std::size_t k = 0; k < stops.size(); ++k) {
        if (((pattern >> k) & 1U) != 0) sequence.push_back(reload_stop);
        sequence.push_back(stops[k]);
      }
      if (route.assign(vehicle, sequence) == Obstacle::none)
        cheapest = std::min(cheapest, route.cost());
    }
  } while (std::ranges::next_permutation(stops).found);
  return cheapest;
}

}  // namespace

Score brute_force(const Model& model) {
  const std::size_t orders = model.problem().orders.size();
  const std::size_t vehicles = model.problem().vehicles.size();
  std::vector<std::vector<double>> costs(vehicles);
  for (std::size_t v = 0; v < vehicles; ++v) {
    for (unsigned set = 0; set < 1U << orders; ++set) {
      costs[v].push_back(cheapest_route(model, VehicleId(v), set));
    }
  }
  std::size_t assignments = 1;
  for (std::size_t k = 0; k < orders; ++k) assignments *= vehicles + 1;
  Score best = Solution(model).score();
  for (std::size_t code = 0; code < assignments; ++code) {
    std::vector<unsigned> sets(vehicles + 1);
    Score score;
    for (std::size_t k = 0, digits = code; k < orders; ++k, digits /= vehicles + 1) {
      sets[digits % (vehicles + 1)] |= 1U << k;
      if (digits % (vehicles + 1) == vehicles) score.shortfall += model.worth(OrderId(k));
    }
    for (std::size_t v = 0; v < vehicles; ++v) score.cost += costs[v][sets[v]];
    if (score.cost < never / 2) best = std::min(best, score);
  }
  return best;
}

bool fits_somewhere(const Model& model, const Sequences& sequences, OrderId id) {
  const Order& order = model.order(id);
  Route route(model, VehicleId(0));
  for (const VehicleId vehicle : sequences.ids()) {
    const Vehicle& rules = model.problem().vehicles[vehicle];
    const std::vector<StopId>& stops = sequences[vehicle];
    const auto fits = [&](std::size_t at, std::vector<StopId> added, std::size_t delivery_at = 0) {
      std::vector<StopId> longer = stops;
      if (order.is_shipment()) longer.insert(longer.begin() + delivery_at, order.last);
      longer.insert(longer.begin() + at, added.begin(), added.end());
      const bool has_empty_trip = longer.back() == reload_stop ||
                                  (longer[0] == reload_stop && !rules.on_board) ||
                                  std::ranges::adjacent_find(longer) != longer.end();
      return !has_empty_trip && route.assign(vehicle, longer) == Obstacle::none;
    };
    for (std::size_t at = 0; at <= stops.size(); ++at) {
      for (std::size_t later = at; later <= stops.size(); ++later) {
        if (fits(at, {order.first}, later)) return true;
      }
      if (order.is_shipment() || !rules.reload) continue;
      if (fits(at, {reload_stop, order.first}) || fits(at, {order.first, reload_stop})) return true;
    }
  }
  return false;
}

Sequences sequences_of(const Problem& problem, const Plan& plan) {
  Sequences sequences(problem.vehicles.size());
  for (const PlannedRoute& route : plan.routes) {
    for (const PlannedStep& step : route.steps) {
      if (step.kind != PlannedStep::Kind::rest) sequences[route.vehicle].push_back(step.stop);
    }
  }
  return sequences;
}

Score score_of(const Model& model, const Sequences& sequences) {
  Solution solution(model);
  solution.restore(sequences);
  return solution.score();
}

}  // namespace tideway::planning
