#pragma once

#include <vector>

#include "engine/geo/coordinate.hpp"

namespace tideway {

/// A recorded trip from door to door, which a model can be asked to predict.
struct KnownTrip {
  Coordinate from;
  Coordinate to;
  TimeRange instants;

  bool operator==(const KnownTrip&) const = default;
};

static_assert(sizeof(KnownTrip) == 48, "these are the bytes of a .traffic file");

/// Cuts the trips down to a sample that favours the recent ones. Whether a trip is kept depends on
/// no order, so sampling samples gives the sample of the whole.
void keep_sample(std::vector<KnownTrip>& trips);

}  // namespace tideway
