#include "engine/graph/search_graph.hpp"

#include <algorithm>
#include <cassert>
#include <numeric>
#include <optional>

#include "engine/graph/connectivity.hpp"

namespace tideway {
namespace {

/// A restricted passage has a state for each phase. An open one has only the first.
enum class Phase : std::uint8_t { leaving, arriving };

/// Access may fall while leaving and rise while arriving, so restricted roads are no shortcut.
std::optional<Phase> phase_after(Phase phase, Access from, Access turn, Access to) {
  if (phase == Phase::leaving && to <= from && turn <= from) return Phase::leaving;
  if ((phase == Phase::leaving || from <= to) && turn <= to) return Phase::arriving;
  return std::nullopt;
}

std::size_t phase_count(Access access) { return access == Access::open ? 1 : 2; }

StateId in_phase(StateId first, Phase phase) {
  return phase == Phase::leaving ? first : first.next();
}

/// By edge, the plain passage first.
std::vector<PassageId> in_edge_order(const Manoeuvres& manoeuvres, std::size_t edge_count) {
  std::vector<PassageId> passages;
  for (const PassageId passage : manoeuvres.edge_of.ids()) passages.push_back(passage);
  const auto edge_of = [&](PassageId passage) { return manoeuvres.edge_of[passage]; };
  const auto plain_end = passages.begin() + static_cast<std::ptrdiff_t>(edge_count);
  std::ranges::stable_sort(plain_end, passages.end(), {}, edge_of);
  std::ranges::inplace_merge(passages, plain_end, {}, edge_of);
  return passages;
}

/// Where each passage's manoeuvres start in the list, and where the last one's end.
std::vector<std::uint32_t> starts_by_passage(const Manoeuvres& manoeuvres) {
  assert(std::ranges::is_sorted(manoeuvres.list, {}, &Manoeuvre::from));
  std::vector<std::uint32_t> starts(manoeuvres.edge_of.size() + 1, 0);
  for (const Manoeuvre& manoeuvre : manoeuvres.list) ++starts[manoeuvre.from.index() + 1];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  return starts;
}

}  // namespace

SearchGraph build_search_graph(const RoadGraph& graph, const Closures& closures) {
  Manoeuvres manoeuvres = unfold_restrictions(graph, closures);
  const Partitions partitions = drop_needless_turns(manoeuvres, graph);
  Connectivity connectivity = find_connectivity(manoeuvres, partitions, graph, closures);
  const IdVector<PassageId, Access>& access = connectivity.access;
  const std::vector<PassageId> passages = in_edge_order(manoeuvres, graph.edges.size());

  IdVector<EdgeId, StateId> first_state;
  IdVector<StateId, EdgeId> edge_of;
  IdVector<PassageId, StateId> state_of(passages.size());
  for (const PassageId passage : passages) {
    const EdgeId edge = manoeuvres.edge_of[passage];
    state_of[passage] = edge_of.next_id();
    if (passage == plain_passage(edge)) first_state.add(edge_of.next_id());
    edge_of.insert(edge_of.end(), phase_count(access[passage]), edge);
  }
  first_state.add(edge_of.next_id());

  IdVector<StateId, ArcId> first_arc;
  IdVector<ArcId, Arc> arcs;
  arcs.reserve(manoeuvres.list.size());
  const std::vector<std::uint32_t> first_manoeuvre = starts_by_passage(manoeuvres);
  for (const PassageId passage : passages) {
    const std::span onward(manoeuvres.list.data() + first_manoeuvre[passage.index()],
                           manoeuvres.list.data() + first_manoeuvre[passage.index() + 1]);
    for (std::size_t phase = 0; phase < phase_count(access[passage]); ++phase) {
      first_arc.add(arcs.next_id());
      for (const Manoeuvre& next : onward) {
        if (const auto after = phase_after(static_cast<Phase>(phase), access[passage], next.access,
                                           access[next.to])) {
          arcs.add({in_phase(state_of[next.to], *after), next.turn});
        }
      }
    }
  }
  first_arc.add(arcs.next_id());

  return {std::move(first_state), std::move(edge_of), std::move(first_arc), std::move(arcs),
          std::move(connectivity.connections)};
}

}  // namespace tideway
