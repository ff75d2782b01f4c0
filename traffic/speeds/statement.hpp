#pragma once

#include "engine/graph/elements.hpp"
#include "traffic/speeds/hours.hpp"

namespace tideway {

/// What a speed file says of an edge. In its hours it replaces the estimate, and it teaches nothing
/// about other roads: a list of jams says nothing of the roads that it leaves out.
struct Statement {
  EdgeId edge;
  Hours hours;
  /// The share of the edge's length that the file covers.
  float share = 0;
  float seconds_per_metre = 0;
  /// The standard deviation as a share of the mean; 0 if the file has none.
  float variation = 0;
};

static_assert(sizeof(Statement) == 24, "these are the bytes of a .traffic file");

}  // namespace tideway
