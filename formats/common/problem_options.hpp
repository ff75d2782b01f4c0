#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "base/time/zone.hpp"
#include "formats/common/sheet_options.hpp"
#include "solver/problem/objective.hpp"

namespace tideway {
struct Network;
}  // namespace tideway

namespace tideway::planning {

enum class Rounding : std::uint8_t { none, nearest, thousandths, dimacs };

/// What a problem is taken to mean, beyond what its file says.
struct ProblemOptions {
  std::optional<Objective> objective;
  bool no_waiting = false;
  /// In percent; in place of the problem's own "on_time", but not of its tasks'.
  std::optional<double> on_time;
  /// Whether an unknown key is an error, not a warning.
  bool strict = false;
  /// Plan mode: the vehicles' steps are their routes. A problem may also ask for that itself.
  bool choose_eta = false;
  /// The zone of the map, if there is one.
  std::optional<Zone> zone;
  /// That map, on which a sheet's addresses are found. It need only outlive the reading.
  const Network* network = nullptr;
  SheetOptions sheet;

  /// For benchmarks only. Of Euclidean distances.
  Rounding rounding = Rounding::none;
  /// The speeds of equal periods of the depot's window.
  std::vector<double> speeds;
  /// The share of the depot's window by which service may begin early or late.
  double soft_windows = 0;

  /// In percent; in place of the problem's own "driving_spread".
  std::optional<double> driving_spread;
};

}  // namespace tideway::planning
