#include "solver/search/solution_statistics.hpp"

#include <algorithm>

#include "solver/search/visits.hpp"

namespace tideway::planning {

double mean_leg_price(const Solution& solution) {
  double total = 0;
  std::size_t legs = 0;
  for (const VehicleId vehicle : solution.used()) {
    total += solution.route(vehicle).price_of_legs();
    legs += std::max<std::size_t>(count_visits(solution.route(vehicle)), 1);
  }
  return total > 0 ? total / legs : 1;
}

bool has_dear_vehicles(const Solution& solution) {
  const double leg = mean_leg_price(solution);
  return std::ranges::all_of(solution.used(), [&](VehicleId vehicle) {
    return solution.route(vehicle).evaluator().rates.fixed > leg;
  });
}

IdVector<StopId, StopId> successors(std::size_t stop_count, const Sequences& sequences) {
  IdVector<StopId, StopId> next(stop_count);
  for (const std::vector<StopId>& stops : sequences) {
    for (std::size_t k = 1; k < stops.size(); ++k) {
      if (stops[k - 1] != reload_stop) next[stops[k - 1]] = stops[k];
    }
  }
  return next;
}

double largest_capacity(const Model& model, std::size_t dimension) {
  double largest = 0;
  for (const Vehicle& vehicle : model.problem().vehicles) {
    largest = std::max(largest, vehicle.capacity[dimension]);
  }
  return largest;
}

}  // namespace tideway::planning
