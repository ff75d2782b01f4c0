#pragma once

#include <map>
#include <string>
#include <vector>

#include "base/geo/coordinate.hpp"

namespace tideway {

/// The city that tzdata names a zone after.
struct ZoneCity {
  std::string zone;
  Coordinate location;
};

/// One for each current zone of each country. Empty when tzdata is not installed.
std::vector<ZoneCity> read_zone_cities();

/// Today's names by former ones, such as Europe/Kyiv by Europe/Kiev.
std::map<std::string, std::string, std::less<>> read_zone_links();

}  // namespace tideway
