#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "engine/network.hpp"
#include "engine/snap/place.hpp"

namespace tideway {

/// Which way a vehicle may face when it stops on a two-way road.
enum class Side : std::uint8_t {
  /// Either; and it may leave the other way, without a delay for turning round.
  any,
  /// With the point at its own kerb, so that nobody crosses the road.
  kerb,
  /// `kerb` on secondary and larger roads, `any` on the rest.
  automatic,
};

/// "any", "kerb" (or "curb") and "auto".
std::optional<Side> parse_side(std::string_view name);
std::string_view to_string(Side side);

struct SnapRules {
  /// May be `never`, which finds a road from anywhere on Earth.
  Metres radius = 500;
  Side side = Side::any;
  /// The vehicle arrives and leaves in such a direction. Roads that run otherwise are passed over.
  std::optional<Bearing> bearing = std::nullopt;
};

/// The nearest place where a vehicle may stop and can both arrive and leave. A fragment is passed
/// over if the radius reaches anything better. Of roads about as near, the one on the larger
/// component wins, and learnt traffic favours the one that the fleet drives. The answer depends on
/// no other point, so that routes, tables and plans agree.
std::optional<Place> snap(const Network& network, Coordinate point, const SnapRules& rules = {});

/// The place that `snap` gives, then those on the next nearest roads of the same component.
std::vector<Place> nearest_places(const Network& network, Coordinate point, const SnapRules& rules,
                                  std::size_t count);

struct SnapFailure {
  /// "off-map", "swapped" or "no-road".
  std::string_view status;
  /// A sentence without its subject's name: "41.1,-8.6 is off the map, ...".
  std::string explanation;
};

/// Why `snap` found nothing.
SnapFailure explain_snap_failure(const Network& network, Coordinate point, const SnapRules& rules);

}  // namespace tideway
