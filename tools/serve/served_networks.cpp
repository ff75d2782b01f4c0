#include "tools/serve/served_networks.hpp"

#include <utility>

#include "api/roads/profile_source.hpp"
#include "tools/serve/osrm/query.hpp"

namespace tideway::serve {
namespace {

std::string_view our_name_for(std::string_view profile) {
  if (profile == "driving" || profile == "driving-car") return "car";
  return profile == "driving-hgv" ? "truck" : profile;
}

const std::string& profile_of(const NetworkService& service) {
  return service.network()->graph.facts.profile;
}

/// `rest` are the service's other arguments.
ServedNetworks::Shared prepared(Network network, const auto&... rest) {
  // A refreshed model may be copied over the file that the old one is mapped from.
  const auto copy = [](auto& array) { array = std::vector(array.begin(), array.end()); };
  copy(network.traffic.edges);
  copy(network.traffic.turns);
  copy(network.traffic.curves);
  copy(network.traffic.triples);
  // Clients learn the model's name, but not where the server keeps it.
  network.traffic.name = Path(network.traffic.name).filename();
  auto service = std::make_shared<const NetworkService>(std::move(network), rest...);
  service->prepare();
  return service;
}

std::map<std::string, NetworkSource> own_sources(const ServedSources& sources) {
  return profile_sources(sources.main, sources.profile_maps, sources.profile_traffic);
}

}  // namespace

ServedNetworks::ServedNetworks(const ServedSources& sources, const SnapRules& snapping,
                               const Monitor& monitor) {
  const auto open = [&](const NetworkSource& source) {
    return prepared(open_network(source, monitor), snapping, NetworkService::Lifetime::kept_open);
  };
  const std::map<std::string, NetworkSource> others = own_sources(sources);
  main_ = open(sources.main);
  for (const auto& [profile, source] : others) by_profile_[profile] = open(source);
  warn_if_zone_is_guessed(main_->network()->graph, monitor);
}

ServedNetworks ServedNetworks::reloaded(const ServedSources& sources,
                                        const Monitor& monitor) const {
  const auto reopen = [&](Shared& service, const NetworkSource& source) {
    service = prepared(reopen_network(*service->network(), source, monitor), *service);
  };
  ServedNetworks fresh = *this;
  reopen(fresh.main_, sources.main);
  for (const auto& [profile, source] : own_sources(sources)) {
    reopen(fresh.by_profile_.at(profile), source);
  }
  return fresh;
}

ServedNetworks::Shared ServedNetworks::of_profile(std::string_view profile) const {
  for (const std::string_view name : {profile, our_name_for(profile)}) {
    if (const auto own = by_profile_.find(name); own != by_profile_.end()) return own->second;
    if (name == profile_of(*main_)) return main_;
  }
  return nullptr;
}

const NetworkService& ServedNetworks::for_url(std::string_view profile) const {
  if (const Shared own = of_profile(profile)) return *own;
  // Clients ask for a car when they have no vehicle in mind.
  if (by_profile_.empty() || our_name_for(profile) == "car") return *main_;
  std::string names = profile_of(*main_);
  for (const auto& [name, service] : by_profile_) names += ", " + name;
  throw osrm::Fault("InvalidValue", "the profile {:.40} is not served; use one of {}", profile,
                    names);
}

}  // namespace tideway::serve
