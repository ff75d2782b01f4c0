#pragma once

#include <array>
#include <bitset>
#include <cstdint>
#include <string>
#include <string_view>

#include "engine/traffic/calendar.hpp"

namespace tideway {

inline constexpr std::array<std::string_view, day_type_count> day_type_names{
    "mon", "tue", "wed", "thu", "fri", "sat", "sun", "holiday"};

/// Some hours on some day types, a bit for each.
struct Hours {
  static constexpr std::uint32_t every_day = (1U << day_type_count) - 1;

  std::uint32_t days = 0;
  std::uint32_t hours = 0;

  /// Reads lists such as "mon-fri,holiday" and "7-9,17", or "all". Ranges include their ends.
  static Hours parse(std::string_view days, std::string_view hours);
  static Hours of(Slot slot) { return {1U << day_type_of(slot), 1U << hour_of(slot)}; }

  bool contains(Hours other) const {
    return (other.days & ~days) == 0 && (other.hours & ~hours) == 0;
  }
  auto operator<=>(const Hours&) const = default;
};

/// "mon-fri 7-9,17; sat 11".
std::string describe_slots(const std::bitset<slot_count>& slots);

}  // namespace tideway
