#include "osm/build/bans.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <functional>
#include <set>
#include <unordered_map>

#include "osm/build/headings.hpp"

namespace tideway::osm {
namespace {

using Sequence = std::vector<EdgeId>;

/// Whether a turn of so many degrees to the right may be called by that name.
bool fits(NamedTurn name, double angle) {
  constexpr double slightest_turn = 20;
  constexpr double widest_straight = 45;
  constexpr double sharpest_turn = 175;
  const double size = std::abs(angle);
  if (name == NamedTurn::straight) return size <= widest_straight;
  if (name == NamedTurn::back) return size >= 180 - widest_straight;
  return name == (angle > 0 ? NamedTurn::right : NamedTurn::left) && size >= slightest_turn &&
         size <= sharpest_turn;
}

/// Finds the edge sequences that a restriction speaks of.
class Tracer {
 public:
  Tracer(const std::vector<Restriction>& restrictions, const RoadGraph& graph) : graph_(graph) {
    for (const Restriction& restriction : restrictions) {
      for (const auto* ways :
           {&restriction.from_ways, &restriction.via_ways, &restriction.to_ways}) {
        for (const OsmId way : *ways) edges_of_way_[way];
      }
    }
    for (const EdgeId edge : graph.edges.ids()) {
      const auto wanted = edges_of_way_.find(graph.road_of(edge).way);
      if (wanted != edges_of_way_.end()) wanted->second.push_back(edge);
    }
  }

  bool has_any(const std::vector<OsmId>& ways) const {
    return std::ranges::any_of(ways, [&](OsmId way) { return !edges_of_way_.at(way).empty(); });
  }

  std::vector<Sequence> trace(const Restriction& restriction) const {
    std::vector<Sequence> found;
    for (const OsmId from : restriction.from_ways) {
      for (const OsmId to : restriction.to_ways) {
        std::vector<Sequence> turns;
        for (const EdgeId first : edges_of_way_.at(from)) {
          Sequence driven{first};
          if (passes_via(restriction, driven))
            add_exits(turns, driven, to, restriction.traits.turn);
        }
        keep_those_meant(turns, restriction.traits.turn);
        found.insert(found.end(), turns.begin(), turns.end());
      }
    }
    return found;
  }

 private:
  JunctionId head(EdgeId edge) const { return graph_.edges[edge].head; }

  std::vector<EdgeId> edges_onto(OsmId way, EdgeId after) const {
    std::vector<EdgeId> edges;
    for (const EdgeId next : graph_.edges_from(head(after))) {
      if (graph_.road_of(next).way == way) edges.push_back(next);
    }
    return edges;
  }

  /// Whether the edge's way was not split at the junction, as it should be for a restriction.
  bool runs_through(EdgeId edge, JunctionId junction) const {
    return std::ranges::any_of(edges_of_way_.at(graph_.road_of(edge).way), [&](EdgeId id) {
      const Edge& other = graph_.edges[id];
      return other.road != graph_.edges[edge].road &&
             (other.head == junction || other.tail == junction);
    });
  }

  double angle_of(const Sequence& turn) const {
    return angle_between(headings_of(graph_, turn.front()).last,
                         headings_of(graph_, turn.back()).first);
  }

  /// A way that runs through the junction leaves open which side is meant. The name of the turn
  /// then decides. If it fits no side, both exits are taken, but never both approaches.
  void keep_those_meant(std::vector<Sequence>& turns, NamedTurn named) const {
    const auto is_vague = [&](const Sequence& turn) {
      return runs_through(turn.front(), head(turn.front())) ||
             runs_through(turn.back(), graph_.edges[turn.back()].tail);
    };
    if (std::ranges::none_of(turns, is_vague)) return;
    const auto looks_like = [&](NamedTurn name) {
      return [this, name](const Sequence& turn) { return fits(name, angle_of(turn)); };
    };
    if (std::ranges::any_of(turns, looks_like(named))) {
      std::erase_if(turns, std::not_fn(looks_like(named)));
    } else if (named == NamedTurn::left || named == NamedTurn::right) {
      std::erase_if(turns,
                    looks_like(named == NamedTurn::left ? NamedTurn::right : NamedTurn::left));
    }
    const auto is_other_approach = [&](const Sequence& turn) {
      return turn.front() != turns.front().front() &&
             head(turn.front()) == head(turns.front().front());
    };
    if (std::ranges::any_of(turns, is_other_approach)) turns.clear();
  }

  bool passes_via(const Restriction& restriction, Sequence& driven) const {
    if (!restriction.via_ways.empty()) return drive_ways(restriction, driven);
    return graph_.end_of(driven.back()).node == restriction.via_nodes.front();
  }

  /// The via ways may be listed in any order. Each is driven until the next way begins.
  bool drive_ways(const Restriction& restriction, Sequence& driven) const {
    std::vector<OsmId> ahead = restriction.via_ways;
    const auto begins_here = [&](OsmId way) { return !edges_onto(way, driven.back()).empty(); };
    while (!ahead.empty()) {
      const auto next = std::ranges::find_if(ahead, begins_here);
      if (next == ahead.end()) return false;
      const OsmId way = *next;
      ahead.erase(next);
      if (!drive_on(way, driven)) return false;
      while (std::ranges::none_of(ahead.empty() ? restriction.to_ways : ahead, begins_here)) {
        if (!drive_on(way, driven)) return false;
      }
    }
    return true;
  }

  bool drive_on(OsmId way, Sequence& driven) const {
    std::vector<EdgeId> onward = edges_onto(way, driven.back());
    std::erase(onward, graph_.opposite(driven.back()));
    if (onward.size() != 1 || std::ranges::count(driven, onward.front()) > 0) return false;
    driven.push_back(onward.front());
    return true;
  }

  void add_exits(std::vector<Sequence>& found, const Sequence& driven, OsmId to,
                 NamedTurn named) const {
    for (const EdgeId exit : edges_onto(to, driven.back())) {
      const bool runs_on =
          graph_.road_of(driven.back()).way == to && exit != graph_.opposite(driven.back());
      if (!runs_on || named == NamedTurn::straight) found.emplace_back(driven).push_back(exit);
    }
  }

  const RoadGraph& graph_;
  std::unordered_map<OsmId, std::vector<EdgeId>> edges_of_way_;
};

/// The edges that "only" restrictions allow after some sequence.
struct Orders {
  std::set<EdgeId> exits;
  /// Along the via ways of longer restrictions. A restriction that ends here overrules them.
  std::set<EdgeId> onwards;
};

/// A turn that visitors may take leads to the stops along the next way, even if that way is open to
/// all from elsewhere. So the turn itself is allowed, and each step after it is for visitors only.
void let_visitors_in(Bans& bans, const RoadGraph& graph) {
  constexpr std::size_t longest_ban = 16;
  std::vector<Sequence> visits;
  for (const auto& [edges, access] : bans) {
    if (access == Access::destination) visits.push_back(edges);
  }
  for (const Sequence& edges : visits) bans.erase(edges);
  while (!visits.empty()) {
    const Sequence driven = std::move(visits.back());
    visits.pop_back();
    const EdgeId last = driven.back();
    for (const EdgeId next : graph.edges_from(graph.edges[last].head)) {
      Sequence onward = driven;
      onward.push_back(next);
      bans[onward] = std::max(bans[onward], Access::destination);
      const bool runs_on = graph.road_of(next).way == graph.road_of(last).way &&
                           next != graph.opposite(last) && std::ranges::count(driven, next) == 0;
      if (runs_on && onward.size() < longest_ban) visits.push_back(std::move(onward));
    }
  }
}

bool is_well_formed(const Restriction& restriction) {
  return !restriction.from_ways.empty() && !restriction.to_ways.empty() &&
         (restriction.via_nodes.size() == 1 || !restriction.via_ways.empty());
}

}  // namespace

Bans resolve_restrictions(const std::vector<Restriction>& restrictions, RoadGraph& graph) {
  const Tracer tracer(restrictions, graph);
  Bans bans;
  const auto ban = [&](const Sequence& edges, Access access) {
    assert(edges.size() >= 2 && access != Access::open);
    bans[edges] = std::max(bans[edges], access);
  };
  // Two "only" restrictions from one road contradict each other; either turn is allowed.
  std::map<std::pair<Sequence, Access>, Orders> orders;
  const auto order = [&](Sequence edges, Access access) {
    for (auto allowed = &Orders::exits; edges.size() > 1; allowed = &Orders::onwards) {
      const EdgeId next = edges.back();
      edges.pop_back();
      (orders[{edges, access}].*allowed).insert(next);
    }
  };

  MapFacts& facts = graph.facts;
  for (const Restriction& restriction : restrictions) {
    if (!is_well_formed(restriction)) {
      ++facts.skipped["restrictions left out: from, via or to is missing"];
    } else if (!tracer.has_any(restriction.from_ways) || !tracer.has_any(restriction.to_ways)) {
      ++facts.skipped["restrictions left out: on a way that is not in the graph"];
    } else if (const auto traced = tracer.trace(restriction); traced.empty()) {
      ++facts.skipped["restrictions left out: their turn cannot be driven, or is ambiguous"];
    } else {
      ++facts.turn_restrictions;
      const RestrictionTraits& traits = restriction.traits;
      for (const Sequence& edges : traced) {
        traits.is_mandatory ? order(edges, traits.access) : ban(edges, traits.access);
      }
    }
  }
  for (const auto& [key, allowed] : orders) {
    for (const EdgeId next : graph.edges_from(graph.edges[key.first.back()].head)) {
      if ((allowed.exits.empty() ? allowed.onwards : allowed.exits).contains(next)) continue;
      Sequence edges = key.first;
      edges.push_back(next);
      ban(edges, key.second);
    }
  }
  let_visitors_in(bans, graph);
  return bans;
}

}  // namespace tideway::osm
