#include <algorithm>
#include <cassert>
#include <cmath>
#include <numeric>
#include <optional>

#include "check/dice.hpp"
#include "check/route_checks.hpp"

namespace tideway::planning {
namespace {

using Kind = TimedStep::Kind;

/// A time for each simulated day.
using Times = std::vector<Seconds>;

Seconds mean_of(const Times& times) {
  return std::accumulate(times.begin(), times.end(), 0.0) / times.size();
}

Seconds deviation_of(const Times& times) {
  const Seconds mean = mean_of(times);
  double squares = 0;
  for (const Seconds time : times) squares += (time - mean) * (time - mean);
  return std::sqrt(squares / times.size());
}

/// The earliest time that at least this share of the days do not exceed. Reorders the times.
Seconds quantile_of(Times& times, double share) {
  assert(share > 0 && share <= 1);
  const auto at = times.begin() + static_cast<std::ptrdiff_t>(std::ceil(share * times.size())) - 1;
  std::nth_element(times.begin(), at, times.end());
  return *at;
}

bool has_uncertain_times(const RouteCheck& check) {
  const Problem& problem = check.instance.problem;
  return !problem.spreads.empty() ||
         std::ranges::any_of(check.route.steps, [&](const TimedStep& step) {
           return step.kind == Kind::task && problem.stops[step.planned.stop].service_deviation > 0;
         });
}

/// Drives a timed route through many days at once, step by step. Each day has its own pace, and its
/// own luck on each leg and at each service. The driver keeps to the plan's order and to its rules
/// of waiting. A leg scatters round its time in the timetable, even on a day that reaches it in
/// another hour. Where all is certain, one day stands for all.
class Simulation {
 public:
  explicit Simulation(RouteCheck& check)
      : check_(check),
        problem_(check.instance.problem),
        route_(check.route),
        clocks_(has_uncertain_times(check) ? simulated_days : 1, route_.steps.front().departure()),
        still_to_drive_(clocks_.size()),
        paces_(clocks_.size(), 1) {
    if (clocks_.size() > 1) dice_.emplace();
    if (problem_.spreads.empty()) return;
    assert(check.vehicle.profile < problem_.spreads.size());
    const DrivingSpread& spread = problem_.spreads[check.vehicle.profile];
    noise_ = skewed_quantiles(spread.skewness);
    add_luck(paces_, normal_quantiles(), spread.pace_deviation);
    for (double& pace : paces_) pace += spread.bias;
  }

  void run() {
    std::vector<TimedStep>& steps = route_.steps;
    assert(steps.front().kind == Kind::start && steps.back().kind == Kind::end);
    steps.front().eta_range = {steps.front().arrival, steps.front().arrival};
    std::size_t legs = 0;
    for (std::size_t k = 1; k < steps.size(); ++k) {
      if (steps[k - 1].kind != Kind::rest) set_out(k - 1, route_.legs[legs++]);
      TimedStep& step = steps[k];
      if (step.kind == Kind::rest) {
        take_break(step);
        continue;
      }
      arrive(step);
      if (step.kind == Kind::task) {
        do_task(step);
      } else if (step.kind == Kind::reload) {
        begin_within(step, Windows(TimeRange{check_.release_of_trip(k), never}));
        pass(step.service);
      } else {
        end_route(step);
      }
    }
    assert(legs == route_.legs.size());
  }

 private:
  void add_luck(std::vector<double>& values, const Quantiles& quantiles, double scale) {
    assert(values.size() == quantiles.size());
    const std::span<const std::uint16_t> ranks = dice_.value().next_throw();
    for (std::size_t day = 0; day < values.size(); ++day) {
      values[day] += scale * quantiles[ranks[day]];
    }
  }

  void pass(Seconds duration) {
    for (Seconds& clock : clocks_) clock += duration;
  }

  void set_out(std::size_t from, const DrivenLeg& leg) {
    std::size_t to = from + 1;
    while (route_.steps[to].kind == Kind::rest) ++to;
    const Seconds predicted = route_.steps[to].driving - route_.steps[from].driving;
    std::ranges::transform(paces_, still_to_drive_.begin(),
                           [&](double pace) { return pace * predicted; });
    if (noise_.empty()) return;
    add_luck(still_to_drive_, noise_, leg.journey.deviation);
    for (Seconds& duration : still_to_drive_) duration = std::max(0.0, duration);
  }

  void arrive(TimedStep& step) {
    std::ranges::transform(clocks_, still_to_drive_, clocks_.begin(), std::plus());
    step.deviation = deviation_of(clocks_);
  }

  /// Waits for the first window that is still open. A day that has missed them all goes on late.
  void begin_within(TimedStep& step, const Windows& windows, double asked_chance = 0) {
    const Seconds deadline = windows.hull().end;
    const Seconds held_until = step.planned.wait_until.value_or(-never);
    std::size_t days_on_time = 0;
    for (Seconds& clock : clocks_) {
      clock = std::max(clock, held_until);
      clock = std::max(clock, windows.met_at(clock).start);
      days_on_time += clock <= deadline + check_.tolerance ? 1 : 0;
    }
    step.on_time_chance = static_cast<double>(days_on_time) / clocks_.size();
    reordered_ = clocks_;
    step.eta_range = {quantile_of(reordered_, (1 - eta_range_share) / 2),
                      quantile_of(reordered_, (1 + eta_range_share) / 2)};
    if (days_on_time < asked_chance * clocks_.size()) {
      step.missing_margin = quantile_of(reordered_, asked_chance) - deadline;
      assert(step.missing_margin > 0);
    }
  }

  /// As in the timetable, the vehicle drives on until the window opens or the leg ends.
  void take_break(TimedStep& step) {
    const Windows& windows = check_.vehicle.breaks[step.planned.rest].windows;
    for (std::size_t day = 0; day < clocks_.size(); ++day) {
      const Seconds spare = windows.met_at(clocks_[day]).start - clocks_[day];
      const Seconds driven = std::clamp(spare, 0.0, still_to_drive_[day]);
      clocks_[day] += driven;
      still_to_drive_[day] -= driven;
    }
    step.deviation = deviation_of(clocks_);
    begin_within(step, windows);
    pass(step.service);
  }

  void do_task(TimedStep& step) {
    const Stop& stop = problem_.stops[step.planned.stop];
    begin_within(step, stop.windows, problem_.on_time_of(step.planned.stop));
    route_.totals.expected_late_stops += 1 - step.on_time_chance;
    if (stop.service_deviation > 0 && step.service > 0) {
      pass(step.setup);
      add_luck(clocks_, log_normal_quantiles(stop.service_deviation / step.service), step.service);
    } else {
      pass(step.setup + step.service);
    }
  }

  void end_route(TimedStep& step) {
    const Vehicle& vehicle = check_.vehicle;
    begin_within(step, Windows(TimeRange{-never, vehicle.shift.end}), problem_.on_time);
    const Seconds due = vehicle.soft_shift
                            ? std::min(vehicle.soft_shift->preferred.end, vehicle.shift.end)
                            : vehicle.shift.end;
    Totals& totals = route_.totals;
    totals.expected_duration = mean_of(clocks_) - route_.steps.front().departure();
    for (const Seconds clock : clocks_) {
      if (clock > due + check_.tolerance)
        totals.expected_overtime += (clock - due) / clocks_.size();
    }
  }

  RouteCheck& check_;
  const Problem& problem_;
  TimedRoute& route_;
  Times clocks_;
  /// Of the leg that the vehicle is on.
  Times still_to_drive_;
  /// Factors on the predicted driving times.
  std::vector<double> paces_;
  Times reordered_;
  /// Empty where driving times are certain.
  Quantiles noise_;
  std::optional<Dice> dice_;
};

}  // namespace

void simulate_days(RouteCheck& check) { Simulation(check).run(); }

}  // namespace tideway::planning
