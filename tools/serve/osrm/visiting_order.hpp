#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "api/matrix/travel_table.hpp"

namespace tideway::serve::osrm {

/// The places of a square table without holes, in the quickest order that the solver finds. An end
/// that is not given is free. A round trip has one place as both ends, and lists it twice.
std::vector<std::size_t> visiting_order(const TravelTable& table, std::optional<std::size_t> start,
                                        std::optional<std::size_t> end, const Monitor& monitor);

}  // namespace tideway::serve::osrm
