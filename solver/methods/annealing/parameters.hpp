#pragma once

#include <cstddef>
#include <cstdint>

#include "base/core/units.hpp"

namespace tideway::planning {

/// The parameters of `auto`. They come from trials during development, when the benchmark sets of
/// docs/internals/solver.md were in use. No systematic search is on record and no set was held out,
/// so the figures there may flatter them.
struct AutoParameters {
  /// Without limits a search takes `least_time` and a second for so many stops, up to `most_time`,
  /// or so many steps for each stop.
  Seconds least_time = 0.5;
  double stops_per_second = 28;
  Seconds most_time = 120;
  std::uint64_t steps_per_stop = 3000;

  // The phases

  /// Temperatures, in mean prices of a leg.
  double hot = 1.2;
  double cold = 0.035;
  /// Shares of the budget for each phase.
  double for_a_descent = 0.02;
  double for_serving_all = 0.2;
  double for_fewest_vehicles = 0.5;
  double for_saving_fixed_costs = 0.1;
  /// A cooling of this many steps times the stops to the power of 1.5 comes close to what any
  /// length reaches. A budget for as many of those as the root of the stops is better spent on a
  /// population.
  double steps_of_a_run = 12;

  // Annealing

  /// The clock is read, and the temperature set, once in so many steps.
  std::uint64_t steps_per_reading = 8;

  // Ruin and recreate

  /// Steps work their way along the stops, which keeps the legs around them in the processor's
  /// cache.
  std::size_t stops_in_focus = 16;
  std::size_t draws_per_stop = 8;
  /// The mean number of stops that a step removes, and the most in one string.
  double mean_removed = 10;
  double longest_string = 10;
  /// The chance that a string spares some stops in its middle, and that it spares no further one.
  double split_rate = 0.5;
  double split_depth = 0.1;
  /// The chance that an insertion passes over a position.
  double blink_rate = 0.01;
  /// The chance that a step begins with a CROSS exchange, and ends there if that is good enough.
  double exchange_rate = 0.12;
  /// The share of those exchanges that trade whole tails.
  double share_of_tails = 0.8;
  /// The chance that a step opens a route for its first order, so that others may follow it there.
  double opening_rate = 0.02;
  /// The chance of a step in which routes open as if vehicles had no fixed cost.
  double rebate_rate = 0.05;
  /// The chance that a step goes on although it costs too much, in the hope of cheaper vehicles.
  double hopeful_rate = 0.15;
  /// Mostly the worthiest orders go in first, but two lesser ones may outweigh one of them.
  double worthiest_first_rate = 0.8;
  /// The chance that a step centres on an order that is left out, if there is one.
  double leftover_seed_rate = 0.3;
  /// How many of the orders that were left out before a step are tried in it.
  std::size_t leftovers_tried = 12;

  // Many orders at one place

  /// Orders are bundled if the problem has so many, and that leaves at most this share of them.
  std::size_t fewest_orders_bundled = 17;
  double most_left_by_bundling = 0.9;
  /// The share of a typical vehicle's capacity, tasks and time that a bundle may take.
  double fullest_bundle = 0.5;
  /// A bundle's windows keep at least this share of the narrowest of its orders'.
  double narrowest_bundle = 0.5;
  /// The share of the budget for the search over bundles. That over single orders then enters the
  /// cooling this far along.
  double for_bundles = 0.7;
  double unbundled_entry = 0.4;
  /// Its plan is taken if it saves so many mean legs for each visit that it adds.
  double legs_for_a_split = 0.5;
  /// The chance that a step's strings are of whole visits, not of stops.
  double visit_string_rate = 0.3;

  // CROSS exchanges

  /// A stop's neighbours that are tried, the longest segment, and the exchanges that are priced.
  std::size_t neighbours_tried = 12;
  std::size_t longest_near_segment = 4;
  std::size_t exchanges_tried = 4;

  // Mixed fleets

  /// The chance that a step gives a route to another kind of vehicle.
  double shuffle_rate = 0.2;

  // The population

  /// The share of the budget that goes to the first members, and the most members.
  double share_for_founders = 0.3;
  std::size_t most_members = 24;
  /// A child gets this share of a founder's run, and enters the cooling this far along.
  double child_run = 0.15;
  double child_entry = 0.4;
  /// The share of a child's run that may go to serving the orders which the crossover left out.
  double for_completing_a_child = 0.5;
  /// Solutions that share all but this much of their legs compete for one place.
  double kinship = 0.15;

  // Decomposition

  /// The share of the budget after which the subproblems are drawn anew.
  double share_per_round = 0.005;
  /// A subproblem with fewer routes leaves the search too little to exchange.
  std::size_t fewest_routes_per_subproblem = 4;
};

inline constexpr AutoParameters auto_parameters;

}  // namespace tideway::planning
