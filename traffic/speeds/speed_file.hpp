#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "engine/base/monitor.hpp"
#include "engine/io/files.hpp"
#include "traffic/node_walker.hpp"
#include "traffic/speeds/statement.hpp"

namespace tideway {

struct SpeedFile {
  /// By edge.
  std::vector<Statement> statements;
  std::uint64_t rows_applied = 0;
  std::map<std::string_view, std::uint64_t> rows_rejected;

  /// "applied 90 of 100 rows; rejected 10 with a node that the map lacks".
  std::string describe() const;
};

/// Reads an Uber Movement table, or OSRM's `from_node,to_node,km/h`, which names no time and so
/// needs `hours`. Rows for the same edge and hours are averaged. Throws if no row applies.
SpeedFile read_speed_file(const Path& path, std::optional<Hours> hours, const NodeWalker& walker,
                          const RoadGraph& graph, const Calendar& calendar, const Monitor& monitor);

/// Puts the newer statements after the older, and drops those that they leave without effect.
void add_statements(std::vector<Statement>& statements, std::span<const Statement> newer);

}  // namespace tideway
