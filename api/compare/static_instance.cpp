#include "api/compare/static_instance.hpp"

#include <algorithm>
#include <cassert>

#include "api/solve/map_roads.hpp"
#include "engine/traffic/mean_traffic.hpp"

namespace tideway::planning {
namespace {

/// The departures over which a leg without roads is averaged: a day's quarters of an hour.
constexpr int leg_samples = 96;

TravelMatrix mean_legs(const TravelMatrix& matrix, TimeRange day) {
  std::vector<Seconds> durations;
  std::vector<Metres> distances;
  for (const PlaceId from : IdRange<PlaceId>(matrix.size())) {
    for (const PlaceId to : IdRange<PlaceId>(matrix.size())) {
      Passage sum;
      for (int k = 0; k < leg_samples; ++k) {
        const Passage passage =
            matrix.drive(from, to, day.start + day.length() * (k + 0.5) / leg_samples);
        sum.duration += passage.duration;
        sum.distance += passage.distance;
      }
      durations.push_back(sum.duration / leg_samples);
      distances.push_back(sum.distance / leg_samples);
    }
  }
  return TravelMatrix::constant(matrix.size(), durations, distances);
}

void take_as_certain(Problem& problem) {
  problem.spreads.clear();
  problem.on_time = 0;
  problem.prefers_safety = false;
  for (Stop& stop : problem.stops) {
    stop.service_deviation = 0;
    stop.on_time.reset();
  }
}

}  // namespace

TimeRange working_day(const Problem& problem) {
  assert(!problem.vehicles.empty());
  TimeRange day{never, -never};
  for (const Vehicle& vehicle : problem.vehicles) {
    day = day.joined(vehicle.shift);
  }
  return {day.start, std::min(day.end, day.start + seconds_per_day)};
}

Instance without_time_dependence(const Instance& instance) {
  const TimeRange day = working_day(instance.problem);
  const Instant midnight = instance.calendar.midnight();
  Instance steady = instance;
  take_as_certain(steady.problem);
  for (std::size_t profile = 0; profile < instance.profiles.size(); ++profile) {
    std::shared_ptr<const Roads>& roads = steady.roads[profile];
    TravelMatrix& matrix = steady.matrices[profile];
    if (const Network* network = roads ? roads->network() : nullptr) {
      const TrafficModel& traffic = network->traffic;
      TrafficModel mean = mean_traffic(
          traffic, slots_within({midnight + day.start, midnight + day.end}, traffic.calendar));
      roads = map_roads_under(std::move(mean), *roads, instance);
      matrix = {};
    } else {
      assert(matrix.size() > 0);
      roads = nullptr;
      if (!matrix.is_constant()) matrix = mean_legs(matrix, day);
    }
    matrix.set_costs(instance.matrices[profile]);
  }
  return steady;
}

}  // namespace tideway::planning
