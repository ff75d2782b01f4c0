#include "traffic/match/matcher.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

namespace tideway {
namespace {

// Tuned with the costs, on the same drives.
/// A hypothesis so much less likely than the best is given up.
constexpr MatchCost beam = 12;
/// For passing over a waypoint, of which no more than so many in a row may be.
constexpr MatchCost outlier_cost = 20;
constexpr std::size_t most_outliers = 2;
/// For turning round in the street, and for doing so after parking there.
constexpr MatchCost u_turn_cost = 9;
constexpr MatchCost parked_u_turn_cost = 2;

}  // namespace

std::vector<Piece> Matcher::match(const Drive& drive, std::span<const FixAccuracy> accuracies) {
  assert(accuracies.empty() || accuracies.size() == drive.size());
  accuracies_ = accuracies;
  std::vector<Piece> pieces;
  for (std::size_t first = 0; first < drive.size(); ++first) {
    const HypothesisId last = follow(drive, first);
    if (!last.valid()) continue;
    Piece piece = trellis_.piece_ending_in(last, drive, *graph_);
    if (piece.sightings.size() > 1) pieces.push_back(std::move(piece));
    first = trellis_.hypotheses[last].waypoint;
  }
  return pieces;
}

/// The frontier holds the hypotheses of the last few waypoints, not only of the last one. Extending
/// an older one passes over the waypoints between as outliers, at a price for each, so a stray fix
/// needs no rule of its own. For the same price a piece may start at any of its first waypoints.
/// When the frontier runs empty, no legal way leads on, and the piece ends.
///
/// Follows the drive for as long as the roads allow, and returns the likeliest end, if any.
HypothesisId Matcher::follow(const Drive& drive, std::size_t first) {
  assert(first < drive.size());
  trellis_.hypotheses.clear();
  trellis_.turns.clear();
  frontier_.clear();
  HypothesisId best;
  for (std::size_t waypoint = first; waypoint < drive.size(); ++waypoint) {
    const HypothesisId first_new = trellis_.hypotheses.next_id();
    const std::vector<Candidate> candidates =
        candidates_for(drive[waypoint].place, accuracy_of(waypoint));
    if (!frontier_.empty() && !candidates.empty()) drive_to(drive, waypoint, candidates);
    for (const HypothesisId id : IdRange(first_new, trellis_.hypotheses.next_id())) {
      turn_round(id, drive[waypoint]);
    }
    if (waypoint - first <= most_outliers) {
      start_at(waypoint, candidates, outlier_cost * (waypoint - first));
    }
    for (const HypothesisId id : IdRange(first_new, trellis_.hypotheses.next_id())) {
      frontier_.push_back(id);
    }
    prune(waypoint);
    if (frontier_.empty()) break;
    best = likeliest_by(waypoint);
  }
  return best;
}

std::vector<Candidate> Matcher::candidates_for(Coordinate place,
                                               const FixAccuracy& accuracy) const {
  const auto admits = [&](Offset way) {
    return !accuracy.bearing || accuracy.bearing->admits(way);
  };
  std::vector<Candidate> candidates;
  for (const RoadPoint& point : index_->near(place, accuracy.reach, accuracy.bearing)) {
    const Road& road = graph_->roads[point.road];
    if (road.forward.valid() && admits(point.segment)) {
      candidates.push_back({road.forward, point.share, point.distance});
    }
    if (road.backward.valid() && admits({-point.segment.east, -point.segment.north})) {
      candidates.push_back({road.backward, 1 - point.share, point.distance});
    }
  }
  return candidates;
}

void Matcher::drive_to(const Drive& drive, std::size_t waypoint,
                       std::span<const Candidate> candidates) {
  assert(waypoint > 0 && !candidates.empty() && !frontier_.empty());
  const Waypoint& to = drive[waypoint];
  const MatchCost per_metre = MatchCosts::per_metre(to.arrival - drive[waypoint - 1].departure);
  // No way is cheaper than the crow's flight over roads like the nearest, so that much is let off.
  const EdgeId nearest = std::ranges::min(candidates, {}, &Candidate::distance).edge;
  const MatchCost per_crow_metre = per_metre * costs_->stretch(nearest);
  const FixAccuracy accuracy = accuracy_of(waypoint);
  const Metres noise = 2 * std::max(MatchCosts::largest_error, accuracy.reach);
  std::vector<Predecessor> origins;
  Metres crow = 0;
  for (std::size_t measured = waypoint; const HypothesisId id : frontier_) {
    const std::size_t earlier = trellis_.hypotheses[id].waypoint;
    const Waypoint& from = drive[earlier];
    if (std::exchange(measured, earlier) != earlier) crow = distance_between(from.place, to.place);
    origins.push_back({id, cost_by(waypoint - 1, id) - crow * per_crow_metre,
                       top_speed * (to.arrival - from.departure) + noise});
  }
  // Beyond this, passing over the waypoint explains it better. A long step may wind a little more.
  const MatchCost limit = cost_by(waypoint, likeliest_by(waypoint)) + beam + crow * per_metre / 2;
  search_.extend(trellis_,
                 {waypoint, to.place, per_metre, origins, candidates, limit, beam, accuracy});
}

void Matcher::start_at(std::size_t waypoint, std::span<const Candidate> candidates,
                       MatchCost cost) {
  for (const auto& [edge, share, distance] : candidates) {
    trellis_.hypotheses.add({waypoint, graph_->search.start_on(edge), share, distance,
                             cost + accuracy_of(waypoint).cost_of_error(distance)});
  }
}

void Matcher::turn_round(HypothesisId id, const Waypoint& waypoint) {
  const Hypothesis from = trellis_.hypotheses[id];
  const EdgeId back = graph_->opposite(graph_->search.edge_of[from.state]);
  // At a junction it is for the map's turn rules to say.
  if (!back.valid() || from.share <= 0 || from.share >= 1) return;
  trellis_.hypotheses.add({from.waypoint, graph_->search.start_on(back), 1 - from.share,
                           from.distance,
                           from.cost + (waypoint.parked ? parked_u_turn_cost : u_turn_cost), id});
}

void Matcher::prune(std::size_t waypoint) {
  std::erase_if(frontier_, [&](HypothesisId id) {
    return waypoint - trellis_.hypotheses[id].waypoint > most_outliers;
  });
  if (frontier_.empty()) return;
  const MatchCost limit = cost_by(waypoint, likeliest_by(waypoint)) + beam;
  std::erase_if(frontier_, [&](HypothesisId id) { return cost_by(waypoint, id) > limit; });
}

/// With the waypoints after the hypothesis, up to this one, taken for outliers.
MatchCost Matcher::cost_by(std::size_t waypoint, HypothesisId id) const {
  const Hypothesis& hypothesis = trellis_.hypotheses[id];
  return hypothesis.cost + outlier_cost * (waypoint - hypothesis.waypoint);
}

HypothesisId Matcher::likeliest_by(std::size_t waypoint) const {
  return std::ranges::min(frontier_, {}, [&](HypothesisId id) { return cost_by(waypoint, id); });
}

}  // namespace tideway
