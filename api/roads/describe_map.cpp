#include "api/roads/describe_map.hpp"

#include <algorithm>

#include "base/core/description.hpp"
#include "base/core/text.hpp"
#include "engine/address/describe_addresses.hpp"

namespace tideway {

std::string describe_map(const RoadGraph& graph) {
  const MapFacts& facts = graph.facts;
  Metres length = 0;
  for (const Road& road : graph.roads) length += road.length;
  const auto main_edges =
      std::ranges::count(graph.search.connections, main_component, &Connection::leads_to);

  Description map;
  map.line("Profile", "{}", facts.profile);
  map.line("Roads", "{:.1f} km, {}, {}", length / 1000, counted(graph.junction_count(), "junction"),
           counted(graph.edges.size(), "edge"));
  map.line("Main network", "{:.1f} % of the edges", 100.0 * main_edges / graph.edges.size());
  map.line("Turns", "{}, under {}", with_thousands(graph.turns.size()),
           counted(facts.turn_restrictions, "restriction"));
  map.line("Addresses", "{}", describe_addresses(graph.addresses));
  map.line("Extent", "{}", to_string(facts.bounds));
  map.line("Time zone", "{}{}", facts.zone.name(),
           facts.zone_is_guessed
               ? fmt::format(" (guessed{}; state it with ⟦timezone⟧)", doubt_about_zone(facts))
               : "");
  map.line("Driving side", "{} ({})", to_string(facts.driving_side), facts.driving_side_basis);
  map.line("Map identity", "{:016x}", graph.identity);
  if (!facts.skipped.empty()) map.text += "Skipped\n";
  for (const auto& [reason, count] : facts.skipped) {
    map.text += fmt::format("{:>12}  {}\n", with_thousands(count), reason);
  }
  return map.text;
}

}  // namespace tideway
