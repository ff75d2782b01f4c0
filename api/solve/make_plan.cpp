#include "api/solve/make_plan.hpp"

#include <algorithm>
#include <chrono>
#include <stdexcept>

#include <tbb/parallel_for.h>

#include "api/solve/departures.hpp"
#include "api/solve/put_off_work.hpp"
#include "check/check.hpp"
#include "check/plan_mode/plan_mode.hpp"

namespace tideway::planning {
namespace {

/// A corrected leg errs on the safe side by this much, and by a multiple each time its vehicle is
/// rejected again, since its route will be driven at a slightly different time.
constexpr Seconds first_margin = 0.005;
constexpr double margin_growth = 4;

/// In so many reviews the margins for a chance are corrected, each time by a greater multiple of
/// what is missing. What is missing after that is flagged.
constexpr int reviews_of_chances = 5;
constexpr Seconds least_correction_of_chance = 3;

class Stopwatch {
 public:
  Seconds elapsed() const {
    return std::chrono::duration<Seconds>(std::chrono::steady_clock::now() - started_).count();
  }

 private:
  std::chrono::steady_clock::time_point started_ = std::chrono::steady_clock::now();
};

void add_matrices(Instance& instance, const Monitor& monitor) {
  for (std::size_t profile = 0; profile < instance.profiles.size(); ++profile) {
    if (instance.matrices[profile].size() > 0) continue;
    TravelMatrix matrix =
        instance.roads[profile]->matrix(possible_departures(instance, profile), monitor);
    matrix.set_costs(instance.matrices[profile]);
    instance.matrices[profile] = std::move(matrix);
  }
}

/// Drives the solver's plans on the roads themselves, and feeds back what they show.
class Retimer {
 public:
  explicit Retimer(const Instance& instance)
      : instance_(instance),
        driven_(instance.vehicles.size()),
        margins_(instance.vehicles.size(), first_margin) {}

  std::vector<Rejection> review(const Plan& plan) {
    const Stopwatch watch;
    tbb::parallel_for(std::size_t{0}, plan.routes.size(), [&](std::size_t k) {
      const PlannedRoute& route = plan.routes[k];
      Driven& driven = driven_[route.vehicle];
      if (driven.planned != route) driven = {route, check_route(instance_, route, exact_tolerance)};
    });
    ++reviews_;
    std::vector<Rejection> rejected;
    for (const PlannedRoute& route : plan.routes) {
      const TimedRoute& timed = driven_[route.vehicle].timed;
      Rejection rejection{
          .vehicle = route.vehicle,
          .margins = missing_margins(timed),
          .is_feasible = timed.violations.empty() || !instance_.roads[profile_of(route.vehicle)]};
      if (!rejection.is_feasible) rejection.legs = corrections_for(timed);
      if (!rejection.is_feasible || !rejection.margins.empty())
        rejected.push_back(std::move(rejection));
    }
    time_ += watch.elapsed();
    return rejected;
  }

  /// For the plan that was reviewed last, with the finishing touches to its times.
  Timetable timetable(const Plan& plan) const {
    std::vector<TimedRoute> routes(plan.routes.size());
    tbb::parallel_for(std::size_t{0}, routes.size(), [&](std::size_t k) {
      const auto& [planned, timed] = driven_[plan.routes[k].vehicle];
      routes[k] = with_work_put_off(instance_, planned, timed);
    });
    return check_coverage(instance_, plan, std::move(routes));
  }

  Seconds time() const { return time_; }

 private:
  struct Driven {
    PlannedRoute planned;
    TimedRoute timed;
  };

  std::size_t profile_of(VehicleId vehicle) const {
    return instance_.problem.vehicles[vehicle].profile;
  }

  std::vector<MissingMargin> missing_margins(const TimedRoute& route) const {
    std::vector<MissingMargin> missing;
    for (const TimedStep& step : route.steps) {
      if (!step.is_at_risk() || reviews_ > reviews_of_chances) continue;
      missing.push_back({step.kind == TimedStep::Kind::end ? PlaceId() : step.place,
                         reviews_ * (step.missing_margin + least_correction_of_chance)});
    }
    return missing;
  }

  std::vector<LegCorrection> corrections_for(const TimedRoute& route) {
    const double pace = instance_.problem.vehicles[route.vehicle].pace;
    const bool is_early = route.violations.front().cause == Cause::waiting;
    double& margin = margins_[route.vehicle];
    std::vector<LegCorrection> corrections;
    for (const DrivenLeg& leg : route.legs) {
      if (leg.from == leg.to) continue;
      const Seconds duration = leg.journey.duration / pace + (is_early ? -margin : margin);
      corrections.push_back({leg.from,
                             leg.to,
                             leg.departure,
                             {std::max(0.0, duration), leg.journey.distance + margin}});
    }
    margin *= margin_growth;
    return corrections;
  }

  const Instance& instance_;
  IdVector<VehicleId, Driven> driven_;
  IdVector<VehicleId, Seconds> margins_;
  int reviews_ = 0;
  Seconds time_ = 0;
};

}  // namespace

Outcome make_plan(Instance& instance, const SolveOptions& options, const Monitor& monitor) {
  const Stopwatch watch;
  if (instance.given_routes) {
    Timetable timetable = time_given_routes(instance, monitor);
    return {std::move(timetable), {.solving = watch.elapsed()}};
  }
  add_matrices(instance, monitor);
  const Seconds loading = watch.elapsed();

  Retimer retimer(instance);
  const Plan plan = solve(instance.problem, instance.matrices, options, monitor,
                          [&](const Plan& proposed) { return retimer.review(proposed); });
  Timetable timetable = retimer.timetable(plan);
  if (!timetable.violations.empty()) {
    throw std::logic_error("the search made a plan in which " +
                           timetable.violations.front().message);
  }
  return {std::move(timetable),
          {loading, watch.elapsed() - loading - retimer.time(), retimer.time()}};
}

}  // namespace tideway::planning
