#include "api/compare/static_instance.hpp"

#include <algorithm>

#include "api/solve/map_roads.hpp"
#include "engine/io/checksum.hpp"

namespace tideway::planning {
namespace {

/// The departures over which a leg without roads is averaged: a day's quarters of an hour.
constexpr int leg_samples = 96;

using SlotShares = std::vector<std::pair<Slot, double>>;

SlotShares slots_within(TimeRange instants, const tideway::Calendar& calendar) {
  if (instants.length() <= 0) return {{calendar.period_at(instants.start).slot, 1}};
  SlotShares shares;
  for (Instant now = instants.start; now < instants.end;) {
    const Period period = calendar.period_at(now);
    const Instant end = std::min(period.instants.end, instants.end);
    shares.emplace_back(period.slot, (end - now) / instants.length());
    now = end;
  }
  return shares;
}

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

}  // namespace

TrafficModel mean_traffic(const TrafficModel& model, TimeRange instants) {
  const SlotShares shares = slots_within(instants, model.calendar);
  IdVector<CurveId, Curve> curves;
  IdVector<TripleId, Triple> triples;
  for (const Curve& curve : model.curves) {
    double mean = 0;
    for (const auto& [slot, share] : shares)
      mean += share * model.triples[curve.triple_at(slot)].mean;
    curves.add({.first_triple = triples.add({.mean = static_cast<float>(mean)})});
  }
  TrafficModel steady = model;
  steady.name = "mean of " + model.name;
  steady.identity = checksum(bytes_of<Triple>(triples), model.identity);
  steady.curves = std::move(curves);
  steady.triples = std::move(triples);
  return steady;
}

TimeRange working_day(const Problem& problem) {
  TimeRange day{never, -never};
  for (const Vehicle& vehicle : problem.vehicles) {
    day = day.joined(vehicle.shift);
  }
  return {day.start, std::min(day.end, day.start + seconds_per_day)};
}

Instance without_time_dependence(const Instance& instance, const SnapRules& snapping) {
  const TimeRange day = working_day(instance.problem);
  const Instant midnight = instance.calendar.midnight();
  Instance steady = instance;
  for (std::size_t profile = 0; profile < instance.profiles.size(); ++profile) {
    std::shared_ptr<const Roads>& roads = steady.roads[profile];
    TravelMatrix& matrix = steady.matrices[profile];
    if (const Network* network = roads ? roads->network() : nullptr) {
      TrafficModel mean =
          mean_traffic(network->traffic, {midnight + day.start, midnight + day.end});
      roads =
          map_roads(std::make_shared<Network>(network->graph, std::move(mean), network->closures),
                    instance, snapping);
      matrix = {};
    } else {
      roads = nullptr;
      if (!matrix.is_constant()) matrix = mean_legs(matrix, day);
    }
    matrix.set_tolls(instance.matrices[profile]);
  }
  return steady;
}

}  // namespace tideway::planning
