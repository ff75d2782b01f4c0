#include "osm/rules/restriction_rules.hpp"

#include <algorithm>

namespace tideway::osm {
namespace {

NamedTurn turn_named_by(std::string_view value) {
  if (value.ends_with("_left_turn")) return NamedTurn::left;
  if (value.ends_with("_right_turn")) return NamedTurn::right;
  if (value.ends_with("_straight_on")) return NamedTurn::straight;
  return value.ends_with("_u_turn") ? NamedTurn::back : NamedTurn::unnamed;
}

bool has_old_style_hours(const Tags& tags) {
  return tags.has("hour_on") || tags.has("day_on") || tags.has("date_on") || tags.has("time");
}

}  // namespace

std::optional<RestrictionTraits> read_restriction(const TagReader& relation) {
  constexpr std::string_view per_vehicle = "restriction:";
  const Tags& tags = relation.tags;
  const std::string_view type = tags["type"];
  if (!type.starts_with("restriction") && !tags.has("restriction")) return std::nullopt;

  RestrictionTraits traits{.access = Access::open};
  for (const Clause& clause : relation.clauses("restriction", std::nullopt)) {
    // "no_right_turn_on_red" only makes the vehicle wait for green.
    const bool binds = (clause.value.starts_with("no_") || clause.value.starts_with("only_")) &&
                       !clause.value.ends_with("_on_red");
    if (binds) {
      traits.is_mandatory = clause.value.starts_with("only_");
      traits.turn = turn_named_by(clause.value);
    }
    traits.access = amend(traits.access, binds ? Access::closed : Access::open, clause.when);
  }
  const bool is_for_others =
      type.starts_with(per_vehicle) && !relation.profile.has_key(type.substr(per_vehicle.size()));
  const std::string_view except = tags[tags.has("except") ? "except" : "exception"];
  if (traits.access == Access::open || is_for_others ||
      excepts_our_vehicle(except, relation.profile)) {
    ++relation.skipped["restrictions left out: they do not bind this vehicle"];
    return std::nullopt;
  }
  if (has_old_style_hours(tags)) traits.access = std::min(traits.access, Access::timed);
  if (excepts_visitors(except)) traits.access = Access::destination;
  return traits;
}

}  // namespace tideway::osm
