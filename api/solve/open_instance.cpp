#include "api/solve/open_instance.hpp"

#include <cmath>

#include "api/arguments.hpp"
#include "api/roads/profile_source.hpp"
#include "api/solve/driving_spreads.hpp"
#include "formats/common/on_time.hpp"

namespace tideway::planning {
namespace {

void require_sensible(const InstanceSource& source) {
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
  if (const auto chance = source.options.on_time; chance && !is_on_time_percentage(*chance)) {
    throw InputError("⟦on_time⟧: {} {}", *chance, on_time_advice);
  }
  share_range.require("⟦soft_windows⟧", source.options.soft_windows);
  if (const auto percent = source.options.driving_spread) {
    driving_spread_range.require("⟦driving_spread⟧", *percent);
  }
}

}  // namespace

Networks open_networks(const InstanceSource& source, const Monitor& monitor) {
  require_sensible(source);
  const NetworkSource& main = source.network.source;
  const auto own_sources = profile_sources(main, source.profile_maps, source.profile_traffic);
  Networks networks{.by_profile = source.profile_networks, .matrix = source.matrix};
  if (!source.network.empty()) networks.main = source.network.open(monitor);
  for (const auto& [profile, own] : own_sources) {
    networks.by_profile[profile] = NetworkChoice{own, source.network.rules()}.open(monitor);
  }
  if (networks.any() == nullptr &&
      (main.traffic != NetworkSource().traffic || !main.closures.empty())) {
    monitor.warn("⟦traffic⟧ and ⟦closures⟧ have no effect without ⟦map⟧");
  }
  return networks;
}

Instance open_instance(const InstanceSource& source, const Front& front) {
  return open_instance(source, open_networks(source, front.monitor()), front);
}

Instance open_instance(const InstanceSource& source, const Networks& networks, const Front& front) {
  const Monitor& monitor = front.monitor();
  ProblemOptions options = source.options;
  options.network = networks.any();
  if (options.network != nullptr) options.zone = options.network->graph.facts.zone;

  Instance instance = source.json ? read_json_problem(*source.json, options, monitor)
                                  : read_problem(source.problem, options, monitor);
  if (options.choose_eta && !instance.given_routes) {
    throw InputError(R"({}: ⟦choose_eta⟧ is for a JSON problem whose vehicles have "steps")",
                     instance.name);
  }
  for (std::string& notice : instance.notices) notice = front.spelt(notice);
  for (auto& [place, explanation] : instance.unplaced) explanation = front.spelt(explanation);
  put_on_roads(instance, networks, options, front);
  if (options.driving_spread) instance.driving_spread = *options.driving_spread / 100;
  set_driving_spreads(instance);
  return instance;
}

}  // namespace tideway::planning
