#pragma once

#include <span>
#include <vector>

#include "engine/index/road_index.hpp"
#include "traffic/match/transition_search.hpp"

namespace tideway {

/// Lays drives on the roads by Viterbi's algorithm. Each thread needs its own matcher, and what it
/// is given must outlive it.
class Matcher {
 public:
  Matcher(const RoadGraph& graph, const RoadIndex& index, const MatchCosts& costs)
      : graph_(&graph), index_(&index), costs_(&costs), search_(graph, costs) {}

  /// A new piece begins wherever no legal, plausible way joins the waypoints. `accuracies` is
  /// empty, or has one for each waypoint.
  std::vector<Piece> match(const Drive& drive, std::span<const FixAccuracy> accuracies = {});

 private:
  HypothesisId follow(const Drive& drive, std::size_t first);
  std::vector<Candidate> candidates_for(Coordinate place, const FixAccuracy& accuracy) const;
  FixAccuracy accuracy_of(std::size_t waypoint) const {
    return accuracies_.empty() ? FixAccuracy() : accuracies_[waypoint];
  }
  void drive_to(const Drive& drive, std::size_t waypoint, std::span<const Candidate> candidates);
  void start_at(std::size_t waypoint, std::span<const Candidate> candidates, MatchCost cost);
  void turn_round(HypothesisId id, const Waypoint& waypoint);
  void prune(std::size_t waypoint);
  MatchCost cost_by(std::size_t waypoint, HypothesisId id) const;
  HypothesisId likeliest_by(std::size_t waypoint) const;

  const RoadGraph* graph_;
  const RoadIndex* index_;
  const MatchCosts* costs_;
  TransitionSearch search_;
  Trellis trellis_;
  std::span<const FixAccuracy> accuracies_;
  std::vector<HypothesisId> frontier_;  ///< The hypotheses that may yet be extended.
};

}  // namespace tideway
