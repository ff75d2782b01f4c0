#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "instance/instance.hpp"
#include "solver/problem/plan.hpp"

namespace tideway::planning {

/// The names are VROOM's where it has one.
enum class Cause : std::uint8_t {
  delay,
  lead_time,
  load,
  max_tasks,
  skills,
  precedence,
  missing_break,
  max_travel_time,
  max_distance,
  max_load,
  max_duration,
  max_trips,
  waiting,
  release,
  on_board,
  unreachable,
  missing,
  duplicate,
  split
};

std::string_view name_of(Cause cause);

struct Violation {
  Cause cause;
  /// A whole sentence, which names the vehicle and the task.
  std::string message;
  /// In plan mode: the position among its route's steps, unless it concerns the whole route.
  std::optional<std::size_t> step;
  /// In plan mode: the length of a delay or a lead time.
  Seconds duration = 0;
};

inline constexpr double eta_range_share = 0.9;

/// A step of a route with its times: arrival, waiting, setup, service, departure.
struct TimedStep {
  enum class Kind : std::uint8_t { start, task, reload, rest, end };

  Kind kind = Kind::task;
  /// The plan's own step, unless this is the start or the end.
  PlannedStep planned;
  /// Invalid at a rest and at an open end.
  PlaceId place;
  Seconds arrival = 0;
  Seconds waiting = 0;
  Seconds setup = 0;
  Seconds service = 0;
  /// From the start of the route to the arrival.
  Seconds driving = 0;
  Metres distance = 0;
  /// On leaving.
  Amount load;
  /// Over the simulated days: the standard deviation of the arrival, and the chance that it is
  /// before the last window closes. At the end, that is the chance of ending within the shift.
  Seconds deviation = 0;
  double on_time_chance = 1;
  /// Where a task or the end misses the chance that is asked of it: by how much that quantile of
  /// the arrival lies behind the deadline. Otherwise 0. It is no violation.
  Seconds missing_margin = 0;
  /// When work begins, on `eta_range_share` of the days. It can be promised to the customer.
  TimeRange eta_range;

  bool is_at_risk() const { return missing_margin > 0; }
  Seconds work_begins() const { return arrival + waiting; }
  Seconds departure() const { return work_begins() + setup + service; }
};

struct Totals {
  std::size_t vehicles = 0;
  std::size_t tasks = 0;
  std::size_t late_stops = 0;
  std::size_t early_stops = 0;
  int priority = 0;
  Metres distance = 0;
  Seconds driving = 0;
  Seconds waiting = 0;
  Seconds setup = 0;
  /// At tasks, breaks and depots.
  Seconds service = 0;
  /// From leaving the start to reaching the end.
  Seconds duration = 0;
  double cost = 0;
  Amount delivery;
  Amount pickup;
  /// Means over the simulated days. Overtime counts from the end of the shift, or of a soft one.
  double expected_late_stops = 0;
  Seconds expected_overtime = 0;
  Seconds expected_duration = 0;

  void add(const Totals& other);
  double of(Measure measure) const;
};

/// A leg between two places as it was driven, whatever breaks lay on it.
struct DrivenLeg {
  PlaceId from;
  PlaceId to;
  Seconds departure = 0;
  Journey journey;
};

struct TimedRoute {
  VehicleId vehicle;
  std::vector<TimedStep> steps;
  std::vector<DrivenLeg> legs;
  Totals totals;
  std::vector<Violation> violations;
};

/// Where a step takes place. Nothing at a rest, at an open end, or if the problem does not say.
std::optional<Coordinate> point_of(const Instance& instance, VehicleId vehicle,
                                   const TimedStep& step);

/// A plan as it turns out when it is driven exactly.
struct Timetable {
  std::vector<TimedRoute> routes;
  std::vector<Leftover> unassigned;
  Totals totals;
  /// Those of all routes, then those of the plan as a whole.
  std::vector<Violation> violations;
};

}  // namespace tideway::planning
