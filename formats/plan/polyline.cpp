#include "formats/plan/polyline.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace tideway {
namespace {

constexpr unsigned more = 32;
constexpr unsigned first_character = 63;

/// The sign goes into the lowest bit; then five bits make a character, with a sixth for "more".
void append(std::string& text, std::int64_t step) {
  auto bits = static_cast<std::uint64_t>(step < 0 ? -2 * step - 1 : 2 * step);
  for (; bits >= more; bits /= more)
    text += static_cast<char>(first_character + more + bits % more);
  text += static_cast<char>(first_character + bits);
}

/// Takes one step off the front of the text.
std::optional<double> take_step(std::string_view& text) {
  constexpr std::size_t longest = 7;
  std::uint64_t bits = 0;
  std::uint64_t weight = 1;
  for (std::size_t k = 0; k < std::min(text.size(), longest); ++k, weight *= more) {
    const unsigned digit = static_cast<unsigned char>(text[k]) - first_character;
    if (digit >= 2 * more) break;
    bits += digit % more * weight;
    if (digit >= more) continue;
    text.remove_prefix(k + 1);
    return bits % 2 == 0 ? bits / 2.0 : (bits + 1) / -2.0;
  }
  return std::nullopt;
}

}  // namespace

std::optional<std::vector<Coordinate>> decode_polyline(std::string_view text, int decimals) {
  const double scale = std::pow(10, decimals);
  std::vector<Coordinate> points;
  for (Coordinate sum; !text.empty();) {
    const auto lat = take_step(text);
    const auto lon = take_step(text);
    if (!lat || !lon) return std::nullopt;
    sum = {sum.lon + *lon, sum.lat + *lat};
    points.push_back({sum.lon / scale, sum.lat / scale});
  }
  return points;
}

std::string encode_polyline(std::span<const Coordinate> points, int decimals, Repeats repeats) {
  const double scale = std::pow(10, decimals);
  std::string text;
  std::int64_t last_lat = 0;
  std::int64_t last_lon = 0;
  for (const Coordinate point : points) {
    const std::int64_t lat = std::llround(point.lat * scale);
    const std::int64_t lon = std::llround(point.lon * scale);
    if (repeats == Repeats::dropped && !text.empty() && lat == last_lat && lon == last_lon)
      continue;
    append(text, lat - last_lat);
    append(text, lon - last_lon);
    last_lat = lat;
    last_lon = lon;
  }
  return text;
}

}  // namespace tideway
