#pragma once

#include "osm/rules/tag_reader.hpp"

// Tolls, ferries, motorways and fords, as far as the profile avoids or excludes them.

namespace tideway::osm {

Access shunned_way(const TagReader& way, RoadClass road_class, Direction direction);
Access shunned_node(const TagReader& node);

}  // namespace tideway::osm
