#include "instance/timetable.hpp"

#include <array>

namespace tideway::planning {

std::string_view name_of(Cause cause) {
  static constexpr auto names = std::to_array<std::string_view>(
      {"delay", "lead_time", "load", "max_tasks", "skills", "precedence", "missing_break",
       "max_travel_time", "max_distance", "max_load", "max_duration", "max_trips", "waiting",
       "release", "on_board", "unreachable", "missing", "duplicate", "split"});
  return names[static_cast<std::size_t>(cause)];
}

std::optional<Coordinate> point_of(const Instance& instance, VehicleId vehicle,
                                   const TimedStep& step) {
  using Kind = TimedStep::Kind;
  if (!step.place.valid()) return std::nullopt;
  if (step.kind == Kind::task) return instance.point_of(step.planned.stop);
  const VehicleLabel& label = instance.vehicles[vehicle];
  const std::optional<Coordinate>& own = step.kind == Kind::start ? label.start_point
                                         : step.kind == Kind::end ? label.end_point
                                                                  : label.reload_point;
  return own ? own : instance.coordinates[step.place];
}

void Totals::add(const Totals& other) {
  vehicles += other.vehicles;
  tasks += other.tasks;
  late_stops += other.late_stops;
  early_stops += other.early_stops;
  priority += other.priority;
  distance += other.distance;
  driving += other.driving;
  waiting += other.waiting;
  setup += other.setup;
  service += other.service;
  duration += other.duration;
  cost += other.cost;
  add_to(delivery, other.delivery);
  add_to(pickup, other.pickup);
  expected_late_stops += other.expected_late_stops;
  expected_overtime += other.expected_overtime;
  expected_duration += other.expected_duration;
}

double Totals::of(Measure measure) const {
  switch (measure) {
    case Measure::vehicles:
      return vehicles;
    case Measure::late_stops:
      return late_stops;
    case Measure::early_stops:
      return early_stops;
    case Measure::distance:
      return distance;
    case Measure::travel_time:
      return driving;
    case Measure::duration:
      return duration;
    case Measure::cost:
      break;
  }
  return cost;
}

}  // namespace tideway::planning
