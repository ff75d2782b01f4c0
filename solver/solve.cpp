#include "solver/solve.hpp"

#include <algorithm>
#include <cassert>
#include <memory>
#include <utility>

#include "solver/corrections.hpp"
#include "solver/methods/adaptive_memory/adaptive_memory_search.hpp"
#include "solver/methods/annealing/annealing_search.hpp"
#include "solver/methods/exact/exact_search.hpp"
#include "solver/methods/exact/parameters.hpp"
#include "solver/methods/irci/irci_search.hpp"
#include "solver/methods/macs/macs_search.hpp"
#include "solver/methods/saving_ants/saving_ants_search.hpp"
#include "solver/methods/tabu/tabu_search.hpp"
#include "solver/parameters.hpp"
#include "solver/route/timing.hpp"
#include "solver/search/completion.hpp"
#include "solver/search/given_routes.hpp"
#include "solver/search/lone_orders.hpp"
#include "solver/search/refusal.hpp"
#include "solver/search/remover.hpp"
#include "solver/search/ties.hpp"
#include "solver/search/visits.hpp"
#include "solver/split_jobs.hpp"

namespace tideway::planning {
namespace {

Solution feasible_part_of(const Model& model, const Sequences& sequences) {
  Solution solution(model);
  Remover remover(model);
  for (const VehicleId vehicle : sequences.ids()) {
    remover.assign_feasible_part(solution, vehicle, sequences[vehicle]);
  }
  remover.remove_incomplete_jobs(solution);
  solution.checkpoint();
  return solution;
}

Plan plan_of(const Solution& solution, const Proximity& proximity) {
  const Model& model = solution.model();
  Plan plan;
  for (const VehicleId vehicle : model.problem().vehicles.ids()) {
    if (!solution.route(vehicle).empty())
      plan.routes.push_back(planned_route(solution.route(vehicle)));
  }
  for (const OrderId order : model.problem().orders.ids()) {
    if (!solution.vehicle_of(order).valid()) {
      plan.unassigned.push_back({order, lasting_obstacle(model, proximity, order)});
    }
  }
  return plan;
}

/// Moves routes to the first vehicles of their kind, since a plan with gaps looks like a mistake.
Sequences without_gaps(const Model& model, Sequences sequences) {
  for (const std::vector<VehicleId>& kind : model.kinds()) {
    std::size_t filled = 0;
    for (const VehicleId vehicle : kind) {
      if (!sequences[vehicle].empty()) std::swap(sequences[vehicle], sequences[kind[filled++]]);
    }
  }
  return sequences;
}

void require_few_orders(std::size_t orders) {
  if (orders <= most_orders_for_exact) return;
  throw InputError(
      "⟦algorithm⟧ exact takes at most {} orders, counting the parts of split ones, and this "
      "problem has {}; use auto",
      most_orders_for_exact, orders);
}

double risk_of(const Solution& solution) {
  double risk = 0;
  for (const VehicleId vehicle : solution.used()) risk += solution.route(vehicle).risk();
  return risk;
}

Solution cut_short(const Model& model, Sequences sequences, std::span<const Rejection> rejections) {
  for (const Rejection& rejection : rejections) {
    if (!rejection.is_feasible) drop_last_order(model, sequences[rejection.vehicle]);
  }
  return feasible_part_of(model, sequences);
}

class Solver {
 public:
  Solver(const Problem& problem, std::span<const TravelMatrix> matrices,
         const SolveOptions& options, const Monitor& monitor)
      : options_(options),
        monitor_(monitor),
        budget_(options.limits, monitor),
        split_(problem),
        model_(split_.problem(), matrices),
        proximity_(model_),
        random_(options.seed) {}

  Plan run(const Review& review) {
    std::unique_ptr<CorrectedModel> corrected;
    Solution solution = search();
    for (int reviews = 1;; ++reviews) {
      Plan plan = split_.reunite(plan_of(solution, proximity_));
      std::vector<Rejection> rejections = review ? review(plan) : std::vector<Rejection>();
      drop_known_risks(solution, rejections);
      if (rejections.empty()) return plan;
      auto next = std::make_unique<CorrectedModel>(solution, rejections);
      solution = reviews < solve_parameters.reviews_before_cutting
                     ? mend(next->model(), solution)
                     : cut_short(next->model(), solution.sequences(), rejections);
      corrected = std::move(next);
    }
  }

 private:
  Solution search() {
    if (options_.algorithm == Algorithm::exact) {
      require_few_orders(model_.problem().orders.size());
      require_safe_rules(model_, "exact", {FastPath::set_partitioning});
    }
    const Sequences given = given_routes(model_);
    Solution solution = feasible_part_of(model_, given);
    if (solution.served() < count_stops(given)) {
      monitor_.warn("the given steps are not feasible as they are; the search starts from a part");
    }
    set_aside_hopeless_orders(solution, proximity_);
    const bool is_hopeless = solution.used().empty() && solution.unassigned().empty();
    if (is_hopeless && options_.algorithm != Algorithm::exact) return completed(solution);
    budget_.report_progress(0);
    if (options_.algorithm == Algorithm::automatic || options_.algorithm == Algorithm::tabu) {
      open_escorted_routes(solution, proximity_);
    }
    Sequences found = run_algorithm(solution);
    if (model_.problem().warm_start.empty()) found = without_gaps(model_, std::move(found));
    budget_.report_progress(1);
    solution.restore(found);
    // The other methods build their routes without a thought for margins.
    if (options_.algorithm != Algorithm::automatic && options_.algorithm != Algorithm::exact &&
        risk_of(solution) > 0) {
      const std::optional<Seconds> time =
          options_.limits.time ? limits_for_margins().time : std::nullopt;
      solution.restore(polished(solution, {time, mending_steps()}));
    }
    return finished(solution);
  }

  Sequences run_algorithm(const Solution& start) {
    switch (options_.algorithm) {
      case Algorithm::tabu:
        return tabu_search(start, proximity_, budget_, random_, {options_.diversifies});
      case Algorithm::exact:
        return proven_optimum();
      case Algorithm::irci:
        return irci::method.run(start, proximity_, budget_, random_);
      case Algorithm::macs:
        return macs::method.run(start, proximity_, budget_, random_);
      case Algorithm::saving_ants:
        return saving_ants::method.run(start, proximity_, budget_, random_);
      case Algorithm::adaptive_memory:
        return adaptive_memory::method.run(start, proximity_, budget_, random_);
      case Algorithm::automatic:
        break;
    }
    const Limits& limits = options_.limits;
    if (const std::uint64_t steps = steps_for_a_proof(start); steps > 0) {
      Limits brief{.iterations = steps};
      if (limits.time || !limits.iterations)
        brief.time = limits.time.value_or(exact_parameters.time_for_few_orders * 2) / 2;
      if (auto optimal = exact_search(model_, budget_.with_limits(brief))) return *optimal;
    }
    return annealing_search(start, proximity_, budget_, random_, options_.threads);
  }

  /// How long `auto` tries `exact` before it searches. That is not at all for most problems.
  std::uint64_t steps_for_a_proof(const Solution& start) const {
    const std::optional<std::uint64_t> iterations = options_.limits.iterations;
    const std::size_t orders = model_.problem().orders.size();
    if (iterations == 0U || !model_.rules().allows(FastPath::set_partitioning)) return 0;
    if (orders <= exact_parameters.few_orders) return exact_parameters.steps_for_few_orders;
    if (orders > solve_parameters.few_crowded_orders || !is_crowded(start)) return 0;
    const std::uint64_t most = solve_parameters.most_steps_when_crowded;
    return std::min(most, std::min(most, iterations.value_or(most)) *
                              solve_parameters.exact_steps_per_iteration);
  }

  /// Whether greedy insertion leaves an order out. The search's random numbers stay as they are.
  bool is_crowded(Solution solution) const {
    Random random(options_.seed);
    Inserter inserter(model_, proximity_, random);
    insert_leftovers(solution, inserter);
    return !solution.unassigned().empty();
  }

  Sequences proven_optimum() const {
    const Limits limits = options_.limits.are_set()
                              ? options_.limits
                              : Limits{.time = exact_parameters.time_for_a_proof};
    if (auto optimal = exact_search(model_, budget_.with_limits(limits))) return *optimal;
    monitor_.throw_if_cancelled();
    throw InputError(
        "⟦algorithm⟧ exact has proved no optimum within its limit; raise ⟦time_limit⟧ or "
        "⟦iterations⟧, or use auto");
  }

  std::uint64_t mending_steps() const {
    return std::min(solve_parameters.mending_steps,
                    solve_parameters.mending_steps_per_stop * model_.problem().stops.size());
  }

  Limits limits_for_margins() const {
    const SolveParameters& tuned = solve_parameters;
    const Limits& given = options_.limits;
    Limits limits{.iterations = mending_steps()};
    if (!given.are_set()) limits.time = tuned.seconds_for_margins;
    if (given.time) limits.time = tuned.time_share_for_margins * *given.time;
    if (given.iterations) {
      const auto share =
          static_cast<std::uint64_t>(tuned.step_share_for_margins * *given.iterations);
      limits.iterations =
          std::min(mending_steps(), std::max(share, tuned.fewest_steps_for_margins));
    }
    return limits;
  }

  Sequences polished(const Solution& solution, Limits limits) {
    return polish(solution, proximity_, Budget(limits, monitor_), random_);
  }

  /// Prices the routes again by the corrected matrices, and finds places for what no longer fits.
  Solution mend(const Model& corrected, const Solution& before) {
    Solution solution = completed(feasible_part_of(corrected, before.sequences()));
    const bool is_whole = solution.score().shortfall <= before.score().shortfall &&
                          solution.used().size() <= before.used().size();
    if (is_whole && risk_of(solution) <= risk_of(before)) return solution;
    set_aside_hopeless_orders(solution, proximity_);
    solution.restore(polished(
        solution, is_whole ? limits_for_margins() : Limits{.iterations = mending_steps()}));
    return finished(solution);
  }

  /// Breaking ties may leave room for an order, so the leftovers are tried before and after it.
  Solution finished(Solution solution) {
    solution = completed(std::move(solution));
    const bool is_on_a_map = model_.problem().prefers_safety;
    join_visits(solution, is_on_a_map && options_.algorithm != Algorithm::exact);
    break_ties(solution);
    return completed(std::move(solution));
  }

  Solution completed(Solution solution) {
    Inserter inserter(solution.model(), proximity_, random_);
    insert_leftovers(solution, inserter);
    return solution;
  }

  static std::size_t count_stops(const Sequences& sequences) {
    std::size_t count = 0;
    for (const std::vector<StopId>& stops : sequences) count += stops.size();
    return count;
  }

  const SolveOptions& options_;
  const Monitor& monitor_;
  Budget budget_;
  SplitProblem split_;
  Model model_;
  Proximity proximity_;
  Random random_;
};

}  // namespace

Plan solve(const Problem& problem, std::span<const TravelMatrix> matrices,
           const SolveOptions& options, const Monitor& monitor, const Review& review) {
  if (problem.orders.empty()) return {};
  assert(problem.warm_start.empty() || problem.warm_start.size() == problem.vehicles.size());
  return Solver(problem, matrices, options, monitor).run(review);
}

}  // namespace tideway::planning
