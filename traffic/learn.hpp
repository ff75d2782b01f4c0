#pragma once

#include <optional>
#include <vector>

#include "base/core/description.hpp"
#include "base/core/monitor.hpp"
#include "base/table/table_options.hpp"
#include "traffic/store/evidence_file.hpp"
#include "traffic/trace/fix.hpp"

namespace tideway {

/// What to learn from. Any path may be empty.
struct LearnOptions {
  /// Files and folders, of traces or of trip logs.
  std::vector<Path> traces;
  Path previous;
  /// The model whose turn counts guide the matcher: by default the previous one.
  std::optional<Path> priors;
  /// In days. Without it nothing is forgotten.
  std::optional<double> half_life;
  Path holidays;
  std::vector<Path> speed_files;
  /// For speed files that name no time.
  std::optional<Hours> speed_hours;
  Shard shard;
  /// Its columns and tab are those of the traces; without any, of the speed files, or else of the
  /// holidays. Its order of dates holds for all.
  TableOptions table;
};

struct LearnResult {
  Evidence evidence;
  ShardLabel label;
  /// A shard has none.
  std::optional<Estimate> estimate;
  FixTally fixes;
  Description summary;
};

/// Learns or refreshes the traffic of a map: see docs/internals/traffic.md.
LearnResult learn(const LearnOptions& options, const RoadGraph& graph, const Monitor& monitor = {});

}  // namespace tideway
