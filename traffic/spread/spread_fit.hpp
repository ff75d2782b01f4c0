#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "engine/traffic/trip_spread.hpp"
#include "traffic/spread/outcome.hpp"

namespace tideway {

/// With fewer, the spread is assumed.
inline constexpr std::size_t fewest_trips_for_a_spread = 40;

/// How alike the trips of one vehicle on one day miss their predictions.
struct PaceEvidence {
  /// Between the ratios of two such trips. It is the share of their variance that the pace has.
  double correlation = 0;
  /// 0 if there are too few to tell.
  std::uint64_t pairs = 0;

  /// A model knows nothing of vehicles, so these may be trips that it was fitted to.
  static PaceEvidence of(std::span<const TripOutcome> outcomes);
};

/// From trips that the model has not seen. Each figure starts at its default, and moves as the
/// evidence outweighs that. The size of the spread needs few trips; its shape needs many.
TripSpread fit_spread(std::span<const TripOutcome> unseen, PaceEvidence pace);

}  // namespace tideway
