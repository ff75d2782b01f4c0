#include "api/solve/departures.hpp"

#include <algorithm>

namespace tideway::planning {
namespace {

/// The traffic repeats after a week. Later departures are still re-timed exactly.
constexpr Seconds longest_range = 7 * seconds_per_day;

void widen(std::optional<TimeRange>& range, TimeRange more) {
  range = range ? range->joined(more) : more;
}

Seconds longest_work(const Stop& stop) {
  Seconds longest = stop.work.setup + stop.work.service;
  for (const Work& work : stop.work_by_type) longest = std::max(longest, work.setup + work.service);
  return longest;
}

}  // namespace

Departures possible_departures(const Instance& instance, std::size_t profile) {
  const Problem& problem = instance.problem;
  std::optional<TimeRange> shifts;
  Seconds last_opening = -never;
  Seconds last_closing = -never;
  Seconds longest_rest = 0;
  for (const Vehicle& vehicle : problem.vehicles) {
    if (vehicle.profile != profile) continue;
    widen(shifts, vehicle.shift);
    last_opening = std::max(last_opening, vehicle.shift.start);
    Seconds rest = 0;
    for (const Break& pause : vehicle.breaks) rest += pause.service;
    longest_rest = std::max(longest_rest, rest);
  }
  for (const Stop& stop : problem.stops) {
    last_opening = std::max(
        {last_opening, stop.windows.all().back().start, problem.orders[stop.order].release});
    last_closing = std::max(last_closing, stop.windows.hull().end);
  }
  const Seconds horizon =
      std::min({shifts->end, last_opening + seconds_per_day, shifts->start + longest_range});

  Departures departures(instance.coordinates.size());
  const auto allow = [&](PlaceId place, Seconds from, Seconds to) {
    if (!place.valid()) return;
    from = std::clamp(from, shifts->start, horizon);
    widen(departures[place], {from, std::clamp(to, from, horizon)});
  };
  for (const Vehicle& vehicle : problem.vehicles) {
    if (vehicle.profile != profile) continue;
    const Seconds last = std::min(vehicle.shift.end, last_closing);
    allow(vehicle.start, vehicle.shift.start, last);
    if (vehicle.reload) allow(vehicle.reload->place, vehicle.shift.start, last);
  }
  for (const Stop& stop : problem.stops) {
    const TimeRange window = stop.windows.hull();
    allow(stop.place, window.start, window.end + longest_work(stop) + longest_rest);
  }
  return departures;
}

}  // namespace tideway::planning
