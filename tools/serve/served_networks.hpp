#pragma once

#include <map>
#include <memory>
#include <string>
#include <string_view>

#include "api/roads/network_service.hpp"

namespace tideway::serve {

/// Where a server's roads come from.
struct ServedSources {
  NetworkSource main;
  /// For the vehicle profiles that have a map, or a traffic model, of their own.
  std::map<std::string, Path> profile_maps;
  std::map<std::string, std::string> profile_traffic;
};

/// The open networks of a server, ready for requests. Copies share them, and none ever changes.
class ServedNetworks {
 public:
  using Shared = std::shared_ptr<const NetworkService>;

  ServedNetworks(const ServedSources& sources, const SnapRules& snapping, const Monitor& monitor);

  /// The same maps, with their traffic and closures read again.
  ServedNetworks reloaded(const ServedSources& sources, const Monitor& monitor) const;

  const Shared& main() const { return main_; }

  /// Null if no map is for that profile. The names of OSRM and openrouteservice count too.
  Shared of_profile(std::string_view profile) const;

  /// For the profile in one of OSRM's URLs. A server with one map takes any word, as OSRM does.
  /// With several, a word that names none of them throws.
  const NetworkService& for_url(std::string_view profile) const;

 private:
  Shared main_;
  std::map<std::string, Shared, std::less<>> by_profile_;
};

}  // namespace tideway::serve
