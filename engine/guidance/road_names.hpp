#pragma once

#include <string>
#include <string_view>

#include "engine/search/trip.hpp"

namespace tideway::guidance {

/// Empty for a road that has only a number.
std::string_view proper_name(const RoadGraph& graph, RoadId road);

/// Whether a driver takes the two for one road, by their way, their name or a number.
bool are_one_road(const RoadGraph& graph, RoadId a, RoadId b);

/// Whether a driver who was told of the one road learns anything from the name of the next.
bool has_new_name(const RoadGraph& graph, RoadId told, RoadId next);

/// The two roads on which the trip runs farthest, in the order of driving: "A 28, Rua do Ouro".
std::string summary_of(const Trip& trip, const RoadGraph& graph);

}  // namespace tideway::guidance
