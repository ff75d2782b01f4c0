#pragma once

#include "base/io/container.hpp"
#include "engine/graph/road_graph.hpp"

namespace tideway {

/// Refuses the file unless the graph that was loaded from it hangs together. Checksums catch
/// accidents; this keeps even a forged file from sending a search out of bounds.
void verify_map(const RoadGraph& graph, const Container& file);
void verify_addresses(const AddressBook& book, const Container& file);
void verify_signposts(const Signposts& signposts, const Container& file);

}  // namespace tideway
