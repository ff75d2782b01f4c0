#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "base/core/monitor.hpp"
#include "base/io/files.hpp"
#include "traffic/roads/node_walker.hpp"
#include "traffic/speeds/speed_rows.hpp"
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

/// Reads Uber Movement tables, and OSRM's `from_node,to_node,km/h`, which names no time and so
/// needs `hours`. The graph must outlive it.
class SpeedFiles {
 public:
  SpeedFiles(std::optional<Hours> hours, const RoadGraph& graph, Calendar calendar)
      : hours_(hours), graph_(graph), calendar_(std::move(calendar)), walker_(graph) {}

  /// Uber's rows for the same edge and hours are averaged, with those of the earlier files too. Of
  /// OSRM's rows for a segment, the last holds. Throws if no row applies.
  SpeedFile read(const Path& path, const Monitor& monitor, const TableOptions& options = {});

 private:
  /// Metres along an edge, and the speed that a replacing row gave them.
  struct StatedPart {
    Metres start = 0;
    Metres end = 0;
    double speed = 0;
  };

  /// The rows of one edge and hours, weighted by the metres that each covers.
  struct RowSum {
    Metres length = 0;
    Seconds seconds = 0;
    double variation = 0;
    /// Tables with dates repeat a pair of nodes, which covers no more of the edge the second time.
    std::vector<std::pair<OsmId, OsmId>> pairs;
    Metres covered = 0;
    /// Apart from the sums above, and without overlaps.
    std::vector<StatedPart> parts;
    bool is_news = false;

    void add(const SpeedRow& row, Metres metres);
    void replace(StatedPart part);
    Statement statement(EdgeId edge, Hours hours, Metres edge_length) const;
  };

  std::optional<Hours> hours_;
  const RoadGraph& graph_;
  Calendar calendar_;
  NodeWalker walker_;
  std::map<std::pair<EdgeId, Hours>, RowSum> sums_;
};

/// Puts the newer statements after the older, and drops those that they leave without effect.
void add_statements(std::vector<Statement>& statements, std::span<const Statement> newer);

}  // namespace tideway
