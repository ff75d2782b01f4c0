#pragma once

#include <string_view>

#include "osm/rules/tag_reader.hpp"

// Who a way is meant for. Its `kind` is the value of `highway`, or "ferry".

namespace tideway::osm {

/// Whether a way that is no road by its kind has a tag that may open it to the vehicle.
bool may_be_opened(const TagReader& way, std::string_view kind);

/// By its kind and its access tags, but not by its one-way rule or the vehicle's size.
Access legal_access(const TagReader& way, std::string_view kind, Direction direction);

}  // namespace tideway::osm
