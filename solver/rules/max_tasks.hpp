#pragma once

#include <algorithm>
#include <cstddef>
#include <span>

#include "solver/rules/built_in_rule.hpp"
#include "solver/rules/parts.hpp"

namespace tideway::planning {

/// A route has at most so many tasks. Parts that share a visit count once.
class MaxTasksRule final : public BuiltInRule {
 public:
  std::string_view name() const override { return "max_tasks"; }

  bool is_used(const Problem& problem, std::span<const TravelMatrix> /*matrices*/) const override {
    return std::ranges::any_of(
        problem.vehicles, [](const Vehicle& vehicle) { return vehicle.max_tasks != uncounted; });
  }

  EnumSet<Feature> features() const override { return {Feature::caps}; }

  /// Labels that serve the same orders have as many tasks.
  FastPaths safe_for(const Vehicle& /*vehicle*/, const TravelMatrix& /*legs*/) const override {
    using enum FastPath;
    return {exact_estimates, no_early_start,   no_late_start, label_dominance,
            solo_test,       set_partitioning, single_stops,  single_trips};
  }
};

inline bool exceeds_max_tasks(const Problem& problem, const Vehicle& vehicle,
                              std::span<const StopId> stops) {
  if (vehicle.max_tasks == uncounted) return false;
  std::size_t tasks = 0;
  for (std::size_t k = 0; k < stops.size(); ++k) {
    if (stops[k] == reload_stop || (k > 0 && share_a_visit(problem, stops[k - 1], stops[k])))
      continue;
    tasks += problem.order_of(stops[k]).count;
  }
  return tasks > vehicle.max_tasks;
}

}  // namespace tideway::planning
