#pragma once

#include <cstddef>

#include "base/core/units.hpp"

namespace tideway::planning {

/// How hard the best start of a route is looked for.
struct Patience {
  /// Starts that lie closer together than the range of starts divided by this are skipped.
  double starts;
  std::size_t break_placements;
  /// How closely the last start that keeps the margins is found.
  Seconds safe_start_within;
  /// Whether starts at the edges of windows may be skipped as well.
  bool skips_edges = false;
};

/// The constants of timing a route. docs/internals/constants.md says what they were chosen on.
struct TimingParameters {
  Patience with_few_bends{32, 6, 60};
  Patience with_many_bends{4, 6, 60};
  Patience with_soft_windows{3, 6, 60, true};
  Patience for_a_plan{100'000, 100, 0.25};

  /// Margins aim this much above the chance that is asked. The spread is only an estimate, and a
  /// search presses many stops against their margins, so it finds those where that errs most.
  double extra_deviations = 0.2;
  /// Whoever misses one of several windows waits for the next, and is then late for all that
  /// follow. So such a stop may have only this share of the misses that its chance allows.
  double share_of_misses_between_windows = 0.4;
  /// Where a chance is out of reach, a start counts as the safest if it costs no more margin.
  Seconds nearly_safest = 5;

  /// Safety is nearly free if it costs a route less than this share of its legs, or this much
  /// driving.
  double free_share = 0.01;
  Seconds free_driving = 120;
  /// Within that, a late stop and a second of duty weigh as much as these seconds of driving.
  Seconds late_stop = 900;
  Seconds second_of_duty = 0.05;
  /// The earlier starts that are tried for it.
  Seconds safety_step = 60;
  int safety_steps = 60;
};

inline constexpr TimingParameters timing_parameters;

}  // namespace tideway::planning
