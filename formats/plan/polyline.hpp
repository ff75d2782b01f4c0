#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/geo/coordinate.hpp"

namespace tideway {

/// What becomes of a point that rounds to the one before it.
enum class Repeats : bool { dropped, kept };

/// Google's encoded polyline.
std::string encode_polyline(std::span<const Coordinate> points, int decimals = 5,
                            Repeats repeats = Repeats::dropped);

/// Nothing if the text is not a polyline.
std::optional<std::vector<Coordinate>> decode_polyline(std::string_view text, int decimals = 5);

}  // namespace tideway
