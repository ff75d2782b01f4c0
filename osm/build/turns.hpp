#pragma once

#include "osm/build/bans.hpp"
#include "osm/build/roads.hpp"

namespace tideway::osm {

/// Fills the graph's turns, with their delays, and its bans. Needs its roads and driving side.
void build_turns(const IdVector<JunctionId, Junction>& junctions, const Bans& bans,
                 const Delays& delays, RoadGraph& graph);

}  // namespace tideway::osm
