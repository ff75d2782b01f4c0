#pragma once

#include <map>
#include <string>

#include "api/roads/open_network.hpp"

namespace tideway {

/// The sources of the vehicle profiles that have a map of their own. They take all else from
/// `main`, and an OpenStreetMap file is imported for the profile of the same name. Throws for a
/// profile that has traffic but no map.
std::map<std::string, NetworkSource> profile_sources(
    const NetworkSource& main, const std::map<std::string, Path>& maps,
    const std::map<std::string, std::string>& traffic);

}  // namespace tideway
