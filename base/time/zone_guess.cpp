#include "base/time/zone_guess.hpp"

#include <algorithm>
#include <cassert>
#include <charconv>
#include <cmath>
#include <map>
#include <numbers>
#include <set>
#include <vector>

#include "base/core/error.hpp"
#include "base/time/zone_cities.hpp"

namespace tideway {
namespace {

#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Woverlength-strings"
/// GeoNames' towns of 15,000 people or more. A line is a town's longitude and latitude in
/// thousandths of a degree, or the zone of the towns that follow.
constexpr const char* town_list =
#include "embedded/towns.inc"
    ;
#pragma GCC diagnostic pop

/// Another zone is a rival if it has a town within so many times the distance to the nearest town,
/// and this many degrees of a great circle more.
constexpr double rival_factor = 3;
constexpr double rival_margin = 0.6;
/// A zone that is younger than the list of towns takes over those this near its city.
constexpr double young_zone_reach = 0.3;

struct ZonedTown {
  Coordinate location;
  std::string_view zone;
};

/// Squares of distances from one point, in degrees. Rough from afar, where only their order counts.
class Ruler {
 public:
  explicit Ruler(Coordinate origin)
      : origin_(origin), narrowing_(std::cos(origin.lat * std::numbers::pi / 180)) {}

  double square_to(const ZonedTown& town) const {
    const double turn = std::abs(town.location.lon - origin_.lon);
    const double east = (turn > 180 ? 360 - turn : turn) * narrowing_;
    const double north = town.location.lat - origin_.lat;
    return east * east + north * north;
  }

 private:
  Coordinate origin_;
  double narrowing_;
};

Coordinate parse_town(std::string_view line) {
  const char* const end = line.data() + line.size();
  int lon = 0;
  int lat = 0;
  std::from_chars(std::from_chars(line.data(), end, lon).ptr + 1, end, lat);
  return {lon / 1e3, lat / 1e3};
}

/// The listed towns and tzdata's own cities, under the names that tzdata has today.
class Atlas {
 public:
  Atlas() : cities_(read_zone_cities()), links_(read_zone_links()) {
    if (cities_.empty()) throw InputError("cannot guess the time zone: install tzdata");
    for (const ZoneCity& city : cities_) current_zones_.insert(city.zone);
    const std::set<std::string_view> listed_zones = add_listed_towns();
    for (const ZoneCity& city : cities_) {
      if (!listed_zones.contains(city.zone)) take_over_towns(city);
    }
    for (const ZoneCity& city : cities_) towns_.push_back({city.location, city.zone});
  }

  const std::vector<ZonedTown>& towns() const { return towns_; }

 private:
  /// Empty for a zone that tzdata does not know.
  std::string_view current_name(std::string_view zone) const {
    if (current_zones_.contains(zone)) return zone;
    const auto link = links_.find(zone);
    return link == links_.end() ? std::string_view() : link->second;
  }

  std::set<std::string_view> add_listed_towns() {
    std::set<std::string_view> zones;
    std::string_view zone;
    for (std::string_view rest = town_list; !rest.empty();) {
      const std::string_view line = rest.substr(0, rest.find('\n'));
      rest.remove_prefix(line.size() + 1);
      if (line.front() > '9') {
        zone = current_name(line);
        zones.insert(zone);
      } else if (!zone.empty()) {
        towns_.push_back({parse_town(line), zone});
      }
    }
    return zones;
  }

  void take_over_towns(const ZoneCity& city) {
    const Ruler ruler(city.location);
    for (ZonedTown& town : towns_) {
      if (ruler.square_to(town) < young_zone_reach * young_zone_reach) town.zone = city.zone;
    }
  }

  std::vector<ZoneCity> cities_;
  std::map<std::string, std::string, std::less<>> links_;
  std::set<std::string_view> current_zones_;
  std::vector<ZonedTown> towns_;
};

/// In winter and in summer, under the latest rules.
bool keep_the_same_time(const Zone& a, const Zone& b) {
  constexpr int year = 2036;
  return std::ranges::all_of(std::initializer_list<int>{1, 7}, [&](int month) {
    return a.instant(Date(year, month, 15)) == b.instant(Date(year, month, 15));
  });
}

}  // namespace

ZoneGuess guess_zone(std::span<const Coordinate> points) {
  assert(!points.empty());
  static const Atlas atlas;
  std::map<std::string_view, std::size_t> votes;
  std::set<std::pair<double, std::string_view>> nearby;
  for (const Coordinate point : points) {
    const Ruler ruler(point);
    const auto square_to = [&](const ZonedTown& town) { return ruler.square_to(town); };
    const ZonedTown& nearest = *std::ranges::min_element(atlas.towns(), {}, square_to);
    ++votes[nearest.zone];
    const double reach = rival_factor * std::sqrt(square_to(nearest)) + rival_margin;
    for (const ZonedTown& town : atlas.towns()) {
      if (square_to(town) <= reach * reach) nearby.emplace(square_to(town), town.zone);
    }
  }
  const auto count = [](const auto& vote) { return vote.second; };
  ZoneGuess guess{Zone::named(std::ranges::max_element(votes, {}, count)->first)};
  std::set<std::string_view> compared;
  for (const auto& [square, name] : nearby) {
    if (!compared.insert(name).second || keep_the_same_time(guess.zone, Zone::named(name)))
      continue;
    guess.rival = Zone::named(name);
    break;
  }
  return guess;
}

}  // namespace tideway
