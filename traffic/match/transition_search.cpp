#include "traffic/match/transition_search.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>

namespace tideway {

TransitionSearch::TransitionSearch(const RoadGraph& graph, const MatchCosts& costs)
    : graph_(&graph),
      costs_(&costs),
      estimates_(graph.search.state_count()),
      entries_(graph.search.state_count()) {}

/// The straight line to the waypoint is the estimate of what is still to go. No road is shorter,
/// and the candidates lie close around the waypoint, so states are settled nearly in the order of
/// their final cost. Each hypothesis found lowers the limit, which ends the search soon after.
void TransitionSearch::extend(Trellis& trellis, const Transition& transition) {
  assert(transition.per_metre > 0 && transition.beam >= 0);
  transition_ = transition;
  plane_ = LocalPlane(transition.place);
  estimates_.clear();
  found_.clear();
  for (const Predecessor& origin : transition.origins) {
    const Hypothesis& from = trellis.hypotheses[origin.id];
    stay_on_edge(origin, from);
    drive_on(from.state, 1 - from.share, {origin.cost, origin.reach, origin.id});
  }
  while (const auto state = estimates_.settle_before(transition_.limit)) {
    arrive(*state);
    Entry onward = entries_[*state];
    onward.previous = *state;
    drive_on(*state, 1, onward);
  }
  for (auto& [hypothesis, has_turned] : found_) {
    if (hypothesis.cost > transition_.limit) continue;
    if (has_turned) record_turns(hypothesis, trellis.turns);
    trellis.hypotheses.add(hypothesis);
  }
}

/// A waypoint that falls behind the vehicle is noise: the vehicle stays where it was.
void TransitionSearch::stay_on_edge(const Predecessor& origin, const Hypothesis& from) {
  const EdgeId edge = graph_->search.edge_of[from.state];
  for (const Candidate& candidate : transition_.candidates) {
    if (candidate.edge != edge) continue;
    const double share = std::max(from.share, candidate.share);
    if ((share - from.share) * graph_->length(edge) > origin.reach) continue;
    const Metres distance =
        std::hypot(candidate.distance, (share - candidate.share) * graph_->length(edge));
    if (distance > transition_.accuracy.reach) continue;
    const MatchCost driving = (share - from.share) * costs_->metres(edge) * transition_.per_metre;
    offer({transition_.waypoint, from.state, share, distance,
           origin.cost + driving + transition_.accuracy.cost_of_error(distance), origin.id},
          false);
  }
}

/// Drives the last `share` of the state's edge, and turns every way.
void TransitionSearch::drive_on(StateId state, double share, Entry entry) {
  const SearchGraph& search = graph_->search;
  const EdgeId edge = search.edge_of[state];
  entry.cost += share * costs_->metres(edge) * transition_.per_metre;
  entry.reach -= share * graph_->length(edge);
  const std::span<const Arc> arcs = search.arcs_from(state);
  if (entry.reach < 0 || arcs.empty()) return;

  const ShapePoint& junction = graph_->start_of(search.edge_of[arcs.front().head]);
  const auto [east, north] = plane_.offset(junction.location.degrees());
  const MatchCost still_to_go = std::sqrt(east * east + north * north) * transition_.per_metre;
  for (const Arc& arc : arcs) {
    // A plan may not cut through restricted roads, but a recorded vehicle may have done so.
    const EdgeId next = search.edge_of[arc.head];
    const bool restricted = search.connections[next].access != Access::open;
    const StateId head = restricted ? search.start_on(next) : arc.head;
    const MatchCost cost = entry.cost + costs_->of_turn(arc.turn);
    if (cost + still_to_go < transition_.limit && estimates_.improve(head, cost + still_to_go)) {
      entries_[head] = {cost, entry.reach, entry.origin, entry.previous, arc.turn};
    }
  }
}

void TransitionSearch::arrive(StateId state) {
  const EdgeId edge = graph_->search.edge_of[state];
  const Entry& entry = entries_[state];
  for (const Candidate& candidate : transition_.candidates) {
    if (candidate.edge != edge || candidate.share * graph_->length(edge) > entry.reach) continue;
    const MatchCost driving = candidate.share * costs_->metres(edge) * transition_.per_metre;
    offer({transition_.waypoint, state, candidate.share, candidate.distance,
           entry.cost + driving + transition_.accuracy.cost_of_error(candidate.distance),
           entry.origin},
          true);
  }
}

void TransitionSearch::offer(const Hypothesis& hypothesis, bool has_turned) {
  transition_.limit = std::min(transition_.limit, hypothesis.cost + transition_.beam);
  const auto rival = std::ranges::find(found_, hypothesis.state,
                                       [](const auto& found) { return found.first.state; });
  if (rival == found_.end()) {
    found_.emplace_back(hypothesis, has_turned);
  } else if (hypothesis.cost < rival->first.cost) {
    *rival = {hypothesis, has_turned};
  }
}

void TransitionSearch::record_turns(Hypothesis& hypothesis, std::vector<TurnId>& turns) const {
  hypothesis.first_turn = turns.size();
  for (StateId state = hypothesis.state; state.valid(); state = entries_[state].previous) {
    turns.push_back(entries_[state].turn);
    hypothesis.parent = entries_[state].origin;
  }
  hypothesis.turn_count = turns.size() - hypothesis.first_turn;
  std::ranges::reverse(std::span(turns).last(hypothesis.turn_count));
}

}  // namespace tideway
