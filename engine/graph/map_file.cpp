#include "engine/graph/map_file.hpp"

#include "base/io/checksum.hpp"
#include "base/io/json.hpp"
#include "base/io/json_writer.hpp"
#include "engine/graph/verify_map.hpp"

namespace tideway {
namespace {

/// Calls `visit(name, array)` for the arrays that the import decides.
void for_each_source_array(auto& graph, auto&& visit) {
  visit("first_edge", graph.first_edge);
  visit("edges", graph.edges);
  visit("first_turn", graph.first_turn);
  visit("turns", graph.turns);
  visit("bans", graph.bans);
  visit("roads", graph.roads);
  visit("points", graph.points);
  visit("point_offsets", graph.point_offsets);
  visit("letters", graph.letters);
}

void for_each_array(auto& graph, auto&& visit) {
  for_each_source_array(graph, visit);
  visit("first_state", graph.search.first_state);
  visit("state_edges", graph.search.edge_of);
  visit("first_arc", graph.search.first_arc);
  visit("arcs", graph.search.arcs);
  visit("connections", graph.search.connections);
}

void for_each_address_array(auto& book, auto&& visit) {
  visit("address_letters", book.letters);
  visit("postal_areas", book.areas);
  visit("houses", book.houses);
  visit("number_lines", book.lines);
  visit("landmarks", book.landmarks);
  visit("localities", book.localities);
  visit("street_names", book.street_names);
}

void for_each_signpost_array(auto& signposts, auto&& visit) {
  visit("signposts", signposts.posts);
  visit("signpost_letters", signposts.letters);
}

std::string write_facts(const MapFacts& facts) {
  JsonWriter json;
  json.object([&] {
    json.field("profile", facts.profile)
        .field("zone", facts.zone.name())
        .field("zone_is_guessed", facts.zone_is_guessed)
        .field("drives_left", facts.driving_side == DrivingSide::left)
        .field("driving_side_basis", facts.driving_side_basis)
        .field("south_west", facts.bounds.south_west)
        .field("north_east", facts.bounds.north_east)
        .field("turn_restrictions", facts.turn_restrictions);
    if (!facts.rival_zone.empty()) json.field("rival_zone", facts.rival_zone);
    json.key("skipped").object([&] {
      for (const auto& [reason, count] : facts.skipped) json.field(reason, count);
    });
  });
  return json.text();
}

MapFacts read_facts(const Container& file) {
  const JsonDocument document(file.bytes("facts"), file.path().string());
  const Json json = document.root();
  MapFacts facts{
      .profile = std::string(json["profile"].string()),
      .zone = Zone::named(json["zone"].string()),
      .zone_is_guessed = json["zone_is_guessed"].boolean(),
      .driving_side = json["drives_left"].boolean() ? DrivingSide::left : DrivingSide::right,
      .driving_side_basis = std::string(json["driving_side_basis"].string()),
      .bounds = {json["south_west"].coordinate(), json["north_east"].coordinate()},
      .turn_restrictions = json["turn_restrictions"].natural()};
  if (const auto rival = json.find("rival_zone")) facts.rival_zone = rival->string();
  for (const auto& [reason, count] : json["skipped"].members()) {
    facts.skipped.emplace(reason, count.natural());
  }
  return facts;
}

}  // namespace

void save_map(const RoadGraph& graph, const Path& path) {
  ContainerWriter file(path, map_format);
  add_map(file, graph);
  const auto add = [&](const char* name, const auto& array) { file.add(name, array.values()); };
  if (graph.addresses.was_imported()) for_each_address_array(graph.addresses, add);
  if (graph.signposts.posts.size() > 0) for_each_signpost_array(graph.signposts, add);
  file.commit(graph.identity);
}

RoadGraph open_map(const Path& path) {
  const Container file(path, map_format);
  RoadGraph graph = map_in(file);
  const auto load = [&](const char* name, auto& array) { file.load(name, array); };
  if (file.has("houses")) {
    for_each_address_array(graph.addresses, load);
    verify_addresses(graph.addresses, file);
  }
  if (file.has("signposts")) {
    for_each_signpost_array(graph.signposts, load);
    verify_signposts(graph.signposts, file);
  }
  return graph;
}

void add_map(ContainerWriter& file, const RoadGraph& graph) {
  file.add_bytes("facts", write_facts(graph.facts));
  for_each_array(graph,
                 [&](const char* name, const auto& array) { file.add(name, array.values()); });
}

RoadGraph map_in(const Container& file) {
  RoadGraph graph{.facts = read_facts(file), .identity = file.map_identity()};
  for_each_array(graph, [&](const char* name, auto& array) { file.load(name, array); });
  verify_map(graph, file);
  return graph;
}

std::uint64_t identity_of(const RoadGraph& graph) {
  std::uint64_t sum =
      checksum(graph.facts.zone.name(), static_cast<std::uint64_t>(graph.facts.driving_side));
  for_each_source_array(graph, [&](const char*, const auto& array) {
    sum = checksum(bytes_of(array.values()), sum);
  });
  return sum;
}

}  // namespace tideway
