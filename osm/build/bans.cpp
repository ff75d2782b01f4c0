#include "osm/build/bans.hpp"

#include <algorithm>
#include <set>
#include <unordered_map>

namespace tideway::osm {
namespace {

using Sequence = std::vector<EdgeId>;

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
      for (const EdgeId first : edges_of_way_.at(from)) {
        Sequence driven{first};
        if (is_sole_arrival(first) && passes_via(restriction, driven)) {
          add_exits(found, driven, restriction.to_ways);
        }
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

  /// A two-way street that runs through the junction leaves open which side is meant.
  bool is_sole_arrival(EdgeId edge) const {
    return std::ranges::count(edges_of_way_.at(graph_.road_of(edge).way), head(edge),
                              [&](EdgeId other) { return head(other); }) == 1;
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

  void add_exits(std::vector<Sequence>& found, const Sequence& driven,
                 const std::vector<OsmId>& to_ways) const {
    for (const OsmId to : to_ways) {
      // If the way runs through the junction, the restriction is taken to mean both sides.
      for (const EdgeId exit : edges_onto(to, driven.back())) {
        const bool runs_on =
            graph_.road_of(driven.back()).way == to && exit != graph_.opposite(driven.back());
        if (!runs_on) found.emplace_back(driven).push_back(exit);
      }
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

bool is_well_formed(const Restriction& restriction) {
  return !restriction.from_ways.empty() && !restriction.to_ways.empty() &&
         (restriction.via_nodes.size() == 1 || !restriction.via_ways.empty());
}

}  // namespace

Bans resolve_restrictions(const std::vector<Restriction>& restrictions, RoadGraph& graph) {
  const Tracer tracer(restrictions, graph);
  Bans bans;
  const auto ban = [&](const Sequence& edges, Access access) {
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
      const auto [is_mandatory, access] = restriction.traits;
      for (const Sequence& edges : traced) is_mandatory ? order(edges, access) : ban(edges, access);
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
  return bans;
}

}  // namespace tideway::osm
