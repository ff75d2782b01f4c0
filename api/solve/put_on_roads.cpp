#include "api/solve/put_on_roads.hpp"

#include <algorithm>
#include <cassert>

#include "api/solve/map_roads.hpp"
#include "api/solve/missing_distances.hpp"
#include "formats/plan/reasons.hpp"

namespace tideway::planning {
namespace {

/// The main map serves the profile of its name, or else the only one that is left without roads.
void require_main_map(const Instance& instance, const Networks& networks, std::size_t profile,
                      const Monitor& monitor) {
  const std::string& name = instance.profiles[profile];
  if (!networks.main) {
    throw InputError(R"({}: has no "matrices" for the profile "{}"; give a map with ⟦map⟧)",
                     instance.name, name);
  }
  const std::string& own = networks.main->network()->graph.facts.profile;
  if (name == own) return;
  for (std::size_t other = 0; other < instance.profiles.size(); ++other) {
    if (other != profile && instance.matrices[other].size() == 0 &&
        !networks.by_profile.contains(instance.profiles[other])) {
      throw InputError(R"({}: the profile "{}" needs a map of its own; add ⟦profile_map {}=FILE⟧)",
                       instance.name, name, name);
    }
  }
  // A vehicle that names no profile is called a car.
  if (name != "car") {
    monitor.warn(fmt::format(R"(the vehicles of profile "{}" drive on a map for "{}")", name, own));
  }
}

void warn_of_idle_networks(const Instance& instance, const Networks& networks,
                           const Monitor& monitor) {
  for (const auto& [profile, network] : networks.by_profile) {
    if (std::ranges::count(instance.profiles, profile) > 0) continue;
    monitor.warn(
        fmt::format(R"(no vehicle has the profile "{}", so its map is not used)", profile));
  }
  const auto is_on_main_map = [&](const auto& roads) {
    return roads && networks.main && roads->network() == networks.main->network().get();
  };
  if (!networks.matrix.empty() && instance.missing_distances.empty() &&
      std::ranges::none_of(instance.roads, is_on_main_map)) {
    monitor.warn(networks.matrix.string() +
                 " is not used, since no vehicle drives on the main map");
  }
}

void require_depots_on_the_map(const Instance& instance) {
  for (const VehicleId id : instance.problem.vehicles.ids()) {
    const Vehicle& vehicle = instance.problem.vehicles[id];
    const auto& roads = instance.roads[vehicle.profile];
    const auto require = [&](PlaceId place, std::string_view role) {
      if (!roads || !place.valid() || roads->fault_at(place).empty()) return;
      throw InputError("{}: the {} of {}: {}", instance.name, role, instance.name_of(id),
                       roads->fault_at(place));
    };
    require(vehicle.start, "start");
    require(vehicle.end, "end");
    if (vehicle.reload) require(vehicle.reload->place, "reload");
  }
}

void require_orders_on_the_map(const Instance& instance, bool is_strict) {
  const auto& orders = instance.problem.orders;
  std::vector<OrderId> off_the_map;
  for (const OrderId order : orders.ids()) {
    if (!off_map_fault(instance, order).empty()) off_the_map.push_back(order);
  }
  if (off_the_map.empty() || (!is_strict && off_the_map.size() < orders.size())) return;
  throw InputError("{}: {}{}: {}", instance.name, is_strict ? "" : "no order is on the map; ",
                   instance.name_of(orders[off_the_map.front()].first),
                   off_map_fault(instance, off_the_map.front()));
}

}  // namespace

const Network* Networks::any() const {
  if (main) return main->network().get();
  return by_profile.empty() ? nullptr : by_profile.begin()->second->network().get();
}

void put_on_roads(Instance& instance, const Networks& networks, const ProblemOptions& options,
                  const Front& front) {
  assert(instance.roads.size() == instance.profiles.size());
  assert(instance.matrices.size() == instance.profiles.size());
  const Monitor& monitor = front.monitor();
  const Network* const any = networks.any();
  const auto roads_of = [&](std::size_t profile) {
    if (const auto own = networks.by_profile.find(instance.profiles[profile]);
        own != networks.by_profile.end()) {
      return map_roads(*own->second, instance, front);
    }
    require_main_map(instance, networks, profile, monitor);
    return map_roads(*networks.main, instance, front, networks.matrix);
  };
  for (const auto& [profile, error] : instance.missing_distances) {
    if (!networks.main && !networks.by_profile.contains(instance.profiles[profile])) {
      throw InputError("{}", error);
    }
    take_distances_from(*roads_of(profile), instance, profile, monitor);
  }
  bool uses_a_map = false;
  for (std::size_t profile = 0; profile < instance.profiles.size(); ++profile) {
    if (!instance.lacks_travel(profile)) continue;
    uses_a_map = true;
    instance.roads[profile] = roads_of(profile);
  }
  if (any != nullptr && !uses_a_map && instance.missing_distances.empty() &&
      !networks.draw_routes) {
    monitor.warn("the problem has its own travel times, so no map is used");
  }
  warn_of_idle_networks(instance, networks, monitor);
  if (uses_a_map) warn_if_zone_is_guessed(*any, monitor);
  instance.problem.prefers_safety = uses_a_map;
  require_depots_on_the_map(instance);
  require_orders_on_the_map(instance, options.strict);
}

}  // namespace tideway::planning
