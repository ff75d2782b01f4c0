#include "api/roads/open_network.hpp"

#include "engine/graph/map_file.hpp"
#include "osm/import.hpp"
#include "osm/rules/profile.hpp"
#include "traffic/store/carried_model.hpp"

namespace tideway {
namespace {

ImportOptions import_options(const MapSource& source) {
  ImportOptions options{.profile = source.profile.value_or("car")};
  if (source.timezone) options.zone = Zone::named(*source.timezone);
  if (source.driving_side) {
    if (source.driving_side != "left" && source.driving_side != "right") {
      throw InputError(R"(the driving side "{}" is not left or right)", *source.driving_side);
    }
    options.driving_side = source.driving_side == "left" ? DrivingSide::left : DrivingSide::right;
  }
  return options;
}

void refuse_contradictions(const MapSource& source, const MapFacts& facts) {
  const auto require = [&](bool agrees, std::string_view option, std::string_view imported) {
    if (agrees) return;
    throw InputError("{}: was imported with {} {}; import the map again to change that",
                     source.path.string(), option, imported);
  };
  const std::string_view side = to_string(facts.driving_side);
  require(!source.profile || osm::load_profile(*source.profile).name == facts.profile, "⟦profile⟧",
          facts.profile);
  require(!source.timezone || source.timezone == facts.zone.name(), "⟦timezone⟧",
          facts.zone.name());
  require(!source.driving_side || source.driving_side == side, "⟦driving_side⟧", side);
}

TrafficModel open_traffic(const std::string& name, const RoadGraph& graph, const Monitor& monitor) {
  if (name == "typical") return typical_traffic(graph);
  if (name == "none") return free_flow_traffic(graph);
  return open_or_carry_model(name, graph, monitor);
}

Closures open_closures(const NetworkSource& source, const RoadGraph& graph,
                       const Monitor& monitor) {
  return source.closures.empty() ? Closures() : read_closures(source.closures, graph, monitor);
}

}  // namespace

RoadGraph open_graph(const MapSource& source) {
  if (!Container::kind_of(source.path) && ending_of(source.path) != ".map") {
    return import_osm(source.path, import_options(source));
  }
  RoadGraph graph = open_map(source.path);
  refuse_contradictions(source, graph.facts);
  if (source.timezone) graph.facts.zone_is_guessed = false;
  return graph;
}

std::vector<Path> files_of(const MapSource& source) {
  return {source.path, source.profile.value_or("")};
}

std::vector<Path> files_of(const NetworkSource& source) {
  std::vector<Path> files = files_of(source.map);
  files.insert(files.end(), {source.traffic, source.closures});
  return files;
}

Network open_network(const NetworkSource& source, const Monitor& monitor) {
  const RoadGraph graph = open_graph(source.map);
  return {graph, open_traffic(source.traffic, graph, monitor),
          open_closures(source, graph, monitor)};
}

Network reopen_network(Network network, const NetworkSource& source, const Monitor& monitor) {
  const RoadGraph& graph = network.graph;
  network.traffic = open_traffic(source.traffic, graph, monitor);
  const std::uint64_t closed_before = network.closures.identity();
  network.closures = open_closures(source, graph, monitor);
  if (network.closures.identity() == closed_before) return network;
  network.search =
      network.closures.empty() ? graph.search : build_search_graph(graph, network.closures);
  return network;
}

void warn_if_zone_is_guessed(const RoadGraph& graph, const Monitor& monitor) {
  if (!graph.facts.zone_is_guessed) return;
  monitor.warn(fmt::format("the map's time zone is guessed to be {}{}; state it with ⟦timezone⟧",
                           graph.facts.zone.name(), doubt_about_zone(graph.facts)));
}

void warn_if_zone_is_guessed(const Network& network, const Monitor& monitor) {
  if (network.traffic.name != "none") warn_if_zone_is_guessed(network.graph, monitor);
}

}  // namespace tideway
