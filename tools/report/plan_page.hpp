#pragma once

#include <optional>
#include <string>

#include "api/compare/comparison.hpp"

namespace tideway::report {

/// A plan as one HTML file: map, timeline, totals and the drivers' sheets. Not for a benchmark.
std::string plan_page(const planning::Instance& instance, const planning::Timetable& timetable,
                      const std::optional<planning::Comparison>& comparison);

}  // namespace tideway::report
