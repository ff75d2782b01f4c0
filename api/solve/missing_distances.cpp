#include "api/solve/missing_distances.hpp"

#include "api/solve/departures.hpp"

namespace tideway::planning {

void take_distances_from(const Roads& roads, Instance& instance, std::size_t profile,
                         const Monitor& monitor) {
  Departures departures = possible_departures(instance, profile);
  std::vector<PlaceId> places;
  for (const PlaceId place : departures.ids()) {
    if (departures[place]) departures[place]->end = departures[place]->start;
    const auto ends_there = [&](const Vehicle& vehicle) {
      return vehicle.profile == profile && vehicle.end == place;
    };
    if (departures[place] || std::ranges::any_of(instance.problem.vehicles, ends_there)) {
      places.push_back(place);
    }
  }
  const auto fail = [&](const std::string& cause) {
    throw InputError(R"({}: the profile "{}" has no "distances", and the map cannot give them: {})",
                     instance.name, instance.profiles[profile], cause);
  };
  for (const PlaceId place : places) {
    const std::string fault = roads.fault_at(place);
    if (!fault.empty()) fail(fmt::format("location {}: {}", place.index(), fault));
  }

  const TravelMatrix measured = roads.matrix(departures, monitor);
  TravelMatrix& own = instance.matrices[profile];
  for (const PlaceId from : places) {
    if (!departures[from]) continue;
    for (const PlaceId to : places) {
      const Seconds duration = own.drive(from, to, 0).duration;
      if (duration >= unlimited) continue;
      const Passage way = measured.least(from, to);
      if (way.duration >= unlimited) {
        fail(fmt::format("no road leads from location {} to {}", from.index(), to.index()));
      }
      own.correct(from, to, 0, {duration, way.distance});
    }
  }
}

}  // namespace tideway::planning
