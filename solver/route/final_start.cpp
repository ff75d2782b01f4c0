#include "solver/route/final_start.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "solver/route/margins.hpp"
#include "solver/route/parameters.hpp"
#include "solver/route/walk.hpp"

namespace tideway::planning {
namespace {

/// The same timing from another start, if that is feasible.
std::optional<Timing> restarted(const Route& route, Timing timing, Seconds start) {
  const Pauses pauses{timing.break_legs, timing.holds};
  Walk walk(route, start);
  if (start < route.earliest_start() || walk.run(pauses) != Obstacle::none) return std::nullopt;
  timing.start = start;
  timing.end = walk.clock().time;
  timing.risk = price_of_risk(route, start, pauses);
  timing.cost = walk.cost() + timing.risk;
  return timing;
}

/// A start that only just makes a deadline misses it every other day, and often gains next to
/// nothing. Of the earlier starts that are nearly free, this takes the best trade between cost,
/// late stops and a longer day.
void take_free_safety(const Route& route, Timing& timing) {
  const TimingParameters& tuned = timing_parameters;
  const Seconds driving = route.totals().so_far.driving;
  if (driving <= 0) return;
  const double per_second = route.price_of_legs() / driving;
  const double most =
      timing.cost + per_second * std::max(tuned.free_share * driving, tuned.free_driving);
  const auto burden = [&](const Timing& each) {
    const double misses = expected_misses(route, each.start, {each.break_legs, each.holds});
    return each.cost +
           per_second * (tuned.late_stop * misses + tuned.second_of_duty * (each.end - each.start));
  };
  const Seconds latest = timing.start;
  double least = burden(timing);
  for (int steps = 1; steps <= tuned.safety_steps; ++steps) {
    const Seconds start = std::max(route.earliest_start(), latest - steps * tuned.safety_step);
    const std::optional<Timing> earlier = restarted(route, timing, start);
    if (!earlier || earlier->cost > most) continue;
    // A gain of less than a second's driving is no reason to leave the cheapest start.
    if (const double found = burden(*earlier); found < least - per_second) {
      least = found;
      timing = *earlier;
    }
  }
}

/// Constant times are left out, so that VROOM's files keep their starts.
bool seeks_free_safety(const Route& route) {
  const Problem& problem = route.model().problem();
  return problem.prefers_safety ||
         (!problem.spreads.empty() && !route.evaluator().matrix->is_constant());
}

/// Moves the start to the cheaper of the whole seconds beside it, if either is feasible.
void round_start(const Route& route, Timing& timing) {
  const auto below = restarted(route, timing, std::floor(timing.start + rounding_slack));
  const auto above = restarted(route, timing, std::ceil(timing.start - rounding_slack));
  if (below) timing = *below;
  if (above && (!below || above->cost < below->cost - equal_costs)) timing = *above;
}

}  // namespace

void settle_start(const Route& route, Timing& timing) {
  if (route.evaluator().vehicle->leaves_at_once) return;
  if (seeks_free_safety(route)) take_free_safety(route, timing);
  if (route.model().problem().prefers_whole_seconds) round_start(route, timing);
}

}  // namespace tideway::planning
