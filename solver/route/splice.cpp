#include "solver/route/splice.hpp"

namespace tideway::planning {

/// Makes the call at about the time that the route is planned for, which is usually later than
/// the earliest, and gives the leg as it is then.
Passage Splice::follow_plan(const Call& call, const Passage& earliest_leg) {
  const Driver& driver = route_->driver();
  const bool is_same = driver.matrix->is_constant() || planned_.leave == last_.earliest_leave;
  Passage leg = is_same ? earliest_leg : driver.drive(last_.place, call.place, planned_.leave);
  const TimeRange window = driver.window_of(call, planned_.leave + leg.duration);
  const Seconds begin = std::min(std::max(planned_.leave + leg.duration, window.start), window.end);
  planned_.head = planned_.head.then(leg.duration, Chain::of_call(window, call.work));
  planned_.leave = begin + call.work;

  if (driver.uses(Feature::soft_windows) && call.soft_window != nullptr) {
    // Earliness can mostly be waited out, so only the lateness that cannot be helped is counted.
    const Seconds soonest =
        std::max(last_.earliest_leave + earliest_leg.duration, call.soft_window->preferred.start);
    penalties_ += driver.penalty(*call.soft_window, soonest, soonest + call.work);
  }
  return leg;
}

/// A guess at the penalties that a delay causes in the rest of the route: one more late stop.
double Splice::lateness_in(std::span<const Call> rest) const {
  const Seconds delay = last_.earliest_leave - rest.front().punctual_leave;
  if (delay <= rounding_slack) return 0;
  for (const Call& call : rest) {
    if (call.soft_window == nullptr) continue;
    const Seconds end = call.soft_window->preferred.end + delay;
    const Seconds begin = std::max(end - call.work, call.soft_window->preferred.start);
    return route_->driver().penalty(*call.soft_window, begin, end);
  }
  return 0;
}

}  // namespace tideway::planning
