#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace tideway::guidance {

/// What a driver is told to do. These are the types of OSRM's maneuvers.
enum class Action : std::uint8_t {
  depart,
  arrive,
  turn,
  /// Turn in order to stay on the same road.
  stay_on,
  new_name,
  fork,
  merge,
  on_ramp,
  off_ramp,
  end_of_road,
  roundabout,
  exit_roundabout,
  /// A large roundabout with a name of its own.
  rotary,
  exit_rotary,
  /// Board a ferry, or leave one.
  change_mode,
};

enum class Modifier : std::uint8_t {
  sharp_left,
  left,
  slight_left,
  straight,
  slight_right,
  right,
  sharp_right,
  u_turn,
};

struct Cue {
  Action action = Action::turn;
  /// For a departure or an arrival, the side on which the place lies, if it is on one.
  std::optional<Modifier> modifier;
};

constexpr std::string_view name_of(Action action) {
  constexpr auto names = std::to_array<std::string_view>(
      {"depart", "arrive", "turn", "continue", "new name", "fork", "merge", "on ramp", "off ramp",
       "end of road", "roundabout", "exit roundabout", "rotary", "exit rotary", "notification"});
  return names[static_cast<std::size_t>(action)];
}

constexpr std::string_view name_of(Modifier modifier) {
  constexpr auto names =
      std::to_array<std::string_view>({"sharp left", "left", "slight left", "straight",
                                       "slight right", "right", "sharp right", "uturn"});
  return names[static_cast<std::size_t>(modifier)];
}

}  // namespace tideway::guidance
