#pragma once

#include <span>
#include <string>
#include <string_view>

#include "base/io/json_census.hpp"
#include "base/io/json_types.hpp"

namespace tideway {

/// Fills the document, or throws an InputError that gives `name`, the line and the column.
void parse_json_into(JsonTree& document, std::string_view text, const std::string& name,
                     std::span<const ArrayLimit> limits);

}  // namespace tideway
