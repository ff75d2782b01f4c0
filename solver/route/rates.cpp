#include "solver/route/rates.hpp"

#include <algorithm>
#include <array>
#include <cassert>

namespace tideway::planning {
namespace {

/// The weight of the first tie-breaker beside the leading measure, and of each further one.
constexpr double first_tie_share = 1e-6;
constexpr double next_tie_share = 1e-3;

class PerMeasure {
 public:
  double& operator[](Measure measure) { return values_[static_cast<std::size_t>(measure)]; }
  double operator[](Measure measure) const { return values_[static_cast<std::size_t>(measure)]; }

 private:
  std::array<double, static_cast<std::size_t>(Measure::cost) + 1> values_{};
};

struct LongestLeg {
  Seconds duration = 0;
  Metres distance = 0;
  double matrix_cost = 0;
};

/// Looks at some rows only: the order of magnitude is all that matters.
LongestLeg longest_leg(const TravelMatrix& matrix) {
  constexpr std::size_t rows = 64;
  LongestLeg longest;
  for (std::size_t row = 0; row < matrix.size(); row += matrix.size() / rows + 1) {
    for (const PlaceId to : IdRange<PlaceId>(matrix.size())) {
      const Passage leg = matrix.least(PlaceId(row), to);
      if (leg.duration >= unlimited) continue;
      longest.duration = std::max(longest.duration, leg.duration);
      longest.distance = std::max(longest.distance, leg.distance);
      longest.matrix_cost = std::max(longest.matrix_cost, matrix.cost(PlaceId(row), to));
    }
  }
  return longest;
}

/// About the most that one stop can add to each measure.
PerMeasure reach_of_one_stop(const Problem& problem, std::span<const TravelMatrix> matrices) {
  Seconds work = 0;
  double penalty = 0;
  TimeRange openings{unlimited, 0};
  for (const Stop& stop : problem.stops) {
    work = std::max(work, stop.work.setup + stop.work.service);
    const Seconds opens = stop.windows.all().back().start;
    if (opens > 0) openings = openings.joined({opens, opens});
    if (const auto& soft = stop.soft_window) {
      penalty = std::max({penalty, soft->early.fixed, soft->late.fixed});
    }
  }
  std::vector<LongestLeg> legs;
  for (const TravelMatrix& matrix : matrices) legs.push_back(longest_leg(matrix));

  PerMeasure reach;
  const auto raise = [&](Measure measure, double value) {
    reach[measure] = std::max({reach[measure], value, 1.0});
  };
  for (const Measure count : {Measure::vehicles, Measure::late_stops, Measure::early_stops}) {
    raise(count, 1);
  }
  for (const Vehicle& vehicle : problem.vehicles) {
    const LongestLeg& leg = legs[vehicle.profile];
    const Costs& costs = vehicle.costs;
    const Seconds driving = 2 * vehicle.pace * leg.duration;
    const Seconds duty = driving + work + std::max(0.0, openings.length());
    double per_metre = costs.per_metre + (costs.fuel ? costs.fuel->per_metre : 0);
    for (const Tier& tier : costs.tiers) per_metre = std::max(per_metre, tier.per_metre);
    raise(Measure::distance, 2 * leg.distance);
    raise(Measure::travel_time, driving);
    raise(Measure::duration, duty);
    raise(Measure::cost, costs.fixed + penalty + 2 * (leg.matrix_cost + per_metre * leg.distance) +
                             costs.per_driving_second * driving + costs.per_working_second * work +
                             costs.per_duty_second * duty);
  }
  return reach;
}

/// Plans of equal cost are told apart as VROOM does, and the prices of soft windows and of added
/// rules always count for something.
Objective with_tie_breakers(Objective objective, const Problem& problem) {
  assert(!objective.empty());
  const auto append = [&](Measure measure) {
    if (std::ranges::count(objective, measure) == 0) objective.push_back(measure);
  };
  if (objective.back() == Measure::cost) {
    append(Measure::vehicles);
    append(Measure::travel_time);
    append(Measure::distance);
  }
  if (std::ranges::all_of(objective, is_count)) append(Measure::travel_time);
  const auto is_soft = [](const Stop& stop) { return stop.soft_window.has_value(); };
  if (std::ranges::any_of(problem.stops, is_soft) || !problem.rules.empty()) append(Measure::cost);
  return objective;
}

/// Weights under which one sum ranks plans as the objective does, measure by measure.
///
/// The first measure that is no count has weight 1, so that costs keep its unit. One stop adds at
/// most about `reach` to it, so two plans differ in it by less than reach · (stops + 1). A count
/// that ranks just above gets that as its weight: one unit of it then outweighs any gain below. A
/// count differs by at most `stops` between plans, so each higher count weighs (stops + 1) times
/// the one below.
///
/// The measures that follow cannot be ranked strictly, as the leading one has no smallest step.
/// Each is scaled so that all that one stop can add to it is worth a small share of what the stop
/// can add to the leading measure: a millionth for the first, and a thousandth of that for each
/// further one.
PerMeasure weights_of(const Objective& objective, const PerMeasure& reach, std::size_t stops) {
  assert(leading_measure(objective));
  const auto leading = std::ranges::find_if_not(objective, is_count);
  PerMeasure weights;
  weights[*leading] = 1;
  double tie = first_tie_share * reach[*leading];
  for (auto measure = leading + 1; measure != objective.end(); ++measure) {
    weights[*measure] = tie / reach[*measure];
    tie *= next_tie_share;
  }
  double below = reach[*leading];
  for (auto measure = leading; measure != objective.begin();) {
    below *= static_cast<double>(stops + 1);
    weights[*--measure] = below;
  }
  return weights;
}

}  // namespace

std::optional<Measure> leading_measure(const Objective& objective) {
  const auto leading = std::ranges::find_if_not(objective, is_count);
  return leading == objective.end() ? std::nullopt : std::optional(*leading);
}

IdVector<VehicleId, Rates> rates_for(const Objective& objective, const Problem& problem,
                                     std::span<const TravelMatrix> matrices) {
  const PerMeasure reach = reach_of_one_stop(problem, matrices);
  const Objective measures = with_tie_breakers(objective, problem);
  const PerMeasure weight = weights_of(measures, reach, problem.stops.size());
  double dearest_stop = 0;
  for (const Measure measure : measures) dearest_stop += weight[measure] * reach[measure];
  const double money = weight[Measure::cost];
  IdVector<VehicleId, Rates> rates;
  for (const Vehicle& vehicle : problem.vehicles) {
    const Costs& costs = vehicle.costs;
    const double driving = matrices[vehicle.profile].has_costs() ? 0 : costs.per_driving_second;
    const double fuel = costs.fuel ? costs.fuel->per_metre : 0;
    rates.add({// Duty includes the first loading, which duration does not.
               .fixed = weight[Measure::vehicles] + money * costs.fixed -
                        weight[Measure::duration] * vehicle.loading_time,
               .per_metre = weight[Measure::distance] + money * (costs.per_metre + fuel),
               .per_driving_second = weight[Measure::travel_time] + money * driving,
               .per_working_second = money * costs.per_working_second,
               .per_duty_second = weight[Measure::duration] + money * costs.per_duty_second,
               .per_late_stop = weight[Measure::late_stops],
               .per_early_stop = weight[Measure::early_stops],
               .per_risky_stop = 2 * dearest_stop,
               .per_money = money});
  }
  return rates;
}

}  // namespace tideway::planning
