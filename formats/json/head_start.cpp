#include "formats/json/head_start.hpp"

#include <algorithm>
#include <cmath>
#include <map>

namespace tideway::planning {
namespace {

/// A cautious speed as the crow flies, for roads whose times are not known yet.
constexpr double crow_speed = metres_per_second(25);
/// Times that change through the day are computed and searched for a week at most.
constexpr Seconds longest_head_start_in_traffic = 5 * seconds_per_day;

/// The longest that a leg to a stop takes, at a pace of 1.
Seconds longest_leg(const Instance& instance, std::size_t profile, Seconds departure) {
  Seconds longest = 0;
  const TravelMatrix& matrix = instance.matrices[profile];
  for (const PlaceId from : IdRange<PlaceId>(matrix.size())) {
    for (const PlaceId to : IdRange<PlaceId>(matrix.size())) {
      const Seconds duration = matrix.drive(from, to, departure).duration;
      if (duration < unlimited) longest = std::max(longest, duration);
    }
  }
  return longest;
}

/// The drive from the vehicle's start to the last stop of its farthest order.
Seconds longest_approach(const Instance& instance, const Vehicle& vehicle, Seconds departure) {
  const TravelMatrix& matrix = instance.matrices[vehicle.profile];
  const auto leg = [&](PlaceId from, PlaceId to) -> Seconds {
    if (!from.valid()) return 0;
    if (matrix.size() > 0) return matrix.drive(from, to, departure).duration;
    const auto& points = instance.coordinates;
    return points[from] && points[to] ? distance_between(*points[from], *points[to]) / crow_speed
                                      : 0;
  };
  Seconds longest = 0;
  for (const Order& order : instance.problem.orders) {
    const PlaceId first = instance.problem.stops[order.first].place;
    const Seconds drive =
        leg(vehicle.start, first) + leg(first, instance.problem.stops[order.last].place);
    // A point far off the map must not lengthen the day of all the others.
    if (drive < longest_head_start_in_traffic) longest = std::max(longest, drive);
  }
  return longest;
}

/// The work that may be done at any time before the first instant. Unless `counts_all`, only that
/// of the orders with a deadline.
Seconds early_work(const Problem& problem, const Vehicle& vehicle, bool counts_all) {
  Seconds sum = 0;
  for (const Stop& stop : problem.stops) {
    const Stop& last = problem.stops[problem.orders[stop.order].last];
    const bool is_due = std::min(last.windows.hull().end, vehicle.shift.end) < unlimited;
    if (stop.windows.hull().start > -unlimited || !(is_due || counts_all)) continue;
    const Work& work = stop.work_for(vehicle.type);
    sum += work.setup + work.service + (vehicle.reload ? vehicle.reload->service : 0);
  }
  return sum;
}

}  // namespace

/// On constant legs an early start costs nothing, so there it is enough for one vehicle to serve
/// everything by the longest legs. In traffic every hour has to be computed, and the search would
/// drive by night. There it covers the farthest order and the vehicle's share of the work.
void give_head_starts(Instance& instance, Seconds first_instant) {
  Problem& problem = instance.problem;
  std::map<std::size_t, Seconds> longest_legs;
  for (Vehicle& vehicle : problem.vehicles) {
    if (vehicle.shift.start != instance.usual_start || vehicle.leaves_at_once) continue;
    const TravelMatrix& matrix = instance.matrices[vehicle.profile];
    Seconds needed = vehicle.loading_time;
    for (const Break& rest : vehicle.breaks) needed += rest.service;
    if (instance.given_routes) {
      needed = unlimited;
    } else if (matrix.size() > 0 && matrix.is_constant()) {
      const auto [longest, is_new] = longest_legs.try_emplace(vehicle.profile);
      if (is_new) longest->second = longest_leg(instance, vehicle.profile, first_instant);
      const auto legs = static_cast<double>(problem.stops.size() * (vehicle.reload ? 2 : 1) + 1);
      needed += legs * vehicle.pace * longest->second + early_work(problem, vehicle, true);
    } else {
      needed += vehicle.pace * longest_approach(instance, vehicle, first_instant) +
                early_work(problem, vehicle, false) / problem.vehicles.size();
      needed = std::min(needed, longest_head_start_in_traffic);
    }
    vehicle.shift.start = std::clamp(std::floor(first_instant - needed),
                                     -instance.calendar.offset(), instance.usual_start);
  }
}

}  // namespace tideway::planning
