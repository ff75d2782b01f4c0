#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "osm/rules/profile.hpp"
#include "osm/rules/tags.hpp"

namespace tideway::osm {

/// When a condition holds for our vehicle.
enum class When : std::uint8_t { always, when_visiting, at_some_hours };

struct Clause {
  std::string_view value;
  When when = When::always;
  /// Its key names no kind of vehicle, as `access` and `maxweight` do not.
  bool is_general = false;
};

/// Reads "no @ (Mo-Fr 07:00-09:00); none @ delivery". Conditions on the vehicle's size, kind and
/// load are settled here, and the clauses that never hold for it are left out. So are those that
/// depend on anything else, such as the weather; they are counted.
std::vector<Clause> parse_conditional(std::string_view text, const Profile& profile,
                                      const VehicleSize& size, Skipped& skipped);

}  // namespace tideway::osm
