#pragma once

#include "formats/plan/json_plan.hpp"
#include "instance/timetable.hpp"
#include "solver/solve.hpp"

namespace tideway::planning {

struct Outcome {
  /// Has no violations, except in plan mode.
  Timetable timetable;
  ComputingTimes times;
};

/// Computes the matrices that the instance lacks, searches, drives the plan exactly, and repairs it
/// where the matrices' tolerance hid a violation. In plan mode it only times the given routes.
Outcome make_plan(Instance& instance, const SolveOptions& options, const Monitor& monitor = {});

}  // namespace tideway::planning
