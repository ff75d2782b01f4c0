#include "formats/plan/sheet/start_time.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <map>

#include "check/check.hpp"

namespace tideway::planning {
namespace {

constexpr int last_second = 59;

/// The row has three times, and a dispatcher who wants another start changes any one of them.
Seconds meant_minute(const RowTimes& written, Seconds loading) {
  const Seconds by_departure = written.departure - loading;
  const bool departure_agrees = std::abs(by_departure - written.arrival) < seconds_per_minute;
  if (written.arrival == written.start) return departure_agrees ? written.arrival : by_departure;
  return departure_agrees ? written.start : written.arrival;
}

struct StartTrial {
  std::size_t violations = 0;
  /// Those that a later start may mend.
  std::size_t early_violations = 0;
  bool drives_too_long = false;
  bool is_ahead_of_sheet = false;
};

StartTrial try_start(const Instance& instance, const PlannedRoute& route,
                     std::span<const PlanRow* const> rows) {
  const TimedRoute timed = check_on_paper(instance, route, tolerance_of_files(instance));
  StartTrial trial{timed.violations.size()};
  for (const Violation& violation : timed.violations) {
    const Cause cause = violation.cause;
    if (cause == Cause::lead_time || cause == Cause::release || cause == Cause::waiting ||
        cause == Cause::max_duration) {
      ++trial.early_violations;
    }
    trial.drives_too_long |= cause == Cause::max_travel_time;
  }
  for (std::size_t k = 0; k < rows.size(); ++k) {
    const auto& written = rows[k]->times;
    trial.is_ahead_of_sheet |= written && std::round(timed.steps[k + 1].arrival) < written->arrival;
  }
  return trial;
}

}  // namespace

Seconds start_within_minute(const Instance& instance, PlannedRoute route, const RowTimes& written,
                            std::span<const PlanRow* const> rows) {
  const Seconds minute =
      meant_minute(written, instance.problem.vehicles[route.vehicle].loading_time);
  std::map<int, StartTrial> trials;
  const auto trial = [&](int second) -> const StartTrial& {
    route.start = minute + second;
    if (!trials.contains(second)) trials[second] = try_start(instance, route, rows);
    return trials[second];
  };
  // What is early even at the end of the minute has another cause.
  const StartTrial latest = trial(last_second);
  int best = 0;
  for (int late_enough = last_second; best < late_enough;) {
    const int middle = (best + late_enough) / 2;
    if (trial(middle).early_violations > latest.early_violations ||
        (trial(middle).is_ahead_of_sheet && !latest.is_ahead_of_sheet)) {
      best = middle + 1;
    } else {
      late_enough = middle;
    }
  }
  // In traffic the time at the wheel may rise or fall with the start, so each second is tried.
  const int tried = trial(best).drives_too_long ? last_second : 0;
  for (int second = 0; second <= tried && trial(best).violations > 0; ++second) {
    if (trial(second).violations < trial(best).violations) best = second;
  }
  return minute + best;
}

}  // namespace tideway::planning
