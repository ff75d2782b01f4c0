#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "engine/network.hpp"
#include "traffic/observe/known_trip.hpp"

namespace tideway {

/// What a model says of a known trip, and what the trip took.
struct Prediction {
  Seconds mean = 0;
  Seconds deviation = 0;
  Seconds taken = 0;
};

/// Routes each trip as a user would. Those without a route are left out.
std::vector<Prediction> predict(std::vector<KnownTrip> trips, const Network& network);

/// Whole trips are not the sum of their passages: drivers pull out, draw up and miss the fastest
/// way, and some are slower than others all day. These factors make up for it.
struct Calibration {
  /// On every time, so that trips take as long as predicted on average.
  double time = 1;
  /// On every deviation over its mean, so that four trips in five fall within their interval.
  double variation = 1;

  static Calibration from(std::span<const Prediction> predictions);
};

/// The errors are shares of the true durations.
struct Accuracy {
  std::size_t trips = 0;
  double mean_error = 0;
  double bias = 0;
  /// Of the trips that took from `duration_p10` to `duration_p90`.
  double share_in_interval = 0;

  static Accuracy of(std::span<const Prediction> predictions, Calibration calibration);
};

}  // namespace tideway
