#include "traffic/spread/outcome.hpp"

#include <algorithm>

#include "traffic/spread/roughness.hpp"

namespace tideway {
namespace {

// Not tuned.
constexpr Seconds briefest_unbiased_trip = 1.5 * briefest_telling_trip;
/// A trip that took longer was more than a drive, but a long drive as well.
constexpr double largest_outcome = 2.5;

}  // namespace

std::vector<TripOutcome> outcomes_of(std::span<const RoutedTrip> trips, const Network& network,
                                     double time_factor) {
  const Roughness roughness(network.traffic, network.graph);
  std::vector<TripOutcome> outcomes;
  for (const auto& [known, route] : trips) {
    const Seconds predicted = time_factor * route.duration();
    if (predicted < briefest_unbiased_trip) continue;
    outcomes.push_back({predicted, std::min(known.instants.length() / predicted, largest_outcome),
                        roughness.of(route), known.vehicle_day});
  }
  return outcomes;
}

}  // namespace tideway
