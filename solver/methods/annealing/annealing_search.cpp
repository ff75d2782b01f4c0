#include "solver/methods/annealing/annealing_search.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>

#include <tbb/info.h>

#include "solver/methods/annealing/bundles.hpp"
#include "solver/methods/annealing/decomposition.hpp"
#include "solver/methods/annealing/fleet_minimiser.hpp"
#include "solver/methods/annealing/parameters.hpp"
#include "solver/methods/annealing/population.hpp"
#include "solver/search/solution_statistics.hpp"
#include "solver/search/visits.hpp"

namespace tideway::planning {
namespace {

Limits limits_that_suit(const Problem& problem) {
  const double stops = problem.stops.size();
  return {.time = std::min(auto_parameters.least_time + stops / auto_parameters.stops_per_second,
                           auto_parameters.most_time),
          .iterations = auto_parameters.steps_per_stop * problem.stops.size()};
}

class Search {
 public:
  Search(const Solution& start, const Proximity& proximity, const Budget& budget, Random& random,
         std::size_t threads)
      : proximity_(proximity), budget_(budget), solution_(start), blank_(start), best_(start) {
    blank_.clear_routes();
    for (std::size_t k = 0; k < threads; ++k)
      workers_.emplace_back(start.model(), proximity, random.bits());
  }

  /// The cooling is entered at a share of its length.
  Sequences run(double entry = 0) && {
    workers_.front().steps().construct(solution_);
    best_.offer(solution_);
    const double steps_in_all = descend() / auto_parameters.for_a_descent;
    minimise_fleet();

    const double leg = mean_leg_price(solution_);
    const Cooling whole{auto_parameters.hot * leg, auto_parameters.cold * leg};
    const Cooling cooling{whole.at(entry), whole.cold};
    const double share_per_run =
        auto_parameters.steps_of_a_run * std::pow(solution_.served() + 1, 1.5) / steps_in_all;
    const double runs_per_thread = (1 - budget_.used()) / share_per_run;
    // However many threads there are, each needs time for some runs in a row.
    if (runs_per_thread * std::min<std::size_t>(workers_.size(), 2) >=
        std::sqrt(solution_.served() + 1)) {
      evolve_population(solution_, best_, workers_, proximity_, budget_, cooling, share_per_run);
    } else {
      anneal_in_subproblems(solution_, blank_, best_, workers_, proximity_, budget_, cooling);
    }
    return std::move(best_.sequences);
  }

 private:
  /// Gives the number of steps that it made.
  double descend() {
    const double temperature = auto_parameters.cold * mean_leg_price(solution_);
    Budget part = budget_.part(auto_parameters.for_a_descent);
    workers_.front().anneal(solution_, best_, part, {temperature, temperature});
    budget_.count_iterations(part.iterations());
    return part.iterations();
  }

  void minimise_fleet() {
    const Problem& problem = solution_.model().problem();
    FleetMinimiser minimiser(solution_.model(), workers_.front().steps());
    Budget part = budget_.part(auto_parameters.for_serving_all);
    const bool is_complete = minimiser.serve_all(solution_, best_, part);
    budget_.count_iterations(part.iterations());
    if (is_complete && has_dear_vehicles(solution_)) {
      const bool counts_vehicles = problem.objective.front() == Measure::vehicles;
      part = budget_.part(counts_vehicles ? auto_parameters.for_fewest_vehicles
                                          : auto_parameters.for_saving_fixed_costs);
      minimiser.shrink_fleet(solution_, best_, part);
      budget_.count_iterations(part.iterations());
      descend();
    }
    solution_.restore(best_.sequences);
  }

  const Proximity& proximity_;
  Budget budget_;
  Solution solution_;
  Solution blank_;
  Incumbent best_;
  Workers workers_;
};

bool leaves_few_enough(const Problem& problem, std::size_t bundles) {
  return problem.orders.size() >= auto_parameters.fewest_orders_bundled &&
         bundles <= auto_parameters.most_left_by_bundling * problem.orders.size();
}

/// Plans the bundles, and then the single orders from there. Only those can fill a vehicle with a
/// part of a bundle, or serve one in two visits.
Sequences search_bundles_first(const BundledProblem& bundled, const Solution& start,
                               const Proximity& proximity, Budget budget, Random& random,
                               std::size_t threads) {
  const Model model(bundled.problem(), start.model().matrices());
  const Proximity nearby(model, proximity);
  const Budget part = budget.part(auto_parameters.for_bundles);
  Solution coarse = start;
  bundled.unpack(Search(bundled.start_for(model), nearby, part, random, threads).run(), coarse);
  budget.count_iterations(part.limits().iterations.value_or(0));

  Solution fine = coarse;
  fine.restore(Search(coarse, proximity, budget.part(1), random, threads)
                   .run(auto_parameters.unbundled_entry));
  join_visits(coarse, true);
  join_visits(fine, true);
  const std::size_t fewest = count_visits(coarse);
  Score score = fine.score();
  score.cost += auto_parameters.legs_for_a_split * mean_leg_price(fine) *
                (std::max(count_visits(fine), fewest) - fewest);
  return (score.beats(coarse.score()) ? fine : coarse).sequences();
}

}  // namespace

Sequences annealing_search(const Solution& start, const Proximity& proximity, Budget budget,
                           Random& random, std::size_t threads) {
  assert(threads > 0);
  if (!budget.limits().are_set())
    budget = budget.with_limits(limits_that_suit(start.model().problem()));
  // A worker that had to wait for a core would find its time gone.
  if (budget.limits().time)
    threads = std::min<std::size_t>(threads, tbb::info::default_concurrency());
  const Problem& problem = start.model().problem();
  // An added rule has its data for single orders.
  if (problem.rules.empty() && leaves_few_enough(problem, count_distinct_places(problem))) {
    const BundledProblem bundled(start);
    if (leaves_few_enough(problem, bundled.problem().orders.size())) {
      return search_bundles_first(bundled, start, proximity, budget, random, threads);
    }
  }
  return Search(start, proximity, budget, random, threads).run();
}

Sequences polish(Solution solution, const Proximity& proximity, Budget budget, Random& random) {
  Incumbent best(solution);
  const double temperature = auto_parameters.cold * mean_leg_price(solution);
  Worker(solution.model(), proximity, random.bits())
      .anneal(solution, best, budget, {temperature, temperature});
  return best.sequences;
}

}  // namespace tideway::planning
