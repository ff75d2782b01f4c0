#include "engine/search/alternatives.hpp"

#include <algorithm>
#include <set>

#include "engine/search/time_labels.hpp"

// The plateau method. One tree of fastest paths grows from the origin, and another back from the
// goal. A run of arcs that lies in both trees is a plateau, and stands for the trip that comes to
// it by the one tree and leaves it by the other. Every part of that trip that is no longer than the
// plateau is a fastest path itself, so a long plateau makes a trip without pointless detours.
//
// The backward tree takes each arc at the time that the forward search found for it, which is about
// when a good trip would be there. The chosen trips are then driven again for their true times.

namespace tideway {
namespace {

/// As a share of the fastest trip's duration.
constexpr double shortest_plateau = 0.1;
/// What an alternative does not share takes at most this many times as long as what it replaces.
constexpr double longest_detour = 1.5;
constexpr std::size_t most_plateaus_tried = 50;

using TimedArcId = Id<struct TimedArcTag>;

/// From entering one state to entering the next. An arc from the origin has no tail.
struct TimedArc {
  StateId tail;
  StateId head;
  TurnId turn;
  /// The arcs into one state make a list.
  TimedArcId next_into_head;
  Seconds seconds = 0;
  const Anchor* origin = nullptr;
};

struct Plateau {
  StateId last;
  /// The trip's time off the plateau, by which the best comes first.
  Seconds rest = 0;
};

class PlateauSearch {
 public:
  PlateauSearch(const Network& network, Instant departure, Seconds limit)
      : network_(network),
        search_(network.search),
        timer_(network.traffic),
        departure_(departure),
        limit_(limit),
        from_origin_(search_.state_count()),
        to_goal_(search_.state_count()),
        nodes_(search_.state_count()) {}

  void grow_from(const Place& from, const Place& to, const LowerBounds* bounds) {
    if (bounds != nullptr) goal_ = bounds->goal_for(to, search_);
    bounds_ = bounds;
    for (const Anchor& origin : from.anchors) {
      if (origin.can_leave()) leave(search_.start_on(origin.edge), 0, &origin);
    }
    while (const auto state = from_origin_.settle_before()) {
      settled_.push_back(*state);
      leave(*state, from_origin_[*state], nullptr);
    }
  }

  void grow_back_from(const Place& to) {
    for (const Anchor& end : to.anchors) {
      for (const StateId state : search_.states_of(end.edge)) {
        if (!end.can_arrive() || from_origin_[state] > limit_) continue;
        const Instant entered = departure_ + from_origin_[state];
        const Instant arrival = timer_.after(network_.traffic.edges[end.edge], entered, end.share);
        if (to_goal_.improve(state, arrival - entered)) nodes_[state].end = &end;
      }
    }
    while (const auto state = to_goal_.settle_before()) {
      for (TimedArcId id = nodes_[*state].into; id.valid(); id = arcs_[id].next_into_head) {
        const TimedArc& arc = arcs_[id];
        const Seconds rest = to_goal_[*state] + arc.seconds;
        if (!arc.tail.valid() || from_origin_[arc.tail] + rest > limit_) continue;
        if (to_goal_.improve(arc.tail, rest)) nodes_[arc.tail].onward = id;
      }
    }
  }

  /// Those of at least that duration, the best first.
  std::vector<Plateau> plateaus(Seconds shortest) {
    std::vector<Plateau> found;
    for (const StateId state : settled_) {
      Node& node = nodes_[state];
      const Seconds total = from_origin_[state] + to_goal_[state];
      if (total > limit_) continue;
      if (node.onward.valid() && nodes_[arcs_[node.onward].head].parent == node.onward) {
        nodes_[arcs_[node.onward].head].plateau = node.plateau + arcs_[node.onward].seconds;
        continue;
      }
      const Link& edge = network_.traffic.edges[search_.edge_of[state]];
      const Seconds length = node.plateau + std::min<Seconds>(edge.seconds, to_goal_[state]);
      if (length >= shortest) found.push_back({state, total - length});
    }
    std::ranges::stable_sort(found, {}, &Plateau::rest);
    return found;
  }

  Trip trip_through(StateId via) {
    std::vector<Step> steps;
    const TimedArc* arc = nullptr;
    for (StateId state = via; state.valid(); state = arc->tail) {
      arc = &arcs_[nodes_[state].parent];
      steps.push_back({.turn = arc->turn, .edge = search_.edge_of[state]});
      if (arc->origin != nullptr) {
        steps.push_back({.edge = arc->origin->edge, .stretch = {arc->origin->share, 1}});
      }
    }
    std::ranges::reverse(steps);
    StateId state = via;
    for (; nodes_[state].onward.valid(); state = arc->head) {
      arc = &arcs_[nodes_[state].onward];
      steps.push_back({.turn = arc->turn, .edge = search_.edge_of[arc->head]});
    }
    steps.back().stretch.to = nodes_[state].end->share;
    return drive(std::move(steps), departure_, network_.graph, timer_);
  }

 private:
  struct Node {
    TimedArcId into;
    /// Its arcs in the tree from the origin, and in the tree to the goal.
    TimedArcId parent;
    TimedArcId onward;
    /// How long the plateau has lasted on entering the state.
    Seconds plateau = 0;
    const Anchor* end = nullptr;
  };

  void leave(StateId state, Seconds entered, const Anchor* origin) {
    const TrafficModel& traffic = network_.traffic;
    const Instant at_end = timer_.after(traffic.edges[search_.edge_of[state]], departure_ + entered,
                                        origin != nullptr ? 1 - origin->share : 1);
    for (const Arc& arc : search_.arcs_from(state)) {
      const Seconds turned = timer_.after(traffic.turns[arc.turn], at_end) - departure_;
      if (turned + (bounds_ != nullptr ? bounds_->between(arc.head, goal_) : 0) > limit_) continue;
      Node& head = nodes_[arc.head];
      head.into = arcs_.add({origin != nullptr ? StateId() : state, arc.head, arc.turn, head.into,
                             std::max(0.0, turned - entered), origin});
      if (from_origin_.improve(arc.head, std::max(turned, entered))) head.parent = head.into;
    }
  }

  LowerBounds::LandmarkTimes goal_{};
  const LowerBounds* bounds_ = nullptr;
  const Network& network_;
  const SearchGraph& search_;
  LinkTimer timer_;
  Instant departure_;
  Seconds limit_;
  TimeLabels<StateId> from_origin_;
  TimeLabels<StateId> to_goal_;
  IdVector<StateId, Node> nodes_;
  IdVector<TimedArcId, TimedArc> arcs_;
  std::vector<StateId> settled_;
};

/// Turn rules can force a loop, so an alternative may have as many as the fastest trip.
std::size_t junctions_revisited(const Trip& trip, const RoadGraph& graph) {
  std::set<JunctionId> passed;
  for (const Step& step : std::span(trip.steps).subspan(1))
    passed.insert(graph.edges[step.edge].tail);
  return trip.steps.size() - 1 - passed.size();
}

struct Overlap {
  Metres distance = 0;
  Seconds duration = 0;
};

Overlap overlap_of(const Trip& trip, const Trip& other, const RoadGraph& graph) {
  std::set<EdgeId> edges;
  for (const Step& step : other.steps) edges.insert(step.edge);
  Overlap overlap;
  for (const Step& step : trip.steps) {
    if (!edges.contains(step.edge)) continue;
    overlap.distance += step.stretch.share() * graph.length(step.edge);
    overlap.duration += step.instants.length();
  }
  return overlap;
}

bool is_worth_offering(const Trip& trip, const Trip& fastest, std::span<const Trip> offered,
                       const RoadGraph& graph) {
  const auto is_too_alike = [&](const Trip& other) {
    return overlap_of(trip, other, graph).distance > most_shared_by_alternative * trip.distance;
  };
  const Seconds shared = overlap_of(trip, fastest, graph).duration;
  return trip.duration() <= longest_alternative * fastest.duration() &&
         trip.duration() - shared <= longest_detour * (fastest.duration() - shared) &&
         !is_too_alike(fastest) && std::ranges::none_of(offered, is_too_alike) &&
         junctions_revisited(trip, graph) <= junctions_revisited(fastest, graph);
}

}  // namespace

std::vector<Trip> alternatives_to(const Trip& fastest, const Place& from, const Place& to,
                                  std::size_t count, const Network& network,
                                  const LowerBounds* bounds) {
  std::vector<Trip> offered;
  if (count == 0 || fastest.distance == 0) return offered;
  PlateauSearch search(network, fastest.departure(), longest_alternative * fastest.duration());
  search.grow_from(from, to, bounds);
  search.grow_back_from(to);
  const std::vector<Plateau> plateaus = search.plateaus(shortest_plateau * fastest.duration());
  const std::size_t tried = std::min(plateaus.size(), most_plateaus_tried);
  for (std::size_t k = 0; k < tried && offered.size() < count; ++k) {
    Trip trip = search.trip_through(plateaus[k].last);
    if (is_worth_offering(trip, fastest, offered, network.graph))
      offered.push_back(std::move(trip));
  }
  std::ranges::stable_sort(offered, {}, &Trip::duration);
  return offered;
}

}  // namespace tideway
