#include "osm/build/turns.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>

#include "osm/build/awkward_turns.hpp"
#include "osm/build/headings.hpp"

namespace tideway::osm {
namespace {

constexpr double right_angle = 90;

/// Nothing straight on, growing with the square of the angle up to a right one, then evenly.
Seconds steering_delay(double angle, DrivingSide side, const Delays& delays) {
  const bool towards_kerb = (angle > 0) == (side == DrivingSide::right);
  const Seconds square = towards_kerb ? delays.kerbside_turn : delays.crossing_turn;
  const double quarters = std::abs(angle) / right_angle;
  if (quarters <= 1) return square * quarters * quarters;
  return std::lerp(square, std::max(square, delays.sharpest_turn), quarters - 1);
}

class TurnMaker {
 public:
  TurnMaker(const RoadGraph& graph, const Delays& delays) : graph_(graph), delays_(delays) {
    headings_.resize(graph.edges.size());
    for (const Road& road : graph.roads) {
      const EdgeId edge = road.forward.valid() ? road.forward : road.backward;
      const auto [first, last] = headings_[edge] = headings_of(graph, edge);
      const EdgeId back = graph.opposite(edge);
      if (back.valid()) headings_[back] = {last + 180, first + 180};
    }
  }

  Turn between(EdgeId from, EdgeId to, const Junction& junction) const {
    // Turning round happens before the junction, so its barrier or signal does not count.
    if (to == graph_.opposite(from)) {
      return {to, static_cast<float>(delays_.u_turn), Access::open,
              of_turning_round(graph_, from, junction)};
    }

    const auto& delay = junction.traits.delay;
    const Direction direction =
        graph_.edges[from].reversed ? Direction::backward : Direction::forward;
    Seconds seconds = delay[direction];
    Awkwardness awkwardness = Awkwardness::none;
    if (junction.degree > 2) {
      const double angle = angle_between(headings_[from].last, headings_[to].first);
      seconds = std::max(delay.forward, delay.backward) +
                steering_delay(angle, graph_.facts.driving_side, delays_);
      if (is_hairpin(graph_, from, to, junction, angle)) awkwardness = Awkwardness::dangerous;
    }
    if (is_ferry(to) && !is_ferry(from)) seconds += delays_.boarding;
    return {to, static_cast<float>(seconds), junction.traits.access, awkwardness};
  }

 private:
  bool is_ferry(EdgeId edge) const { return graph_.road_of(edge).road_class == RoadClass::ferry; }

  const RoadGraph& graph_;
  const Delays& delays_;
  IdVector<EdgeId, Headings> headings_;
};

std::vector<BanStep> steps_of_long_bans(const Bans& bans) {
  std::vector<BanStep> steps;
  for (const auto& [edges, access] : bans) {
    assert(edges.size() >= 2 && access != Access::open);
    if (edges.size() == 2) continue;
    for (const EdgeId edge : edges) steps.push_back({edge});
    steps.back().access = access;
  }
  return steps;
}

}  // namespace

void build_turns(const IdVector<JunctionId, Junction>& junctions, const Bans& bans,
                 const Delays& delays, RoadGraph& graph) {
  assert(junctions.size() == graph.junction_count());
  const TurnMaker maker(graph, delays);
  IdVector<EdgeId, TurnId> first_turn;
  IdVector<TurnId, Turn> turns;
  IdVector<EdgeId, bool> begins_ban(graph.edges.size(), false);
  for (const auto& [edges, access] : bans) begins_ban[edges.front()] = true;
  std::size_t most_turns = 0;
  for (const Edge& edge : graph.edges) most_turns += graph.edges_from(edge.head).size();
  turns.reserve(most_turns);
  for (const EdgeId from : graph.edges.ids()) {
    first_turn.add(turns.next_id());
    const JunctionId junction = graph.edges[from].head;
    for (const EdgeId to : graph.edges_from(junction)) {
      Turn turn = maker.between(from, to, junctions[junction]);
      const auto ban = begins_ban[from] ? bans.find({from, to}) : bans.end();
      if (ban != bans.end()) turn.access = std::max(turn.access, ban->second);
      if (turn.access != Access::closed) turns.add(turn);
    }
  }
  first_turn.add(turns.next_id());
  graph.first_turn = std::move(first_turn);
  graph.turns = std::move(turns);
  graph.bans = steps_of_long_bans(bans);
}

}  // namespace tideway::osm
