#pragma once

#include <string>

#include "base/core/description.hpp"
#include "traffic/model/estimator.hpp"

namespace tideway {

/// Adds lines that count the passages, logged trips and stated speeds.
void describe_evidence(Description& out, const Evidence& evidence);

/// Adds lines that state the spread, and where it comes from.
void describe_spread(Description& out, const TripSpread& spread);

/// Some lines for a person: how much of the roads and of the week the evidence covers, and how well
/// the model does.
std::string describe_estimate(const Evidence& evidence, const Estimate& estimate,
                              const RoadGraph& graph);

}  // namespace tideway
