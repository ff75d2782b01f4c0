#pragma once

#include <cstddef>

namespace tideway::planning {

/// The parameters of what all methods share. They come from the same trials as those of `auto`.
struct SearchParameters {
  // Insertion

  /// How many positions are priced where estimates are not exact, and how many more if all fail.
  std::size_t positions_priced = 3;
  std::size_t positions_in_reserve = 12;
  /// With more routes than this, only those that pass one of the nearest stops are searched first.
  std::size_t few_routes = 16;
  std::size_t stops_that_are_near = 40;

  // Neighbours

  /// What a second of waiting between related stops counts against one of driving.
  double weight_between_related = 0.2;
  /// The length of each stop's lists of neighbours.
  std::size_t neighbours_kept = 128;
  /// The spatial order does not sort groups this small.
  std::size_t stops_left_unsorted = 8;

  // Given routes

  /// The routes that are loaded in seeking which visit of a split job takes which of its parts.
  std::size_t tries_for_dealing_parts = 50'000;

  // Escorts

  /// The stops that are tried as a way round each leg of an order that is impossible alone.
  std::size_t escorts_tried = 48;

  // Ties

  /// A place is not visited a second time for a short cut that saves less than so many mean legs.
  double legs_for_a_visit = 3;
  /// On a map, the seconds of driving that a second less aboard is worth. It covers what the
  /// traffic adds when the same places are passed a little sooner or later.
  double driving_for_a_ride = 0.02;
  /// A tie is broken only for a gain of so many seconds.
  double least_relief = 0.5;
  /// Breaking ties ends after so many passes over a route. In a plan it ends once the routes that
  /// were priced have so many stops in all, and so many more for each stop of the problem.
  int passes_for_ties = 6;
  std::size_t effort_for_ties = 200'000;
  std::size_t effort_for_ties_per_stop = 1000;
};

inline constexpr SearchParameters search_parameters;

}  // namespace tideway::planning
