#pragma once

#include "osm/build/roads.hpp"

namespace tideway::osm {

/// How unwelcome it is to turn round on the edge, at the junction that it leads to.
Awkwardness of_turning_round(const RoadGraph& graph, EdgeId edge, const Junction& junction);

/// Whether a turn between two roads doubles back where no driver would: where the carriageways of a
/// main road merge, or where ramps meet. Such turns are seldom signed, so maps seldom ban them.
bool is_hairpin(const RoadGraph& graph, EdgeId from, EdgeId to, const Junction& junction,
                double angle);

}  // namespace tideway::osm
