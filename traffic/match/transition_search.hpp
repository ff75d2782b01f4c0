#pragma once

#include <span>
#include <vector>

#include "engine/search/time_labels.hpp"
#include "traffic/match/fix_accuracy.hpp"
#include "traffic/match/trellis.hpp"

namespace tideway {

/// A point of an edge that a waypoint may stand for.
struct Candidate {
  EdgeId edge;
  double share = 0;
  Metres distance = 0;
};

/// A hypothesis about an earlier waypoint, from which the vehicle may have driven on.
struct Predecessor {
  HypothesisId id;
  /// Its cost, less what the crow's flight to the new waypoint would add.
  MatchCost cost = 0;
  /// The vehicle cannot have driven farther.
  Metres reach = 0;
};

struct Transition {
  std::size_t waypoint = 0;
  Coordinate place;
  MatchCost per_metre = 0;
  std::span<const Predecessor> origins;
  std::span<const Candidate> candidates;
  /// Hypotheses are not sought above this cost, nor more than `beam` above the best.
  MatchCost limit = 0;
  MatchCost beam = 0;
  FixAccuracy accuracy;
};

/// One column of Viterbi's algorithm. The cost of a transition adds up along its path, so a single
/// A* search from all origins at once finds the best parent of every candidate. It runs on the
/// search graph, whose states keep the turn rules in force from one waypoint to the next.
class TransitionSearch {
 public:
  TransitionSearch(const RoadGraph& graph, const MatchCosts& costs);

  /// Adds the best hypothesis for each state of each candidate that can be reached.
  void extend(Trellis& trellis, const Transition& transition);

 private:
  /// The best way found to the start of a state's edge.
  struct Entry {
    MatchCost cost = 0;
    Metres reach = 0;
    HypothesisId origin;
    StateId previous;  ///< Not valid after the origin's own edge.
    TurnId turn;
  };

  void stay_on_edge(const Predecessor& origin, const Hypothesis& from);
  void drive_on(StateId state, double share, Entry entry);
  void arrive(StateId state);
  void offer(const Hypothesis& hypothesis, bool has_turned);
  void record_turns(Hypothesis& hypothesis, std::vector<TurnId>& turns) const;

  const RoadGraph* graph_;
  const MatchCosts* costs_;
  TimeLabels<StateId> estimates_;
  IdVector<StateId, Entry> entries_;
  Transition transition_;
  LocalPlane plane_{{}};
  std::vector<std::pair<Hypothesis, bool>> found_;  ///< Each with whether it has turned.
};

}  // namespace tideway
