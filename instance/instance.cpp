#include "instance/instance.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include <fmt/format.h>

#include "base/time/time_text.hpp"

namespace tideway::planning {
namespace {

constexpr std::array<std::string_view, 3> task_kinds{"job", "pickup", "delivery"};

std::string bare(double number) { return fmt::format("{:.2f}", number); }

}  // namespace

std::string_view name_of(TaskKind kind) { return task_kinds[static_cast<std::size_t>(kind)]; }

std::optional<TaskKind> task_kind_named(std::string_view name) {
  const auto* found = std::ranges::find(task_kinds, name);
  if (found == task_kinds.end()) return std::nullopt;
  return static_cast<TaskKind>(found - task_kinds.begin());
}

double stated_share_of(const DrivingSpread& spread) {
  return std::hypot(spread.pace_deviation,
                    std::sqrt(spread.usual_variance(stated_leg)) / stated_leg);
}

Journey Instance::journey(const Vehicle& vehicle, PlaceId from, PlaceId to, Seconds departure,
                          const std::vector<std::uint32_t>* vertices) const {
  if (!from.valid() || !to.valid()) return {};
  Journey journey;
  if (const auto& network = roads[vehicle.profile]) {
    journey = vertices != nullptr ? network->journey_along(*vertices, from, to, departure)
                                  : network->journey(from, to, departure);
  } else {
    const Passage passage = matrices[vehicle.profile].drive(from, to, departure);
    journey = {passage.duration, passage.distance};
  }
  journey.duration *= vehicle.pace;
  if (!problem.spreads.empty() && journey.duration < unlimited) {
    const DrivingSpread& spread = problem.spreads[vehicle.profile];
    journey.deviation = std::sqrt(
        journey.variance_factor ? *journey.variance_factor * spread.usual_variance(journey.duration)
                                : spread.variance(journey.duration, departure));
  }
  return journey;
}

bool Instance::is_uncertain() const {
  return !problem.spreads.empty() || std::ranges::any_of(problem.stops, [](const Stop& stop) {
    return stop.service_deviation > 0;
  });
}

std::string Instance::traffic() const {
  std::vector<std::string> names;
  for (const auto& network : roads) {
    const std::string own = network ? network->traffic() : "";
    const std::string model = own.empty() ? "matrices" : own;
    if (std::ranges::count(names, model) == 0) names.push_back(model);
  }
  return fmt::format("{}", fmt::join(names, ", "));
}

std::optional<Coordinate> Instance::point_of(StopId stop) const {
  return tasks[stop].point ? tasks[stop].point : coordinates[problem.stops[stop].place];
}

std::string Instance::name_of(StopId stop) const {
  return fmt::format("{} {}", planning::name_of(tasks[stop].kind), tasks[stop].shown_id());
}

std::string Instance::name_of(VehicleId vehicle) const {
  return fmt::format("vehicle {}", vehicles[vehicle].shown_id());
}

std::string Instance::time_text(Seconds time) const {
  return units.are_physical ? calendar.wall_clock(time) : bare(time);
}

std::string Instance::duration_text(Seconds duration) const {
  return units.are_physical ? describe_duration(duration) : bare(duration);
}

std::string Instance::distance_text(Metres distance) const {
  return units.are_physical ? fmt::format("{:.1f} km", distance / 1000) : bare(distance);
}

}  // namespace tideway::planning
