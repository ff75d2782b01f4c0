#pragma once

#include <span>

#include "engine/guidance/intersection.hpp"

namespace tideway::guidance {

/// A bearing is taken over this much road, since the last metres into a junction are often kinked.
inline constexpr Metres bearing_reach = 10;

/// The same intersection, with the trip's own two arms measured along the steps that lead to it and
/// from it, across any junctions within reach.
Intersection measured_along(Intersection at, std::span<const Step> behind,
                            std::span<const Step> ahead, const RoadGraph& graph);

}  // namespace tideway::guidance
