#include "traffic/spread/roughness.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>

namespace tideway {
namespace {

/// Enough for a mean, and as quick for a country as for a town.
constexpr std::size_t most_sampled_edges = 1000;
/// One odd road must not make a leg's time a lottery. Not tuned.
constexpr double greatest_roughness = 9;

double variation_of(const Triple& triple) {
  return triple.mean > 0 ? triple.deviation / triple.mean : 0;
}

}  // namespace

Roughness::Roughness(const TrafficModel& traffic, const RoadGraph& graph) : traffic_(traffic) {
  assert(traffic.edges.size() == graph.edges.size());
  double weights = 0;
  const std::size_t stride = 1 + graph.edges.size() / most_sampled_edges;
  for (std::size_t k = 0; k < graph.edges.size(); k += stride) {
    const EdgeId edge(k);
    if (graph.road_of(edge).road_class == RoadClass::ferry) continue;
    // Legs keep to the busy roads, though less than through traffic does.
    const double passages =
        traffic.passages.size() == 0 ? 0 : traffic.passages[graph.edges[edge].road];
    const double weight = graph.edges[edge].seconds * std::sqrt(1 + passages);
    weights += weight;
    for (const Slot slot : all_slots) {
      variations_[slot.index()] += weight * variation_of(traffic.triple(traffic.edges[edge], slot));
    }
  }
  if (weights == 0) return;
  for (double& variation : variations_) {
    variation /= weights;
    usual_variation_ += variation / slot_count;
  }
}

double Roughness::at(Instant instant) const {
  return of_variation(variations_[traffic_.calendar.period_at(instant).slot.index()]);
}

double Roughness::of(const Trip& trip) const {
  Seconds driven = 0;
  Seconds deviations = 0;
  Period period = traffic_.calendar.period_at(trip.departure());
  for (const Step& step : trip.steps) {
    if (step.instants.start >= period.instants.end) {
      period = traffic_.calendar.period_at(step.instants.start);
    }
    driven += step.instants.length();
    deviations += step.instants.length() *
                  variation_of(traffic_.triple(traffic_.edges[step.edge], period.slot));
  }
  return driven > 0 ? of_variation(deviations / driven) : 1;
}

double Roughness::of_variation(double variation) const {
  if (usual_variation_ == 0) return 1;
  return std::min(std::pow(variation / usual_variation_, 2), greatest_roughness);
}

}  // namespace tideway
