#pragma once

#include <algorithm>
#include <cstdint>
#include <initializer_list>
#include <map>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace tideway::osm {

/// The tags of one object. The text belongs to whoever read it.
struct Tags {
  std::vector<std::pair<std::string_view, std::string_view>> pairs;

  /// Empty when the key is absent.
  std::string_view operator[](std::string_view key) const {
    const auto found = std::ranges::find(pairs, key, &decltype(pairs)::value_type::first);
    return found == pairs.end() ? std::string_view() : found->second;
  }

  bool has(std::string_view key) const { return !(*this)[key].empty(); }

  bool has_key_containing(std::string_view part) const {
    return std::ranges::any_of(
        pairs, [&](const auto& tag) { return tag.first.find(part) != std::string_view::npos; });
  }

  bool has_key_starting(std::string_view prefix) const {
    return std::ranges::any_of(pairs,
                               [&](const auto& tag) { return tag.first.starts_with(prefix); });
  }
};

inline bool is_one_of(std::string_view value, std::initializer_list<std::string_view> choices) {
  return std::ranges::find(choices, value) != choices.end();
}

/// Counts what an import leaves out or cannot read, by reason.
using Skipped = std::map<std::string, std::uint64_t>;

enum class Direction : std::uint8_t { forward, backward };

/// A value for each direction of a way.
template <typename Value>
struct BothWays {
  Value forward{};
  Value backward{};

  Value& operator[](Direction way) { return way == Direction::forward ? forward : backward; }
  const Value& operator[](Direction way) const {
    return way == Direction::forward ? forward : backward;
  }
  bool operator==(const BothWays&) const = default;
};

inline constexpr std::initializer_list<Direction> both_directions{Direction::forward,
                                                                  Direction::backward};

}  // namespace tideway::osm
