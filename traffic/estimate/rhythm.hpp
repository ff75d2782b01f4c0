#pragma once

#include <span>
#include <vector>

#include "engine/traffic/traffic_model.hpp"
#include "traffic/estimate/effect.hpp"

namespace tideway {

/// How the whole city speeds up and slows down through the week: a factor for each slot and each
/// kind of road that the typical traffic tells apart. It starts as the typical traffic, which goes
/// on deciding the hours and days that were never observed.
class Rhythm {
 public:
  /// The typical traffic must outlive it.
  explicit Rhythm(const TrafficModel& typical);

  CurveId kind_of(EdgeId edge) const { return typical_->edges[edge].curve; }
  float factor(EdgeId edge, Slot slot) const { return weeks_[kind_of(edge)][slot.index()]; }
  std::span<const Week> weeks() const { return weeks_; }

  /// One step of backfitting, as `Effect::refit`.
  void refit(std::span<const Sample> samples, std::span<float> expected);

  /// Gives all slots of a bucket one factor.
  void flatten(const SlotGroups& buckets, std::span<const Sample> samples);

  /// Groups the slots by how slow the city is, from quiet to rush hour, wherever in the week.
  SlotGroups grades() const;

 private:
  double typical_factor(CurveId kind, Slot slot) const {
    return typical_->triple({1, kind}, slot).mean;
  }
  double fitted_amplitude(std::span<const Sample> samples, std::span<const float> expected) const;

  const TrafficModel* typical_;
  IdVector<CurveId, Week> weeks_;
};

}  // namespace tideway
