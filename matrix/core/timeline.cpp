#include "matrix/core/timeline.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "engine/search/router.hpp"

namespace tideway::core {
namespace {

/// Any two stops are joined through a third in about twice that one's longest trip. The rest is a
/// margin for the way back and for traffic that grows.
constexpr double longest_trip_factor = 2.5;

Seconds bound_on_trips(const Network& network, const MatrixRequest& request, Instant departure) {
  Router router(network);
  std::set<ComponentId> probed;
  Seconds longest = 0;
  for (const Origin& origin : request.origins) {
    if (!probed.insert(origin.place.component).second) continue;
    router.start(origin.place, departure);
    for (const Place& target : request.targets) {
      if (const auto reach = router.reach(target)) longest = std::max(longest, reach->duration());
    }
  }
  return std::max(seconds_per_hour, longest_trip_factor * longest);
}

bool have_equal_times(const TrafficModel& traffic, Slot a, Slot b) {
  for (const CurveId curve : traffic.curves.ids()) {
    const Link unit{1, curve};
    if (traffic.seconds(unit, a) != traffic.seconds(unit, b)) return false;
  }
  return true;
}

}  // namespace

Timeline timeline_of(const Network& network, const MatrixRequest& request) {
  TimeRange departures{never, -never};
  for (const auto& [place, own] : request.origins) {
    if (!place.anchors.empty()) departures = departures.joined(own);
  }
  if (departures.start == never) return {{{0, never}, Slot(0)}};
  const Instant horizon = departures.end + bound_on_trips(network, request, departures.end);

  const Calendar& calendar = network.traffic.calendar;
  Timeline timeline{calendar.period_at(std::floor(departures.start))};
  while (timeline.back().instants.end < horizon) {
    const Period next = calendar.period_at(timeline.back().instants.end);
    if (have_equal_times(network.traffic, timeline.back().slot, next.slot)) {
      timeline.back().instants.end = next.instants.end;
    } else {
      timeline.push_back(next);
    }
  }
  timeline.back().instants.end = never;
  return timeline;
}

std::size_t period_at(const Timeline& timeline, Instant instant) {
  const auto has_ended = [&](const Period& period) { return period.instants.end <= instant; };
  return static_cast<std::size_t>(std::ranges::partition_point(timeline, has_ended) -
                                  timeline.begin());
}

}  // namespace tideway::core
