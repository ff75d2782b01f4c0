#include "engine/graph/connectivity.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <utility>

#include <boost/range/adaptor/reversed.hpp>

namespace tideway {
namespace {

/// For each component of the widest partition, a passage among its largest body of open roads.
std::vector<PassageId> find_hearts(const Partitions& partitions, IdRange<PassageId> passages) {
  const auto standing = [&](PassageId passage) {
    std::array<std::uint32_t, passable.size()> sizes{};
    std::ranges::transform(partitions, sizes.begin(),
                           [&](const Partition& each) { return each.size_around(passage); });
    return sizes;
  };
  std::vector<PassageId> hearts(partitions.back().count());
  for (const PassageId passage : passages) {
    PassageId& heart = hearts[partitions.back().label(passage)];
    if (!heart.valid() || standing(passage) > standing(heart)) heart = passage;
  }
  return hearts;
}

/// A passage that remembers a restriction is as restricted as its freest way out, so that a trip
/// can both end in it and leave by it.
void restrict_by_exits(IdVector<PassageId, Access>& access, const Manoeuvres& manoeuvres) {
  std::map<PassageId, Access> freest;
  for (const Manoeuvre& manoeuvre : boost::adaptors::reverse(manoeuvres.list)) {
    if (manoeuvre.from == plain_passage(manoeuvres.edge_of[manoeuvre.from])) break;
    Access& exit = freest.try_emplace(manoeuvre.from, manoeuvre.access).first->second;
    exit = std::min(exit, manoeuvre.access);
  }
  for (const auto& [passage, exit] : freest) access[passage] = std::max(access[passage], exit);
}

/// The open parts of closed edges lie on no cycle, so they take after their best neighbour.
void connect_closed_edges(Connectivity& result, const Manoeuvres& manoeuvres,
                          const RoadGraph& graph, const Closures& closures) {
  const auto is_closed = [&](EdgeId edge) { return closures.touches(graph.edges[edge].road); };
  const auto adopt = [&](PassageId passage, ComponentId& component, const Manoeuvre& manoeuvre,
                         const Connection& neighbour) {
    const Access access = std::max(access_needed(manoeuvre, manoeuvres, graph), neighbour.access);
    if (neighbour.leads_to.valid() &&
        std::pair(neighbour.leads_to, access) < std::pair(component, result.access[passage])) {
      component = neighbour.leads_to;
      result.access[passage] = access;
    }
  };
  for (const Manoeuvre& manoeuvre : manoeuvres.list) {
    const EdgeId from = manoeuvres.edge_of[manoeuvre.from];
    const EdgeId to = manoeuvres.edge_of[manoeuvre.to];
    auto& connections = result.connections;
    if (is_closed(to) && !is_closed(from)) {
      adopt(manoeuvre.to, connections[to].entered_from, manoeuvre, connections[from]);
    } else if (is_closed(from) && !is_closed(to)) {
      adopt(manoeuvre.from, connections[from].leads_to, manoeuvre, connections[to]);
    }
  }
}

}  // namespace

Connectivity find_connectivity(const Manoeuvres& manoeuvres, const Partitions& partitions,
                               const RoadGraph& graph, const Closures& closures) {
  const std::vector<PassageId> hearts = find_hearts(partitions, manoeuvres.edge_of.ids());
  const std::vector<ComponentId> components = partitions.back().rank_by_size();

  Connectivity result;
  result.connections.reserve(graph.edges.size());
  for (const Edge& edge : graph.edges) result.connections.add({.access = edge.access});
  for (const PassageId passage : manoeuvres.edge_of.ids()) {
    const std::uint32_t label = partitions.back().label(passage);
    const ComponentId component = components[label];
    if (!component.valid()) continue;
    const EdgeId edge = manoeuvres.edge_of[passage];
    std::size_t level = 0;
    while (!partitions[level].joins(passage, hearts[label])) ++level;
    const Access access = std::max(passable[level], graph.edges[edge].access);
    Connection& best = result.connections[edge];
    if (std::pair(component, access) < std::pair(best.leads_to, best.access)) {
      best = {component, component, access};
    }
  }
  for (const EdgeId edge : manoeuvres.edge_of) result.access.add(result.connections[edge].access);
  restrict_by_exits(result.access, manoeuvres);
  if (!closures.empty()) connect_closed_edges(result, manoeuvres, graph, closures);
  return result;
}

}  // namespace tideway
