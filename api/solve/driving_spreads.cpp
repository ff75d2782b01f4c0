#include "api/solve/driving_spreads.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>

#include "engine/network.hpp"
#include "traffic/spread/roughness.hpp"

namespace tideway::planning {
namespace {

/// Later departures take the factor of the last of these hours.
constexpr double most_hourly_factors = 7 * hours_per_day;

DrivingSpread driving_spread_of(const TripSpread& trips) {
  return {trips.bias, trips.pace_deviation, trips.skewness, trips.variance_per_second,
          trips.deviation_share};
}

DrivingSpread spread_on_map(const Network& network, const Instance& instance) {
  const TripSpread& trips = network.traffic.spread;
  DrivingSpread spread = driving_spread_of(trips);
  Seconds end = 0;
  for (const Vehicle& vehicle : instance.problem.vehicles) end = std::max(end, vehicle.shift.end);
  const Roughness roughness(network.traffic, network.graph);
  const Instant midnight = instance.calendar.midnight();
  for (int hour = 0; hour <= std::min(end / seconds_per_hour, most_hourly_factors); ++hour) {
    spread.hourly_factors.push_back(
        trips.factor_at(roughness.at(midnight + hour * seconds_per_hour)));
  }
  return spread;
}

/// The problem's own times are taken to be right on average.
DrivingSpread spread_of_own_times(const Units& units) {
  DrivingSpread spread = driving_spread_of({.bias = 0});
  if (!units.are_physical) {
    // Bare numbers do not tell a short leg from a long one.
    spread.deviation_share = std::sqrt(spread.usual_variance(stated_leg)) / stated_leg;
    spread.variance_per_second = 0;
  }
  return spread;
}

void scale_to(double share, DrivingSpread& spread) {
  assert(share >= 0);
  const double factor = share / stated_share_of(spread);
  spread.bias *= std::min(factor, 1.0);
  spread.pace_deviation *= factor;
  spread.deviation_share *= factor;
  spread.variance_per_second *= factor * factor;
}

bool asks_for_a_chance(const Problem& problem) {
  return problem.on_time > 0 || std::ranges::any_of(problem.stops, [](const Stop& stop) {
           return stop.on_time.value_or(0) > 0;
         });
}

}  // namespace

void set_driving_spreads(Instance& instance) {
  Problem& problem = instance.problem;
  assert(problem.spreads.empty());
  const std::optional<double> share = instance.driving_spread;
  const bool is_certain =
      share ? *share == 0 : !instance.units.are_physical && !asks_for_a_chance(problem);
  if (is_certain) return;
  for (const auto& roads : instance.roads) {
    const Network* network = roads ? roads->network() : nullptr;
    DrivingSpread spread = network != nullptr ? spread_on_map(*network, instance)
                                              : spread_of_own_times(instance.units);
    if (share) scale_to(*share, spread);
    problem.spreads.push_back(std::move(spread));
  }
}

}  // namespace tideway::planning
