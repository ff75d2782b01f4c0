#pragma once

#include <cstdint>
#include <vector>

#include "engine/network.hpp"
#include "engine/snap/place.hpp"

namespace tideway::test {

/// A generated town of a few thousand edges, in UTC. It is imported once for all tests.
const RoadGraph& small_town();

/// Every link on one of many curves that jump from hour to hour by up to `worst_factor`.
TrafficModel erratic_traffic(const RoadGraph& graph, std::uint64_t seed, double worst_factor);

/// Points all over the map, a tenth of them on junctions.
std::vector<Coordinate> random_points(const RoadGraph& graph, std::size_t count,
                                      std::uint64_t seed);

/// Those points, snapped.
std::vector<Place> random_places(const Network& network, std::size_t count, std::uint64_t seed);

}  // namespace tideway::test
