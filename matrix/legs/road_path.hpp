#pragma once

#include <cstdint>
#include <vector>

#include "engine/function/arrival_function.hpp"

namespace tideway {

/// One of the paths between two places that is worth driving by distance: at some departure it
/// arrives before every shorter one.
struct RoadPath {
  Metres distance = 0;
  ArrivalFunction timing;
  /// What a plan calls the path; a solver only passes it on.
  std::vector<std::uint32_t> vertices;
};

}  // namespace tideway
