#pragma once

#include <array>

#include "engine/search/trip.hpp"
#include "engine/traffic/traffic_model.hpp"

namespace tideway {

/// How much the times of some roads vary, beside those of a model's usual road at its usual hour.
/// It is a ratio of variances, and 1 throughout a model without deviations. The model must outlive
/// it.
class Roughness {
 public:
  Roughness(const TrafficModel& traffic, const RoadGraph& graph);

  /// Of the usual road.
  double at(Instant instant) const;
  double of(const Trip& trip) const;

 private:
  double of_variation(double variation) const;

  const TrafficModel& traffic_;
  /// Deviations as shares of their means.
  std::array<double, slot_count> variations_{};
  double usual_variation_ = 0;
};

}  // namespace tideway
