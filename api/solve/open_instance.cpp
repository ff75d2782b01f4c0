#include "api/solve/open_instance.hpp"

#include <cmath>

#include "api/arguments.hpp"
#include "api/solve/driving_spreads.hpp"
#include "api/solve/put_on_roads.hpp"

namespace tideway::planning {
namespace {

void require_sensible(const InstanceSource& source) {
  for (const auto& [profile, model] : source.profile_traffic) {
    if (source.profile_maps.contains(profile)) continue;
    throw InputError(R"(⟦profile_traffic⟧: "{}" has no ⟦profile_map⟧; use ⟦traffic⟧)", profile);
  }
  if (!source.matrix.empty() && source.network.empty()) {
    throw InputError("⟦matrix⟧: needs the ⟦map⟧ that it was made for");
  }
  for (const double speed : source.options.speeds) {
    if (!std::isfinite(speed) || speed <= 0) {
      throw InputError(R"(⟦speeds⟧: "{}" is not a speed above 0)", speed);
    }
  }
  if (const auto vehicles = source.options.sheet.vehicles) {
    Range{1, most_vehicles_alike}.require("⟦vehicles⟧", *vehicles);
    if (!source.options.sheet.fleet.empty())
      throw InputError("give ⟦vehicles⟧ or ⟦fleet⟧, not both");
  }
  share_range.require("⟦soft_windows⟧", source.options.soft_windows);
}

/// An OpenStreetMap file is imported for the profile of the same name.
NetworkChoice choice_for(const std::string& profile, const InstanceSource& source) {
  NetworkSource own = source.network.source;
  own.map.path = source.profile_maps.at(profile);
  own.map.profile.reset();
  if (ending_of(own.map.path) != ".map") own.map.profile = profile;
  if (source.profile_traffic.contains(profile)) own.traffic = source.profile_traffic.at(profile);
  return {own, source.network.rules()};
}

Networks open_networks(const InstanceSource& source, const Monitor& monitor) {
  Networks networks{.by_profile = source.profile_networks, .matrix = source.matrix};
  if (!source.network.empty()) networks.main = source.network.open(monitor);
  for (const auto& [profile, path] : source.profile_maps) {
    networks.by_profile[profile] = choice_for(profile, source).open(monitor);
  }
  const NetworkSource& main = source.network.source;
  if (networks.any() == nullptr &&
      (main.traffic != NetworkSource().traffic || !main.closures.empty())) {
    monitor.warn("⟦traffic⟧ and ⟦closures⟧ have no effect without ⟦map⟧");
  }
  return networks;
}

}  // namespace

Instance open_instance(const InstanceSource& source, const Front& front) {
  const Monitor& monitor = front.monitor();
  require_sensible(source);
  const Networks networks = open_networks(source, monitor);
  ProblemOptions options = source.options;
  options.network = networks.any();
  if (options.network != nullptr) options.zone = options.network->graph.facts.zone;

  Instance instance = source.json ? read_json_problem(*source.json, options, monitor)
                                  : read_problem(source.problem, options, monitor);
  for (std::string& notice : instance.notices) notice = front.spelt(notice);
  for (auto& [place, explanation] : instance.unplaced) explanation = front.spelt(explanation);
  put_on_roads(instance, networks, options, front);
  set_driving_spreads(instance);
  return instance;
}

}  // namespace tideway::planning
