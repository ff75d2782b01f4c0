#include "api/roads/describe_map.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "engine/base/text.hpp"

namespace tideway {

std::string describe_map(const RoadGraph& graph) {
  const MapFacts& facts = graph.facts;
  Metres length = 0;
  for (const Road& road : graph.roads) length += road.length;
  const auto main_edges =
      std::ranges::count(graph.search.connections, main_component, &Connection::leads_to);

  std::string text;
  const auto line = [&](std::string_view label, const std::string& value) {
    text += fmt::format("{:<14}{}\n", label, value);
  };
  line("Profile", facts.profile);
  line("Roads",
       fmt::format("{:.1f} km, {}, {}", length / 1000, counted(graph.junction_count(), "junction"),
                   counted(graph.edges.size(), "edge")));
  line("Main network",
       fmt::format("{:.1f} % of the edges", 100.0 * main_edges / graph.edges.size()));
  line("Turns", fmt::format("{}, under {}", with_thousands(graph.turns.size()),
                            counted(facts.turn_restrictions, "restriction")));
  line("Extent", to_string(facts.bounds));
  line("Time zone",
       facts.zone.name() + (facts.zone_is_guessed ? " (guessed; see --timezone)" : ""));
  line("Driving side",
       fmt::format("{} ({})", facts.driving_side == DrivingSide::left ? "left" : "right",
                   facts.driving_side_basis));
  line("Identity", fmt::format("{:016x}", graph.identity));
  if (!facts.skipped.empty()) text += "Skipped\n";
  for (const auto& [reason, count] : facts.skipped) {
    text += fmt::format("{:>12}  {}\n", with_thousands(count), reason);
  }
  return text;
}

}  // namespace tideway
