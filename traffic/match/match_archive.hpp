#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "engine/index/road_index.hpp"
#include "traffic/evidence/observations.hpp"
#include "traffic/match/piece.hpp"
#include "traffic/read/trace_archive.hpp"

namespace tideway {

struct MatchedTrack {
  std::uint64_t key = 0;
  std::vector<Drive> drives;
  /// Of all the drives, in the order of time.
  std::vector<Piece> pieces;
  /// As in the `Track`.
  std::uint64_t vehicle = 0;
  bool is_one_trip = false;
};

/// Cleans and matches every track on all threads, a few at a time. `receive` is called by one
/// thread at a time, in the archive's order. Returns what became of the fixes.
FixTally match_archive(TraceArchive& archive, const RoadGraph& graph, const RoadIndex& index,
                       std::span<const Observation> priors,
                       const std::function<void(const MatchedTrack&)>& receive,
                       const Monitor& monitor);

/// Why no fix was used.
std::string explain_no_match(const FixTally& tally, const TraceArchive& archive,
                             const RoadGraph& graph);

/// The tally, or that a file which starts at `place` is not of this map.
std::string explain_misfit(Coordinate place, const std::string& tally, const RoadGraph& graph);

}  // namespace tideway
