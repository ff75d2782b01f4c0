#include "engine/guidance/road_names.hpp"

#include <algorithm>
#include <map>
#include <vector>

#include <fmt/format.h>

#include "base/core/text.hpp"

namespace tideway::guidance {
namespace {

constexpr std::size_t names_in_a_summary = 2;

/// Mappers write one number as "IP 1", "IP1" and "IP-1".
std::string plain_refs(const RoadGraph& graph, RoadId road) {
  std::string refs = lower_case(graph.ref(road));
  std::erase_if(refs, [](char letter) { return letter == ' ' || letter == '-'; });
  return refs;
}

bool share_a_ref(const RoadGraph& graph, RoadId a, RoadId b) {
  if (graph.ref(a).empty() || graph.ref(b).empty()) return false;
  const std::string of_a = plain_refs(graph, a);
  const std::string of_b = plain_refs(graph, b);
  const std::vector<std::string_view> refs = split(of_a, ';');
  return std::ranges::find_first_of(refs, split(of_b, ';')) != refs.end();
}

}  // namespace

std::string_view proper_name(const RoadGraph& graph, RoadId road) {
  return graph.name(road) == graph.ref(road) ? "" : graph.name(road);
}

bool are_one_road(const RoadGraph& graph, RoadId a, RoadId b) {
  return graph.roads[a].way == graph.roads[b].way ||
         (!graph.name(a).empty() && graph.name(a) == graph.name(b)) || share_a_ref(graph, a, b);
}

bool has_new_name(const RoadGraph& graph, RoadId told, RoadId next) {
  if (graph.name(next).empty() || graph.name(next) == graph.name(told)) return false;
  return !proper_name(graph, next).empty() || !share_a_ref(graph, told, next);
}

std::string summary_of(const Trip& trip, const RoadGraph& graph) {
  std::map<std::string_view, Metres> driven;
  std::vector<std::string_view> names;
  for (const Step& step : driven_steps(trip)) {
    const std::string_view name = graph.name(graph.edges[step.edge].road);
    if (name.empty()) continue;
    if (!driven.contains(name)) names.push_back(name);
    driven[name] += step.stretch.share() * graph.length(step.edge);
  }
  while (names.size() > names_in_a_summary) {
    names.erase(
        std::ranges::min_element(names, {}, [&](std::string_view name) { return driven[name]; }));
  }
  return fmt::format("{}", fmt::join(names, ", "));
}

}  // namespace tideway::guidance
