#pragma once

#include <optional>

#include "engine/guidance/cue.hpp"
#include "engine/guidance/intersection.hpp"

namespace tideway::guidance {

/// The word for how the trip bends at the intersection.
Modifier bend_at(const Intersection& at);

/// What to say at an intersection that is no part of a roundabout. Nothing if a driver who just
/// follows the road goes the right way, even though its name may change.
std::optional<Cue> cue_at(const Intersection& at, const RoadGraph& graph);

}  // namespace tideway::guidance
