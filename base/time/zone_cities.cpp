#include "base/time/zone_cities.hpp"

#include <cstdlib>
#include <fstream>

#include "base/core/text.hpp"

namespace tideway {
namespace {

std::ifstream open_tzdata(const char* name) {
  const char* const folder = std::getenv("TZDIR");
  return std::ifstream(std::string(folder != nullptr ? folder : "/usr/share/zoneinfo") + name);
}

/// ISO 6709 as tzdata writes it: a sign, the degrees, two digits of minutes, perhaps seconds.
double angle_of(std::string_view text, std::size_t degree_digits) {
  const double degrees = parse_number(text.substr(1, degree_digits)).value_or(0) +
                         parse_number(text.substr(1 + degree_digits, 2)).value_or(0) / 60;
  return text.front() == '-' ? -degrees : degrees;
}

}  // namespace

std::vector<ZoneCity> read_zone_cities() {
  // Not zone1970.tab, which lacks the capitals whose clocks have agreed with another's since 1970.
  std::ifstream table = open_tzdata("/zone.tab");
  std::vector<ZoneCity> cities;
  for (std::string line; std::getline(table, line);) {
    const auto fields = split(line, '\t');
    if (line.starts_with('#') || fields.size() < 3) continue;
    const std::string_view position = fields[1];
    const std::string_view longitude = position.substr(position.find_first_of("+-", 1));
    cities.push_back({std::string(fields[2]), {angle_of(longitude, 3), angle_of(position, 2)}});
  }
  return cities;
}

std::map<std::string, std::string, std::less<>> read_zone_links() {
  std::ifstream rules = open_tzdata("/tzdata.zi");
  std::map<std::string, std::string, std::less<>> links;
  for (std::string line; std::getline(rules, line);) {
    if (!line.starts_with("L ")) continue;
    const auto fields = split(line, ' ');
    if (fields.size() == 3) links.emplace(fields[2], fields[1]);
  }
  return links;
}

}  // namespace tideway
