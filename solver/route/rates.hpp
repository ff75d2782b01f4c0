#pragma once

#include <optional>
#include <span>

#include "solver/problem/problem.hpp"

namespace tideway::planning {

/// What each quantity of a route adds to the one number that the search minimises.
struct Rates {
  double fixed = 0;
  /// Includes the fuel of an empty vehicle; a walk adds what load and speed change.
  double per_metre = 0;
  double per_driving_second = 0;
  double per_working_second = 0;
  double per_duty_second = 0;
  double per_late_stop = 0;
  double per_early_stop = 0;
  /// For a deadline that just misses its chance. It outweighs a vehicle for that stop alone.
  double per_risky_stop = 0;
  /// For the cost matrix, penalties, tiers and fuel.
  double per_money = 0;

  /// What driving one leg adds to a route's price, apart from tiers, waiting and penalties.
  double of_leg(const Passage& leg, double matrix_cost) const {
    return per_metre * leg.distance + per_money * matrix_cost +
           (per_driving_second + per_duty_second) * leg.duration;
  }
};

/// The first measure that is no count, if there is one.
std::optional<Measure> leading_measure(const Objective& objective);

/// Folds the ranked measures into one weighted sum. A count that ranks first outweighs all that a
/// plan can gain below it, and what follows the first measure that is no count only breaks ties.
IdVector<VehicleId, Rates> rates_for(const Objective& objective, const Problem& problem,
                                     std::span<const TravelMatrix> matrices);

}  // namespace tideway::planning
