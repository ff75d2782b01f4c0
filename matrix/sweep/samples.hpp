#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "matrix/leg.hpp"

namespace tideway::core {

/// The trips from one origin to every target, at some departures.
class Samples {
 public:
  /// Targets are handled this many at a time, side by side in vector lanes.
  static constexpr std::size_t target_lanes = 16;

  struct Sample {
    Instant departure = 0;
    /// Where its values start.
    std::size_t offset = 0;
  };

  explicit Samples(std::size_t targets)
      : targets_(targets), stride_((targets + target_lanes - 1) / target_lanes * target_lanes) {}

  std::size_t targets() const { return targets_; }
  /// In the order of their departures.
  std::span<const Sample> all() const { return samples_; }

  /// By target, and zero for an unreachable one. There is room to read whole lanes.
  const float* durations(const Sample& sample) const { return &values_[sample.offset]; }
  const float* distances(const Sample& sample) const { return durations(sample) + stride_; }

  void set(const Sample& sample, std::size_t target, float duration, float distance) {
    values_[sample.offset + target] = duration;
    values_[sample.offset + stride_ + target] = distance;
  }

  void clear() { samples_.clear(); }

  /// The caller sets its values for every target.
  Sample add(Instant departure);

  /// Adds a later departure at which nothing has changed since the last.
  void repeat_last(Instant departure) { samples_.push_back({departure, samples_.back().offset}); }

 private:
  std::size_t targets_;
  std::size_t stride_;
  std::vector<Sample> samples_;
  std::vector<float> values_;
};

/// How far, as a multiple of the tolerance, the straight line from each of the samples to the next
/// may be from the truth for the worst target, judging by how the lines beside it bend.
std::vector<float> estimate_errors(const Samples& samples, std::size_t first, Tolerance tolerance);

/// For every target, the function through its samples, simplified like ArrivalFunction::simplified.
std::vector<Leg> fit_legs(const Samples& samples, Tolerance tolerance);

}  // namespace tideway::core
