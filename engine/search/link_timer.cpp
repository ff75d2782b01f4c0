#include "engine/search/link_timer.hpp"

#include <algorithm>
#include <vector>

namespace tideway {
namespace {

/// Periods last whole seconds, so this far before one's end is still inside it.
constexpr Seconds just_before = 0.5;

}  // namespace

Instant LinkTimer::after_periods(const Link& link, Instant time, double share) {
  if (time < period_.instants.start || time >= period_.instants.end) {
    period_ = traffic_->calendar.period_at(time);
  }
  for (Period period = period_;; period = traffic_->calendar.period_at(time)) {
    const Seconds whole = traffic_->seconds(link, period.slot);
    if (time + share * whole <= period.instants.end) return time + share * whole;
    share -= (period.instants.end - time) / whole;
    time = period.instants.end;
  }
}

Instant LinkTimer::before(const Link& link, Instant time, double share) {
  if (!period_.instants.contains(time)) period_ = traffic_->calendar.period_at(time);
  for (Period period = period_;; period = traffic_->calendar.period_at(time - just_before)) {
    const Seconds whole = traffic_->seconds(link, period.slot);
    if (time - share * whole >= period.instants.start) return time - share * whole;
    share -= (time - period.instants.start) / whole;
    time = period.instants.start;
  }
}

ArrivalFunction LinkTimer::function(const Link& link, TimeRange starts, double share,
                                    Metres distance) {
  // The function bends where the start or the end of the drive meets a change of speed.
  std::vector<Instant> bends{starts.start, starts.end};
  const Instant last_end = after(link, starts.end, share);
  for (Period period = traffic_->calendar.period_at(starts.start);
       period.instants.end < last_end;) {
    const Period next = traffic_->calendar.period_at(period.instants.end);
    if (traffic_->seconds(link, next.slot) != traffic_->seconds(link, period.slot)) {
      bends.insert(bends.end(), {next.instants.start, before(link, next.instants.start, share)});
    }
    period = next;
  }
  std::erase_if(bends, [&](Instant bend) { return !starts.contains(bend); });
  std::ranges::sort(bends);
  bends.erase(std::unique(bends.begin(), bends.end()), bends.end());

  std::vector<Breakpoint> points;
  for (const Instant bend : bends) {
    const Instant earliest = points.empty() ? bend : points.back().arrival;
    points.push_back({bend, std::max(earliest, after(link, bend, share)), distance});
  }
  return ArrivalFunction(std::move(points));
}

}  // namespace tideway
