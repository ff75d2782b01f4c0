#pragma once

#include <optional>
#include <vector>

#include "engine/snap/snap.hpp"
#include "tools/serve/osrm/query.hpp"

// The options that have a slot for each point.

namespace tideway::serve::osrm {

/// `radiuses`, of which an unlimited one is `never`.
std::vector<std::optional<Metres>> take_radiuses(Query& query);

std::vector<std::optional<Bearing>> take_bearings(Query& query);

/// Those two and `approaches`. An empty slot keeps what is usual.
std::vector<SnapRules> take_snap_rules(Query& query, const SnapRules& usual);

}  // namespace tideway::serve::osrm
