#include <algorithm>
#include <cassert>

#include "check/route_checks.hpp"

namespace tideway::planning {
namespace {

using Kind = TimedStep::Kind;

/// Follows a vehicle through its steps with a watch.
class Timekeeper {
 public:
  Timekeeper(RouteCheck& check, Seconds start)
      : check_(check), instance_(check.instance), vehicle_(check.vehicle), clock_(start) {}

  void run() {
    std::vector<TimedStep>& steps = check_.route.steps;
    check_start();
    for (std::size_t k = 0; k < steps.size(); ++k) {
      TimedStep& step = steps[k];
      if (step.kind == Kind::rest) {
        const auto next = std::find_if(steps.begin() + k, steps.end(), [](const TimedStep& later) {
          return later.kind != Kind::rest;
        });
        take_break(step, next->place);
        continue;
      }
      if (step.kind != Kind::start) finish_leg(step);
      arrive(step);
      if (step.kind == Kind::task) {
        do_task(step);
      } else if (step.kind == Kind::end) {
        begin_within(step, Windows(TimeRange{-never, vehicle_.shift.end}), clock_);
      } else {
        load(step, k);
      }
      clock_ = step.departure();
      here_ = step.place;
    }
    check_caps();
  }

 private:
  void check_start() {
    if (clock_ < vehicle_.shift.start - check_.tolerance) {
      check_.report(Cause::lead_time, "starts {} before its shift begins at {}",
                    instance_.duration_text(vehicle_.shift.start - clock_),
                    instance_.time_text(vehicle_.shift.start));
    }
    const Seconds due = std::max(vehicle_.shift.start, check_.release_of_trip(0));
    if (vehicle_.leaves_at_once && clock_ > due + check_.tolerance) {
      check_.report(Cause::delay, "starts at {}, though it is to leave at once, at {}",
                    instance_.time_text(clock_), instance_.time_text(due));
    }
  }

  /// A leg that cannot be driven is reported once it ends, and meanwhile takes no time.
  Journey journey_to(PlaceId next) {
    const std::size_t leg = check_.route.legs.size();
    Journey journey = instance_.journey(vehicle_, here_, next, clock_,
                                        leg < check_.paths.size() ? &check_.paths[leg] : nullptr);
    assert(journey.duration >= -rounding_slack);
    is_cut_off_ |= journey.duration >= unlimited;
    return is_cut_off_ ? Journey() : journey;
  }

  void drive(const Journey& journey, double share) {
    assert(share >= 0 && share <= share_left_ + rounding_slack);
    clock_ += share * journey.duration;
    driving_ += share * journey.duration;
    distance_ += share * journey.distance;
    share_left_ -= share;
    if (share > 0) check_.leg_parts.push_back({share, journey.duration, journey.distance, load_});
  }

  void finish_leg(const TimedStep& step) {
    DrivenLeg leg{here_, step.place, clock_, journey_to(step.place)};
    drive(leg.journey, share_left_);
    check_.route.legs.push_back(std::move(leg));
    if (is_cut_off_) check_.report(Cause::unreachable, "has no way to {}", check_.name_of(step));
    share_left_ = 1;
    is_cut_off_ = false;
  }

  void arrive(TimedStep& step) {
    step.arrival = clock_;
    step.driving = driving_;
    step.distance = distance_;
    load_ = step.load.empty() ? 0 : step.load.front();
  }

  /// The first window that is still open at that time, or the last one.
  TimeRange window_at(const Windows& windows, Seconds time) const {
    // A near miss must not keep a vehicle from a later window that the plan may have meant.
    for (const TimeRange& window : windows.all()) {
      if (time <= window.end + std::min(check_.tolerance, rounding_slack)) return window;
    }
    return windows.all().back();
  }

  /// Lets the step's work begin at `ready`, or when its window opens.
  void begin_within(TimedStep& step, const Windows& windows, Seconds ready) {
    const TimeRange window = window_at(windows, ready);
    const Seconds begin = std::max(ready, window.start);
    step.waiting = begin - step.arrival;
    if (begin > window.end + check_.tolerance) {
      check_.report(Cause::delay, "is {} late for {}, which is due by {}",
                    instance_.duration_text(begin - window.end), check_.name_of(step),
                    instance_.time_text(window.end));
    }
  }

  /// The vehicle drives on until the break's window opens, or until it is at its next place.
  void take_break(TimedStep& step, PlaceId next) {
    assert(step.planned.rest < vehicle_.breaks.size());
    const Break& rest = vehicle_.breaks[step.planned.rest];
    const Seconds spare = window_at(rest.windows, clock_).start - clock_;
    if (spare > 0) {
      const Journey journey = journey_to(next);
      drive(journey,
            share_left_ * journey.duration <= spare ? share_left_ : spare / journey.duration);
    }
    arrive(step);
    begin_within(step, rest.windows, clock_);
    step.service = rest.service;
    clock_ = step.departure();
  }

  void do_task(TimedStep& step) {
    const Stop& stop = instance_.problem.stops[step.planned.stop];
    begin_within(step, stop.windows, std::max(clock_, step.planned.wait_until.value_or(clock_)));
    if (!vehicle_.may_wait && step.waiting > check_.tolerance) {
      check_.report(Cause::waiting, "waits {} for {}, though it must not wait",
                    instance_.duration_text(step.waiting), check_.name_of(step));
    }
    const Work& work = stop.work_for(vehicle_.type);
    step.setup = here_ == stop.place ? 0 : work.setup;
    step.service = work.service;
  }

  void load(TimedStep& step, std::size_t position) {
    const Seconds early = check_.release_of_trip(position) - clock_;
    if (step.kind == Kind::reload) {
      step.waiting = std::max(0.0, early);
      step.service = vehicle_.reload ? vehicle_.reload->service : 0;
      return;
    }
    step.service = vehicle_.loading_time;
    if (early > check_.tolerance) {
      check_.report(Cause::release, "starts {} before its last order is released at {}",
                    instance_.duration_text(early), instance_.time_text(clock_ + early));
    }
  }

  void check_caps() {
    const auto check_time = [&](Cause cause, Seconds time, Seconds most) {
      if (time <= most + check_.tolerance) return;
      check_.report(cause, "exceeds its {} of {} by {}", name_of(cause),
                    instance_.duration_text(most), instance_.duration_text(time - most));
    };
    check_time(Cause::max_travel_time, driving_, vehicle_.max_driving);
    check_time(Cause::max_duration, clock_ - check_.route.steps.front().arrival, vehicle_.max_duty);
    if (distance_ > vehicle_.max_distance + check_.tolerance) {
      check_.report(Cause::max_distance, "drives {}, above its max_distance of {}",
                    instance_.distance_text(distance_),
                    instance_.distance_text(vehicle_.max_distance));
    }
  }

  RouteCheck& check_;
  const Instance& instance_;
  const Vehicle& vehicle_;
  Seconds clock_;
  PlaceId here_;
  double load_ = 0;
  Seconds driving_ = 0;
  Metres distance_ = 0;
  /// Of the leg that the vehicle is on.
  double share_left_ = 1;
  bool is_cut_off_ = false;
};

}  // namespace

void check_times(RouteCheck& check, Seconds start) { Timekeeper(check, start).run(); }

}  // namespace tideway::planning
