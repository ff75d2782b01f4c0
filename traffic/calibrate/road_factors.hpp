#pragma once

#include <span>

#include "traffic/calibrate/prediction.hpp"

namespace tideway {

/// Factors on a model's times that tell roads apart. Together they leave the mean trip as it is.
struct RoadFactors {
  /// On each edge and on the turns at its end; empty if all are 1.
  IdVector<EdgeId, float> edges;
  /// On every turn besides.
  float turns = 1;

  /// Trips whose routes share a road often miss their prediction alike: drivers avoid that road,
  /// or it is where they pull out. A ridge regression lays the misses at those roads' door.
  static RoadFactors fit(std::span<const RoutedTrip> trips, const RoadGraph& graph);
};

}  // namespace tideway
