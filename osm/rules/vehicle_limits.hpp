#pragma once

#include <optional>

#include "osm/rules/tag_reader.hpp"

namespace tideway::osm {

/// By the limits on height, width, length and weight, and their waivers.
Access clearance(const TagReader& object, std::optional<Direction> direction);

/// Whether the carriageway itself is narrower than the vehicle.
bool is_too_narrow(const TagReader& way);

/// By the bans on the dangerous goods that the profile declares.
Access dangerous_goods_access(const TagReader& object, std::optional<Direction> direction);

}  // namespace tideway::osm
