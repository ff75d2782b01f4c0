#pragma once

#include <string>

#include "engine/graph/road_graph.hpp"

namespace tideway {

/// Some lines for a person: size, extent, how it was imported, and what was skipped.
std::string describe_map(const RoadGraph& graph);

}  // namespace tideway
