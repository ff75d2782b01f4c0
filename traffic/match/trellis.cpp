#include "traffic/match/trellis.hpp"

#include <algorithm>

namespace tideway {

Piece Trellis::piece_ending_in(HypothesisId last, const Drive& drive,
                               const RoadGraph& graph) const {
  std::vector<HypothesisId> chain;
  for (HypothesisId id = last; id.valid(); id = hypotheses[id].parent) chain.push_back(id);
  std::ranges::reverse(chain);

  Piece piece;
  std::vector<Step>& steps = piece.trip.steps;
  for (const HypothesisId id : chain) {
    const Hypothesis& here = hypotheses[id];
    const std::size_t advance =
        here.parent.valid() ? here.waypoint - hypotheses[here.parent].waypoint : 1;
    if (steps.empty() || advance == 0) {
      steps.push_back({.edge = graph.search.edge_of[here.state], .stretch = {here.share}});
    }
    for (const TurnId turn : std::span(turns).subspan(here.first_turn, here.turn_count)) {
      steps.back().stretch.to = 1;
      steps.push_back({.turn = turn, .edge = graph.turns[turn].to});
    }
    steps.back().stretch.to = here.share;
    if (advance == 0) continue;
    piece.sightings.push_back(
        {drive[here.waypoint], steps.size() - 1, here.share, here.distance, advance > 1});
  }
  for (const Step& step : steps) {
    piece.trip.distance += step.stretch.share() * graph.length(step.edge);
  }
  return piece;
}

}  // namespace tideway
