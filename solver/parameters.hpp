#pragma once

#include <cstddef>
#include <cstdint>

namespace tideway::planning {

/// The parameters of what happens before and after a search. They are not tuned.
struct SolveParameters {
  // Split jobs

  /// What may be split at will is halved this many times: into a half, a quarter and two eighths.
  int halvings = 3;
  /// A job that would take more vehicle loads than this is left whole, and so unassigned.
  std::size_t most_loads = 200;

  // Crowded problems

  /// Where not all of so few orders fit at once, `auto` tries `exact` first. The search is poor at
  /// choosing which to leave out if that takes several changes together.
  std::size_t few_crowded_orders = 12;
  /// This gives the proof about as much time as the search...
  std::uint64_t exact_steps_per_iteration = 100;
  /// ...but no more steps than this.
  std::uint64_t most_steps_when_crowded = 3'000'000;

  // Reviews

  /// After this many rejections a route is cut short for good, so that the reviews come to an end.
  int reviews_before_cutting = 8;
  /// The steps of annealing that mend a plan which a review has cost an order or a vehicle.
  std::uint64_t mending_steps = 10000;
  std::uint64_t mending_steps_per_stop = 50;
  /// A crowded day lacks margins at every review, and its steps are slow. So a mending that seeks
  /// only margins gets these shares of the search's limits, or this time if there are none.
  double time_share_for_margins = 0.04;
  double step_share_for_margins = 0.1;
  std::uint64_t fewest_steps_for_margins = 200;
  double seconds_for_margins = 0.3;
};

inline constexpr SolveParameters solve_parameters;

}  // namespace tideway::planning
