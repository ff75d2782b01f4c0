#include "check/plan_mode/begin_times.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <cstddef>
#include <tuple>

namespace tideway::planning {
namespace {

/// Sums of times on this grid are exact, so rounding decides no tie.
Seconds on_grid(Seconds time) {
  constexpr double steps_per_second = 1024;
  return std::round(time * steps_per_second) / steps_per_second;
}

Seconds missed_by(TimeRange range, Seconds time) {
  return std::max({0.0, range.start - time, time - range.end});
}

/// Lower is better, member by member.
struct Badness {
  Seconds beyond_bounds = 0;
  Seconds beyond_windows = 0;
  Seconds span = 0;
  Seconds shifts = 0;

  bool operator<(const Badness& other) const {
    return std::tie(beyond_bounds, beyond_windows, span, shifts) <
           std::tie(other.beyond_bounds, other.beyond_windows, other.span, other.shifts);
  }
};

/// The earliest of the best moments that a shift leaves to the step.
Seconds begin_at(const Appointment& step, Seconds shift) {
  const Seconds first = shift + on_grid(step.offset);
  const Seconds last = first + on_grid(step.leeway);
  const Seconds from = std::clamp(step.bounds.start, first, last);
  const Seconds to = std::clamp(step.bounds.end, from, last);
  const Seconds next = std::clamp(step.windows.met_at(from).start, from, to);
  const auto missed = [&](Seconds time) {
    return missed_by(nearest_window(step.windows, time), time);
  };
  return missed(next) < missed(from) ? next : from;
}

/// In rising order: the shifts that put some step on the edge of a window or of its bounds.
std::vector<Seconds> shifts_worth_trying(std::span<const Appointment> steps, Seconds floor,
                                         Seconds usual_start) {
  std::vector<Seconds> shifts{usual_start};
  for (const Appointment& step : steps) {
    const auto add_edges = [&](TimeRange range) {
      for (const Seconds edge : {range.start, range.end}) {
        const Seconds shift = on_grid(edge) - on_grid(step.offset);
        if (edge < unlimited) shifts.insert(shifts.end(), {shift, shift - on_grid(step.leeway)});
      }
    };
    add_edges(step.bounds);
    for (const TimeRange window : step.windows.all()) add_edges(window);
  }
  std::erase_if(shifts, [&](Seconds shift) { return shift <= floor && shift != usual_start; });
  std::ranges::sort(shifts);
  shifts.erase(std::unique(shifts.begin(), shifts.end()), shifts.end());
  return shifts;
}

}  // namespace

TimeRange nearest_window(const Windows& windows, Seconds begin) {
  return std::ranges::min(windows.all(), {},
                          [&](TimeRange window) { return missed_by(window, begin); });
}

/// Call a step's begin less its offset its shift. Waiting is the only freedom, so the times can be
/// driven just if the shifts never fall along the route. Every measure is piecewise linear in the
/// shifts, and so is least where each run of equal shifts puts one of its steps on an edge. That
/// leaves few values to try. Dynamic programming finds, step by step, the best times whose last
/// shift is at most each of those values.
///
/// A break may lie anywhere on its leg. So its shift is that of the earliest moment, and it begins
/// up to its leeway later.
std::vector<Seconds> choose_begin_times(std::span<const Appointment> appointments, Seconds floor,
                                        Seconds usual_start) {
  assert(appointments.size() >= 2 && floor <= usual_start);
  const std::vector<Seconds> shifts = shifts_worth_trying(appointments, floor, usual_start);
  std::vector<Badness> best(shifts.size());
  std::vector<bool> beats_lower_shifts(appointments.size() * shifts.size());
  for (std::size_t k = 0; k < appointments.size(); ++k) {
    const Appointment& step = appointments[k];
    for (std::size_t s = 0; s < shifts.size(); ++s) {
      const Seconds begin = begin_at(step, shifts[s]);
      Badness& badness = best[s];
      badness.beyond_bounds += missed_by(step.bounds, begin);
      badness.beyond_windows += missed_by(nearest_window(step.windows, begin), begin);
      if (k == 0) badness.span -= shifts[s];
      if (k + 1 == appointments.size()) badness.span += shifts[s];
      badness.shifts += std::abs(shifts[s] - usual_start);
      const bool is_better = s == 0 || badness < best[s - 1];
      beats_lower_shifts[k * shifts.size() + s] = is_better;
      if (!is_better) badness = best[s - 1];
    }
  }
  std::vector<Seconds> begins(appointments.size());
  for (std::size_t k = begins.size(), s = shifts.size() - 1; k-- > 0;) {
    while (!beats_lower_shifts[k * shifts.size() + s]) --s;
    begins[k] = begin_at(appointments[k], shifts[s]);
  }
  return begins;
}

}  // namespace tideway::planning
