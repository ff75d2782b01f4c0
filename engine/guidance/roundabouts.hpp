#pragma once

#include "engine/guidance/intersection.hpp"

namespace tideway::guidance {

/// Whether the trip passes an exit as it goes onto or round the roundabout. Drivers do not count
/// driveways and private roads.
bool passes_an_exit(const Intersection& at, const RoadGraph& graph);

/// Whether the trip comes and goes at one and the same point of a roundabout.
bool touches_a_roundabout(const Intersection& at, const RoadGraph& graph);

/// Whether the roundabout that the trip enters is large and has a name of its own.
bool enters_a_rotary(const Intersection& at, const RoadGraph& graph);

}  // namespace tideway::guidance
