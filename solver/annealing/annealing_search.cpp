#include "solver/annealing/annealing_search.hpp"

#include <algorithm>

#include "solver/annealing/annealer.hpp"
#include "solver/annealing/squeeze.hpp"

namespace tideway::planning {
namespace {

/// Temperatures, in mean prices of a leg.
constexpr double hot = 1.0;
constexpr double cold = 0.02;

/// Shares of the budget.
constexpr double warm_up = 0.02;
const double for_serving_all = 0.2;
constexpr double for_fewest_vehicles = 0.5;
const double for_saving_fixed_costs = 0.1;

Limits limits_that_suit(const Problem& problem) {
  const double stops = problem.stops.size();
  return {.time = std::min(0.5 + stops / 28, 120.0), .iterations = 3000 * problem.stops.size()};
}

bool has_fixed_costs(const Solution& solution) {
  const double leg = mean_leg_price(solution);
  return std::ranges::all_of(solution.used(), [&](VehicleId vehicle) {
    return solution.route(vehicle).driver().rates.fixed > leg;
  });
}

}  // namespace

Sequences annealing_search(const Solution& start, const Proximity& proximity, Budget budget,
                           Random& random, std::size_t) {
  const Model& model = start.model();
  if (!budget.limits().are_set()) budget = budget.with_limits(limits_that_suit(model.problem()));
  Solution solution = start;
  Annealer annealer(model, proximity, random);
  annealer.steps().construct(solution);
  Record best(solution);
  const auto descend = [&] {
    const double temperature = cold * mean_leg_price(solution);
    annealer.run(solution, best, budget, {0, 1, temperature, temperature}, budget.used() + warm_up);
  };
  descend();

  Squeeze squeeze(model, annealer.steps());
  if (!squeeze.serve_all(solution, best, budget, budget.used() + for_serving_all)) {
    solution.restore(best.sequences);
  } else if (has_fixed_costs(solution)) {
    const bool counts_vehicles = model.problem().objective.front() == Measure::vehicles;
    squeeze.shrink_fleet(
        solution, best, budget,
        budget.used() + (counts_vehicles ? for_fewest_vehicles : for_saving_fixed_costs));
    descend();
    solution.restore(best.sequences);
  }

  const double leg = mean_leg_price(solution);
  annealer.run(solution, best, budget, {budget.used(), 1, hot * leg, cold * leg}, 1);
  return best.sequences;
}

Sequences polish(Solution solution, const Proximity& proximity, Budget budget, Random& random) {
  Record best(solution);
  const double temperature = cold * mean_leg_price(solution);
  Annealer(solution.model(), proximity, random)
      .run(solution, best, budget, {0, 1, temperature, temperature}, 1);
  return best.sequences;
}

}  // namespace tideway::planning
