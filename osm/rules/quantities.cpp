#include "osm/rules/quantities.hpp"

#include <algorithm>
#include <cmath>
#include <initializer_list>
#include <string>
#include <utility>

#include "base/core/text.hpp"
#include "base/time/time_text.hpp"
#include "osm/rules/traffic_law.hpp"

namespace tideway::osm {
namespace {

/// A posted limit outside these is a typing error.
constexpr double lowest_limit = 3;
constexpr double highest_limit = 200;
/// So is a longer crossing.
constexpr Seconds longest_crossing = 30 * seconds_per_day;

constexpr Metres foot = 0.3048;
constexpr Metres inch = 0.0254;

using Units = std::initializer_list<std::pair<std::string_view, double>>;

/// Adds up numbers with units, as in "11 ft 6 in". Only a lone number may go without a unit.
std::optional<double> parse_measure(std::string_view spelling, Units units) {
  constexpr std::string_view digits = "0123456789.";
  std::string text = lower_case(spelling);
  std::ranges::replace(text, ',', '.');
  double sum = 0;
  for (std::size_t start = 0; start < text.size();) {
    const std::size_t unit_at = std::min(text.find_first_not_of(digits, start), text.size());
    const std::size_t end = std::min(text.find_first_of(digits, unit_at), text.size());
    const auto number = parse_number(std::string_view(text).substr(start, unit_at - start));
    const std::string_view name = trim(std::string_view(text).substr(unit_at, end - unit_at));
    const auto* const unit = std::ranges::find(units, name, &Units::value_type::first);
    const bool is_lone = start == 0 && end == text.size();
    if (!number || unit == units.end() || (name.empty() && !is_lone)) return std::nullopt;
    sum += *number * unit->second;
    start = end;
  }
  return sum > 0 && std::isfinite(sum) ? std::optional(sum) : std::nullopt;
}

std::optional<double> parse_one_speed(std::string_view spelling) {
  const std::string text = lower_case(spelling);
  if (const auto implied = text.empty() || text[0] <= '9' ? std::nullopt : implied_limit(text)) {
    return implied;
  }
  // "DE:zone30", "DE:zone:30" and "DE:30" end in their limit.
  std::string_view number = text;
  number.remove_prefix(number.rfind(':') + 1);
  if (number.starts_with("zone")) number.remove_prefix(4);
  const auto speed = parse_measure(
      number, {{"", 1}, {"km/h", 1}, {"kmh", 1}, {"kph", 1}, {"mph", 1.609344}, {"knots", 1.852}});
  return speed >= lowest_limit && speed <= highest_limit ? speed : std::nullopt;
}

}  // namespace

std::optional<double> parse_speed(std::string_view text) {
  std::optional<double> lowest;
  for (const std::string_view part : split(text, text.find('|') == std::string::npos ? ';' : '|')) {
    const auto speed = parse_one_speed(part);
    if (speed && (!lowest || speed < lowest)) lowest = speed;
  }
  return lowest;
}

std::optional<Metres> parse_length(std::string_view text) {
  // American signs are also copied as 12'-6" and as 12'6.
  std::string spelling(trim(text));
  if (const std::size_t feet = spelling.find('\''); feet != std::string::npos) {
    if (spelling[feet + 1] == '-') spelling.erase(feet + 1, 1);
    if (spelling.back() >= '0' && spelling.back() <= '9') spelling += '"';
  }
  return parse_measure(spelling, {{"", 1},
                                  {"meter", 1},
                                  {"metre", 1},
                                  {"foot", foot},
                                  {"inches", inch},
                                  {"m", 1},
                                  {"meters", 1},
                                  {"metres", 1},
                                  {"cm", 0.01},
                                  {"′", foot},
                                  {"’", foot},
                                  {"″", inch},
                                  {"”", inch},
                                  {"'", foot},
                                  {"ft", foot},
                                  {"feet", foot},
                                  {"\"", inch},
                                  {"''", inch},
                                  {"in", inch}});
}

std::optional<double> parse_weight(std::string_view text) {
  // In weights a comma before three digits groups thousands: "10,000 lbs".
  std::string digits(trim(text));
  const std::size_t comma = digits.find(',');
  if (comma != std::string::npos &&
      digits.find_first_not_of("0123456789", comma + 1) == comma + 4) {
    digits.erase(comma, 1);
  }
  // No road takes a thousand tonnes, so such a bare number is in kilograms.
  const double bare_unit = parse_number(digits) >= 1000 ? 0.001 : 1;
  return parse_measure(digits, {{"", bare_unit},
                                {"tonne", 1},
                                {"t", 1},
                                {"tonnes", 1},
                                {"ton", 1},
                                {"tons", 1},
                                {"kg", 0.001},
                                {"st", 0.90718},
                                {"lt", 1.01605},
                                {"lbs", 0.00045359},
                                {"lb", 0.00045359}});
}

std::optional<Seconds> parse_duration(std::string_view text) {
  text = trim(text);
  std::optional<Seconds> duration = parse_clock(text);
  if (!duration) {
    if (text.starts_with("PT")) text.remove_prefix(2);
    duration = parse_measure(text, {{"", seconds_per_minute},
                                    {"h", seconds_per_hour},
                                    {"m", seconds_per_minute},
                                    {"min", seconds_per_minute},
                                    {"s", 1}});
  }
  return duration > 0 && duration <= longest_crossing ? duration : std::nullopt;
}

}  // namespace tideway::osm
