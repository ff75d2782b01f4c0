#pragma once

#include <cstddef>
#include <vector>

#include "engine/traffic/calendar.hpp"
#include "matrix/row_finder.hpp"

namespace tideway::core {

/// The periods from the first departure to the last arrival. Neighbours in which no link's time
/// differs are one period, and the last lasts for ever.
using Timeline = std::vector<Period>;

Timeline timeline_of(const Network& network, const MatrixRequest& request);

std::size_t period_at(const Timeline& timeline, Instant instant);

}  // namespace tideway::core
