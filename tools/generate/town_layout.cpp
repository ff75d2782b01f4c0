#include "tools/generate/town_layout.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace tideway {
namespace {

/// In the North Sea, so that the town is not mistaken for a real one.
constexpr Coordinate centre{3.5, 52.2};
constexpr Metres block_length = 130;
constexpr Metres river_width = 160;
constexpr double edges_per_square_block = 2.92;
constexpr double outline_swell = 0.12;

constexpr int secondary_spacing = 2 * TownLayout::quarter_size;
constexpr int primary_spacing = 3 * secondary_spacing;

StreetRank rank_of_line(int line) {
  if (line % primary_spacing == 0) return StreetRank::primary;
  if (line % secondary_spacing == 0) return StreetRank::secondary;
  return line % TownLayout::quarter_size == 0 ? StreetRank::tertiary : StreetRank::residential;
}

/// The far side of the quarter that holds a point this many blocks from an axis.
double quarter_end(double blocks) {
  return (std::floor(std::abs(blocks) / TownLayout::quarter_size) + 1) * TownLayout::quarter_size;
}

}  // namespace

double GridPoint::radius() const { return std::hypot(east, north); }

TownLayout::TownLayout(std::size_t edges, Random& random)
    : radius_(std::sqrt(edges / edges_per_square_block / std::numbers::pi)) {
  for (double& phase : phases_) phase = random.uniform(0, 2 * std::numbers::pi);
}

int TownLayout::reach() const { return static_cast<int>(radius_ * (1 + outline_swell)) + 1; }

bool TownLayout::in_town(GridPoint point) const {
  const double angle = std::atan2(point.north, point.east);
  const double swell = (std::sin(3 * angle + phases_[0]) + std::sin(5 * angle + phases_[1])) / 2;
  return point.radius() <= radius_ * (1 + outline_swell * swell);
}

bool TownLayout::in_downtown(GridPoint point) const {
  const double from_bank = std::abs(point.north - river_line) + river_line;
  return GridPoint{quarter_end(point.east), quarter_end(from_bank)}.radius() <= downtown_radius();
}

StreetRank TownLayout::avenue_rank(int east) { return rank_of_line(east); }

StreetRank TownLayout::street_rank(int north) {
  // The first primary road on each side runs one quarter away from the river's bank.
  const int from_bank = north >= 0 ? north : -1 - north;
  return rank_of_line(from_bank - quarter_size);
}

bool TownLayout::has_bridge(int east) const {
  const int spacing = secondary_spacing * static_cast<int>(std::ceil(std::sqrt(radius_) / 5));
  return east % spacing == 0 && std::abs(east) + quarter_size < ring_road_radius();
}

Coordinate TownLayout::locate(GridPoint point) const {
  // Long, low waves: neighbouring lines bend alike, so they never cross.
  const double east = point.east + 0.9 * std::sin(point.north / 5 + phases_[2]) +
                      2.5 * std::sin((point.north + point.east / 3) / 17 + phases_[3]);
  const double north = point.north + 1.1 * std::sin(point.east / 4 + phases_[4]) +
                       3 * std::sin((point.east - point.north / 3) / 15 + phases_[5]);
  const double bank = std::clamp(point.north - river_line, -0.5, 0.5);
  return LocalPlane(centre).coordinate(
      {east * block_length, north * block_length + bank * river_width});
}

}  // namespace tideway
