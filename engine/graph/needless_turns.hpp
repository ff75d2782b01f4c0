#pragma once

#include <array>

#include "engine/graph/manoeuvres.hpp"
#include "engine/graph/partition.hpp"

namespace tideway {

inline constexpr std::array passable{Access::open, Access::destination, Access::permit,
                                     Access::timed};

/// For each passable level, the strong components of a vehicle that has that access.
using Partitions = std::array<Partition, passable.size()>;

/// Drops each U-turn and hairpin that less awkward manoeuvres can replace. That changes no strong
/// component, and finds them all on the way.
Partitions drop_needless_turns(Manoeuvres& manoeuvres, const RoadGraph& graph);

}  // namespace tideway
