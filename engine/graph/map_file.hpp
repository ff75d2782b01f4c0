#pragma once

#include "base/io/container.hpp"
#include "engine/graph/road_graph.hpp"

namespace tideway {

inline constexpr FileFormat map_format{"map", 2};

void save_map(const RoadGraph& graph, const Path& path);

/// Maps the file into memory. Throws InputError if it is not a whole, unaltered map.
RoadGraph open_map(const Path& path);

/// The same, for a map that travels inside a file of another kind, without addresses and signs.
void add_map(ContainerWriter& file, const RoadGraph& graph);
RoadGraph map_in(const Container& file);

/// A checksum of everything that an answer can depend on.
std::uint64_t identity_of(const RoadGraph& graph);

}  // namespace tideway
