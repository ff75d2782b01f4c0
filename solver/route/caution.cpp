#include "solver/route/caution.hpp"

#include <algorithm>
#include <cassert>

#include "solver/route/parameters.hpp"

namespace tideway::planning {
namespace {

std::optional<Caution::Demand> demand_for(double chance) {
  if (chance <= 0) return std::nullopt;
  return Caution::Demand{normal_quantile(chance) + timing_parameters.extra_deviations};
}

}  // namespace

Caution::Caution(const Problem& problem, std::size_t kinds)
    : spreads_(problem.spreads), shifts_(kinds, demand_for(problem.on_time)) {
  for (const Vehicle& vehicle : problem.vehicles) {
    spreads_.resize(std::max(spreads_.size(), vehicle.profile + 1));
  }
  for (const StopId id : problem.stops.ids()) {
    const Stop& stop = problem.stops[id];
    Seconds service = stop.work.service;
    for (const Work& work : stop.work_by_type) service = std::max(service, work.service);
    double chance = problem.on_time_of(id);
    if (chance > 0 && stop.windows.are_several()) {
      chance = 1 - (1 - chance) * timing_parameters.share_of_misses_between_windows;
    }
    stops_.add({Drift::of_service(service, stop.service_deviation), demand_for(chance)});
  }
}

void Caution::correct(const VehicleEvaluator& evaluator, const RouteNode& node, Seconds missing) {
  assert(missing > 0);
  auto& demand = node.is_depot() ? shifts_[evaluator.kind] : stops_[node.stop].demand;
  if (demand) demand->correction += missing;
}

}  // namespace tideway::planning
