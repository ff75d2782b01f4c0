#include "engine/graph/connectivity.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>
#include <tbb/parallel_for.h>

namespace tideway {
namespace {

constexpr std::array passable{Access::open, Access::destination, Access::permit, Access::timed};

/// The strong components of the passages under some of the manoeuvres.
class Partition {
 public:
  Partition() = default;

  template <typename Filter>
  Partition(const Manoeuvres& manoeuvres, Filter allowed) : label_(manoeuvres.edge_of.size()) {
    std::vector<std::pair<std::uint32_t, std::uint32_t>> arcs;
    arcs.reserve(manoeuvres.list.size());
    for (const Manoeuvre& manoeuvre : manoeuvres.list) {
      if (allowed(manoeuvre)) arcs.emplace_back(manoeuvre.from.index(), manoeuvre.to.index());
    }
    using boost::no_property;
    const boost::compressed_sparse_row_graph<boost::directedS, no_property, no_property,
                                             no_property, std::uint32_t, std::uint32_t>
        graph(boost::edges_are_sorted, arcs.begin(), arcs.end(),
              static_cast<std::uint32_t>(label_.size()));
    size_.resize(boost::strong_components(
        graph, boost::make_iterator_property_map(label_.begin(), get(boost::vertex_index, graph))));
    for (const std::uint32_t label : label_) ++size_[label];
    // A ring road with one junction is a cycle all by itself, so it counts twice.
    for (const auto& [from, to] : arcs) {
      if (from == to) ++size_[label(PassageId(from))];
    }
  }

  std::size_t count() const { return size_.size(); }
  std::uint32_t label(PassageId passage) const { return label_[passage]; }
  std::uint32_t size_around(PassageId passage) const { return size_[label_[passage]]; }
  bool joins(PassageId a, PassageId b) const { return label_[a] == label_[b]; }

  /// By label. A passage that lies on no cycle belongs to no component.
  std::vector<ComponentId> rank_by_size() const {
    std::vector<std::uint32_t> labels;
    for (std::uint32_t label = 0; label < count(); ++label) {
      if (size_[label] > 1) labels.push_back(label);
    }
    std::ranges::stable_sort(labels, std::greater(), [&](std::uint32_t k) { return size_[k]; });
    std::vector<ComponentId> ranks(count());
    for (std::size_t rank = 0; rank < labels.size(); ++rank)
      ranks[labels[rank]] = ComponentId(rank);
    return ranks;
  }

 private:
  IdVector<PassageId, std::uint32_t> label_;
  std::vector<std::uint32_t> size_;
};

using Partitions = std::array<Partition, passable.size()>;

Access access_needed(const Manoeuvre& manoeuvre, const Manoeuvres& all, const RoadGraph& graph) {
  return std::max({manoeuvre.access, graph.edges[all.edge_of[manoeuvre.from]].access,
                   graph.edges[all.edge_of[manoeuvre.to]].access});
}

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

void drop_needless_u_turns(Manoeuvres& manoeuvres, const RoadGraph& graph) {
  const auto is_u_turn = [&](const Manoeuvre& manoeuvre) {
    return graph.opposite(manoeuvres.edge_of[manoeuvre.from]) == manoeuvres.edge_of[manoeuvre.to];
  };
  const Partition onwards(manoeuvres, [&](const Manoeuvre& manoeuvre) {
    return !is_u_turn(manoeuvre) && access_needed(manoeuvre, manoeuvres, graph) == Access::open;
  });
  std::erase_if(manoeuvres.list, [&](const Manoeuvre& manoeuvre) {
    return is_u_turn(manoeuvre) && onwards.joins(manoeuvre.from, manoeuvre.to);
  });
}

Connectivity find_connectivity(const Manoeuvres& manoeuvres, const RoadGraph& graph,
                               const Closures& closures) {
  Partitions partitions;
  tbb::parallel_for(std::size_t{0}, passable.size(), [&](std::size_t level) {
    partitions[level] = Partition(manoeuvres, [&](const Manoeuvre& manoeuvre) {
      return access_needed(manoeuvre, manoeuvres, graph) <= passable[level];
    });
  });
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
  if (!closures.empty()) connect_closed_edges(result, manoeuvres, graph, closures);
  return result;
}

}  // namespace tideway
