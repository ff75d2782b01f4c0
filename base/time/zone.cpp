#include "base/time/zone.hpp"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <vector>

#include "base/core/error.hpp"
#include "base/core/text.hpp"
#include "base/time/zone_cities.hpp"

namespace tideway {
namespace {

using TimePoint = cctz::time_point<cctz::seconds>;

TimePoint time_point(Instant instant) {
  return TimePoint(cctz::seconds(static_cast<std::int64_t>(std::floor(instant))));
}

Instant instant_of(TimePoint point) {
  return static_cast<Instant>(point.time_since_epoch().count());
}

/// cctz would also open any path, and it remembers every name that it was asked for. "localtime"
/// differs from machine to machine.
bool is_zone_name(std::string_view name) {
  constexpr std::size_t longest_name = 64;
  const auto is_allowed = [](char letter) {
    return letter > ' ' && letter != '.' && letter != ':';
  };
  return !name.empty() && name.size() <= longest_name && !name.starts_with('/') &&
         name != "localtime" && std::ranges::all_of(name, is_allowed);
}

}  // namespace

Zone Zone::named(std::string_view name) {
  cctz::time_zone zone;
  if (is_zone_name(name) && cctz::load_time_zone(std::string(name), &zone)) return Zone(zone);
  const std::vector<ZoneCity> cities = read_zone_cities();
  if (cities.empty()) throw InputError("time zone \"{:.64}\" is unknown: install tzdata", name);
  std::vector<std::string_view> names;
  names.reserve(cities.size());
  for (const ZoneCity& city : cities) names.emplace_back(city.zone);
  throw InputError("time zone \"{:.64}\" is unknown; the nearest IANA name is {}", name,
                   nearest_name(name, names));
}

Instant Zone::instant(Date date, Seconds clock) const {
  const Seconds whole = std::floor(clock);
  const cctz::civil_second wall = cctz::civil_second(date) + static_cast<std::int64_t>(whole);
  return instant_of(zone_.lookup(wall).pre) + (clock - whole);
}

LocalHour Zone::hour_at(Instant instant) const {
  const TimePoint point = time_point(instant);
  const auto [wall, offset, summer, abbreviation] = zone_.lookup(point);
  const Instant start = instant_of(point) - wall.minute() * seconds_per_minute - wall.second();
  LocalHour hour{{start, start + seconds_per_hour}, Date(wall), wall.hour()};
  cctz::time_zone::civil_transition change;
  if (zone_.lookup(time_point(start)).offset != offset &&
      zone_.next_transition(time_point(start), &change)) {
    hour.instants.start = instant_of(zone_.lookup(change.to).trans);
  }
  if (zone_.lookup(time_point(hour.instants.end - 1)).offset != offset &&
      zone_.next_transition(point, &change)) {
    hour.instants.end = instant_of(zone_.lookup(change.to).trans);
  }
  return hour;
}

std::string Zone::format(const std::string& pattern, Instant instant) const {
  return cctz::format(pattern, time_point(instant + 0.5), zone_);
}

}  // namespace tideway
