#include "solver/annealing/annealer.hpp"

#include <algorithm>
#include <cmath>

namespace tideway::planning {

namespace {

constexpr std::uint64_t steps_between_reports = 1024;

}  // namespace

double Cooling::temperature(double share) const {
  return hot *
         std::pow(cold / hot, std::clamp((share - from_share) / (to_share - from_share), 0.0, 1.0));
}

void Annealer::run(Solution& solution, Record& best, Budget& budget, const Cooling& cooling,
                   double until) {
  if (solution.used().empty() && solution.unassigned().empty()) return;
  solution.checkpoint();
  for (double share = budget.used(); share < std::min(until, 1.0); share = budget.used()) {
    budget.count_iteration();
    if (budget.iterations() % steps_between_reports == 0) budget.report_progress();
    Score threshold = solution.score();
    threshold.cost -= cooling.temperature(share) * std::log(1 - random_->uniform());
    if (steps_.step(solution, {.worst = threshold}) && solution.score() < threshold) {
      solution.checkpoint();
      best.offer(solution);
    } else {
      solution.roll_back();
    }
  }
}

double mean_leg_price(const Solution& solution) {
  double total = 0;
  std::size_t legs = 0;
  for (const VehicleId vehicle : solution.used()) {
    for (const Call& call : solution.route(vehicle).calls().subspan(1)) {
      total += call.leg_price;
      ++legs;
    }
  }
  return total > 0 ? total / legs : 1;
}

}  // namespace tideway::planning
