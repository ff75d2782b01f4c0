#pragma once

#include <cstdint>
#include <optional>

#include "osm/rules/tag_reader.hpp"

namespace tideway::osm {

enum class NamedTurn : std::uint8_t { unnamed, left, right, straight, back };

struct RestrictionTraits {
  /// The named turn is the only one allowed, rather than forbidden.
  bool is_mandatory = false;
  /// `closed`, or less for a restriction that holds only at certain hours or spares visitors.
  Access access = Access::closed;
  /// It matters only where the members leave the turn open.
  NamedTurn turn = NamedTurn::unnamed;
};

/// Nothing if the relation is no turn restriction, or does not bind our vehicle.
std::optional<RestrictionTraits> read_restriction(const TagReader& relation);

}  // namespace tideway::osm
