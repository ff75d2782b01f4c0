#pragma once

#include "solver/annealing/ruin_and_recreate.hpp"
#include "solver/search/budget.hpp"

namespace tideway::planning {

/// A temperature that falls geometrically over a share of the budget.
struct Cooling {
  double from_share = 0;
  double to_share = 1;
  double hot = 1;
  double cold = 1;

  double temperature(double share) const;
};

/// Simulated annealing over steps of ruin and recreate, on one thread.
class Annealer {
 public:
  Annealer(const Model& model, const Proximity& proximity, Random& random)
      : random_(&random), steps_(model, proximity, random) {}

  /// Goes on until the budget is used up to `until`, and offers what it accepts to `best`.
  void run(Solution& solution, Record& best, Budget& budget, const Cooling& cooling, double until);

  RuinAndRecreate& steps() { return steps_; }

 private:
  Random* random_;
  RuinAndRecreate steps_;
};

/// The mean price of a leg, by which temperatures are scaled to a problem.
double mean_leg_price(const Solution& solution);

}  // namespace tideway::planning
