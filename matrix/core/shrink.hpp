#pragma once

#include "engine/base/monitor.hpp"
#include "matrix/core/hop_graph.hpp"

namespace tideway::core {

/// Shrinks the graph to what trips between its stops need. Each round cuts it into cells, larger
/// and differently placed than the last round's, and thins out every cell on its own.
void shrink(HopGraph& graph, Tolerance hop_tolerance, const Monitor& monitor);

}  // namespace tideway::core
