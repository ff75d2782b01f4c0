#pragma once

#include "osm/rules/tag_reader.hpp"

namespace tideway::osm {

/// What a node does to a vehicle that passes it.
struct NodeTraits {
  Access access = Access::open;
  /// By the direction in which its way is driven.
  BothWays<float> delay;

  bool operator==(const NodeTraits&) const = default;
};

NodeTraits read_node(const TagReader& node);

}  // namespace tideway::osm
