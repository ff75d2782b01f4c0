#include "osm/rules/tag_reader.hpp"

#include <algorithm>
#include <cassert>
#include <tuple>

#include "base/core/text.hpp"

namespace tideway::osm {
namespace {

/// What follows the family in a key. As a rule, the greater of two keys overrides the lesser.
struct Qualifiers {
  /// From 1 for the most general access key.
  std::size_t vehicle = 0;
  bool has_direction = false;
  bool is_by_lane = false;
  bool is_conditional = false;
  bool is_for_visits = false;

  auto operator<=>(const Qualifiers&) const = default;
};

/// Takes `word` off the front of a key, if it is a whole part of it.
bool take_part(std::string_view& key, std::string_view word) {
  if (!key.starts_with(word) || (key.size() > word.size() && key[word.size()] != ':')) return false;
  key.remove_prefix(std::min(key.size(), word.size() + 1));
  return true;
}

/// Nothing if the key is of another family, or for another vehicle or direction.
std::optional<Qualifiers> qualifiers_of(std::string_view key, std::string_view family,
                                        std::span<const std::string> vehicles,
                                        std::optional<Direction> direction) {
  Qualifiers found;
  const auto take_vehicle = [&] {
    for (std::size_t k = 0; k < vehicles.size(); ++k) {
      if (!take_part(key, vehicles[k])) continue;
      found.vehicle = std::max(found.vehicle, vehicles.size() - k);
      return true;
    }
    return false;
  };
  if (key.find(family) == std::string_view::npos) return std::nullopt;
  const bool starts_with_vehicle = take_vehicle();
  if (family.empty() ? !starts_with_vehicle : !take_part(key, family)) return std::nullopt;
  while (!key.empty()) {
    if (take_part(key, "conditional")) {
      found.is_conditional = true;
    } else if (take_part(key, "destination") || take_part(key, "delivery")) {
      found.is_for_visits = true;
    } else if (direction && take_part(key, "lanes")) {
      found.is_by_lane = true;
    } else if (direction &&
               take_part(key, direction == Direction::forward ? "forward" : "backward")) {
      found.has_direction = true;
    } else if (!take_vehicle()) {
      return std::nullopt;
    }
  }
  return found;
}

/// Mappers part such lists by semicolons or by commas.
bool lists(std::string_view list, const auto& is_wanted) {
  return std::ranges::any_of(split(list, list.find(';') == std::string_view::npos ? ',' : ';'),
                             is_wanted);
}

/// Of a list such as "private;delivery", the most welcoming.
std::optional<Access> meaning_of(std::string_view value, const Profile& profile) {
  std::optional<Access> best;
  for (const std::string_view word : split(value, ';')) {
    const auto meaning = profile.access.of(word);
    if (meaning && (!best || meaning < best)) best = meaning;
  }
  return best;
}

}  // namespace

Access amend(Access before, Access meaning, When when) {
  if (when == When::always) return meaning;
  if (when == When::when_visiting) return std::min(before, std::max(meaning, Access::destination));
  const bool closed_at_times = std::max(before, meaning) == Access::closed;
  return before != meaning && closed_at_times ? Access::timed : std::max(before, meaning);
}

std::vector<Clause> TagReader::clauses(std::string_view family,
                                       std::optional<Direction> direction) const {
  std::vector<std::pair<Qualifiers, std::string_view>> found;
  for (const auto& [key, value] : tags.pairs) {
    const auto qualifiers = qualifiers_of(key, family, access_keys, direction);
    if (qualifiers && !value.empty()) found.emplace_back(*qualifiers, value);
  }
  // A key for one direction overrides a condition for both. But lane keys only tell the lanes
  // apart, so they lift no ban at certain hours or over a certain weight.
  const bool has_own_direction = std::ranges::any_of(found, [](const auto& tag) {
    return tag.first.has_direction && !tag.first.is_by_lane && !tag.first.is_conditional;
  });
  std::ranges::sort(found, {}, [&](const auto& tag) {
    const Qualifiers& key = tag.first;
    return std::tuple(key.vehicle, has_own_direction && key.has_direction, key.is_conditional, tag);
  });
  std::vector<Clause> all;
  for (const auto& [qualifiers, value] : found) {
    const std::size_t first = all.size();
    if (qualifiers.is_conditional) {
      const auto conditional = parse_conditional(value, profile, size, skipped);
      all.insert(all.end(), conditional.begin(), conditional.end());
    } else {
      all.push_back({value});
    }
    for (Clause& clause : std::span(all).subspan(first)) {
      if (qualifiers.is_for_visits) clause.when = std::max(clause.when, When::when_visiting);
      clause.is_general = qualifiers.vehicle == 0 ||
                          access_keys[access_keys.size() - qualifiers.vehicle] == "access";
    }
  }
  return all;
}

Access TagReader::apply(Access before, const Clause& clause) const {
  // One usable lane is enough. A lane without a value keeps what held before.
  Access best = Access::closed;
  for (const std::string_view lane : split(clause.value, '|')) {
    const auto meaning = lane.empty() ? before : meaning_of(lane, profile);
    if (!meaning) ++skipped["access values unknown, taken as private"];
    best = std::min(best, meaning.value_or(Access::permit));
  }
  return amend(before, best, clause.when);
}

Access TagReader::access(std::optional<Direction> direction, Access untagged,
                         PlainAccess plain) const {
  assert(plain == PlainAccess::holds || untagged == Access::closed);
  Access access = untagged;
  for (const Clause& clause : clauses("", direction)) {
    const bool is_visit = excepts_visitors(clause.value) || clause.when == When::when_visiting;
    if (!clause.is_general || plain == PlainAccess::holds ||
        (plain == PlainAccess::holds_for_visits && is_visit)) {
      access = apply(access, clause);
    }
  }
  return access;
}

bool excepts_our_vehicle(std::string_view list, const Profile& profile) {
  return lists(list, [&](std::string_view vehicle) {
    return vehicle != "access" && profile.has_key(vehicle) &&
           (vehicle != "motorcar" || !profile.has_key("hgv"));
  });
}

bool excepts_visitors(std::string_view list) {
  return lists(list, [](std::string_view who) {
    return is_one_of(who, {"destination", "delivery", "access", "loading"});
  });
}

}  // namespace tideway::osm
