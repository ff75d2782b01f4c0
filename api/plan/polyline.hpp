#pragma once

#include <span>
#include <string>

#include "engine/geo/coordinate.hpp"

namespace tideway {

/// Google's encoded polyline, to five decimals. A point that repeats the one before is left out.
std::string encode_polyline(std::span<const Coordinate> points);

}  // namespace tideway
