#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "osm/rules/conditions.hpp"
#include "osm/rules/profile.hpp"
#include "osm/rules/tags.hpp"

namespace tideway::osm {

/// Whether the plain `access` key speaks of vehicles. On a footway it speaks of walkers.
enum class PlainAccess : std::uint8_t { holds, holds_for_visits, is_for_others };

/// Reads one object's tags as they apply to our vehicle.
struct TagReader {
  const Tags& tags;
  const Profile& profile;
  Skipped& skipped;
  /// The profile's own, except to ask what holds for another vehicle.
  std::span<const std::string> access_keys = profile.access_keys;
  VehicleSize size = profile.size;

  /// All that the tags of a family say, in rising precedence, so that a later clause overrides an
  /// earlier one: "maxspeed", then "maxspeed:forward", then "maxspeed:hgv" or "hgv:maxspeed", each
  /// followed by its conditional and its lane form. The empty family is that of the access keys
  /// themselves.
  std::vector<Clause> clauses(std::string_view family, std::optional<Direction> direction) const;

  /// By the access keys; `untagged` where they say nothing.
  Access access(std::optional<Direction> direction, Access untagged,
                PlainAccess plain = PlainAccess::holds) const;

  /// The access after a clause whose value is an access value, or one for each lane.
  Access apply(Access before, const Clause& clause) const;
};

/// Whether a list such as "psv;hgv" names the vehicle. An exception for cars does not reach a
/// lorry, although a ban on cars does.
bool excepts_our_vehicle(std::string_view list, const Profile& profile);

/// Whether such a list names those who have business there.
bool excepts_visitors(std::string_view list);

/// The access after a further clause whose value means `meaning`. What holds only at some hours
/// never opens a road to through traffic, and never cuts off the stops on it.
Access amend(Access before, Access meaning, When when);

}  // namespace tideway::osm
