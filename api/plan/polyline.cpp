#include "api/plan/polyline.hpp"

#include <cmath>
#include <cstdint>

namespace tideway {
namespace {

/// The sign goes into the lowest bit; then five bits make a character, with a sixth for "more".
void append(std::string& text, std::int64_t step) {
  constexpr unsigned more = 32;
  constexpr unsigned first_character = 63;
  auto bits = static_cast<std::uint64_t>(step < 0 ? -2 * step - 1 : 2 * step);
  for (; bits >= more; bits /= more)
    text += static_cast<char>(first_character + more + bits % more);
  text += static_cast<char>(first_character + bits);
}

}  // namespace

std::string encode_polyline(std::span<const Coordinate> points) {
  std::string text;
  std::int64_t last_lat = 0;
  std::int64_t last_lon = 0;
  for (const Coordinate point : points) {
    const std::int64_t lat = std::llround(point.lat * 1e5);
    const std::int64_t lon = std::llround(point.lon * 1e5);
    if (!text.empty() && lat == last_lat && lon == last_lon) continue;
    append(text, lat - last_lat);
    append(text, lon - last_lon);
    last_lat = lat;
    last_lon = lon;
  }
  return text;
}

}  // namespace tideway
