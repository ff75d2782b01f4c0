#include "traffic/store/evidence_file.hpp"

#include <algorithm>
#include <cmath>

#include "base/core/input_limits.hpp"
#include "base/core/runs.hpp"
#include "base/core/text.hpp"
#include "base/io/json.hpp"
#include "base/io/json_writer.hpp"
#include "base/time/time_text.hpp"
#include "engine/graph/map_file.hpp"
#include "engine/traffic/traffic_file.hpp"
#include "traffic/store/change_zone.hpp"

namespace tideway {
namespace {

/// The vehicles' days have a section of their own, which version 1 lacks.
void add_trips(ContainerWriter& file, const std::string& prefix, std::span<const KnownTrip> trips) {
  std::vector<TripEnds> ends;
  std::vector<std::uint64_t> vehicle_days;
  for (const KnownTrip& trip : trips) {
    ends.push_back(TripEnds::of(trip));
    vehicle_days.push_back(trip.vehicle_day);
  }
  file.add<TripEnds>(prefix + "trips", ends);
  file.add<std::uint64_t>(prefix + "vehicles", vehicle_days);
}

std::vector<KnownTrip> trips_in(const Container& file, const std::string& prefix) {
  std::vector<KnownTrip> trips;
  if (!prefix.empty() && !file.has(prefix + "trips")) return trips;
  for (const auto& [from, to, instants] : file.values<TripEnds>(prefix + "trips")) {
    constexpr TimeRange years_of_gps{0, 1e12};
    file.require(from.on_earth() && to.on_earth() && years_of_gps.contains(instants.start) &&
                     years_of_gps.contains(instants.end) && instants.length() > 0,
                 prefix + "trips");
    trips.push_back({from, to, instants});
  }
  if (!file.has(prefix + "vehicles")) return trips;
  const auto vehicle_days = file.values<std::uint64_t>(prefix + "vehicles");
  file.require(vehicle_days.size() == trips.size(), prefix + "vehicles");
  for (std::size_t k = 0; k < trips.size(); ++k) trips[k].vehicle_day = vehicle_days[k];
  return trips;
}

void add_evidence(ContainerWriter& file, const Evidence& evidence, ShardLabel label,
                  const RoadGraph& graph) {
  JsonWriter json;
  json.object([&] {
    json.field("zone", graph.facts.zone.name());
    if (evidence.last_day) json.field("last_day", to_string(*evidence.last_day));
    if (label.shard.is_whole()) return;
    json.field("shard", fmt::format("{}/{}", label.shard.number, label.shard.count));
    json.field("job", label.job);
  });
  const EdgeReferences references = EdgeReferences::of(evidence, graph);
  file.add_bytes("history", json.text());
  add_holidays(file, evidence.holidays);
  file.add<std::uint64_t>("fingerprints", evidence.fingerprints);
  file.add<Observation>("observations", evidence.observations);
  add_trips(file, "", evidence.trips);
  file.add<Statement>("statements", evidence.statements);
  file.add<EdgeReference>("landmarks", references.edges);
  file.add<OsmId>("landmark_nodes", references.nodes);
  add_trips(file, "logged_", evidence.logged_trips);
  add_trips(file, "held_", evidence.held_out_trips);
  file.add<Observation>("held_passages", evidence.held_out_observations);
}

template <typename Value>
std::vector<Value> copy_of(const Container& file, std::string_view name) {
  const std::span<const Value> values = file.values<Value>(name);
  return {values.begin(), values.end()};
}

/// Checksums catch accidents. This keeps even a forged file from being read out of bounds.
void verify(const EvidenceFile& contents, const Container& file) {
  const Evidence& evidence = contents.evidence;
  const EdgeReferences& references = contents.references;
  const auto require = [&](const auto& items, std::string_view name, auto key, auto is_sound) {
    file.require(std::ranges::is_sorted(items, {}, key) && std::ranges::all_of(items, is_sound),
                 name);
  };
  constexpr std::uint64_t heaviest = std::uint64_t{1} << 53U;
  const auto is_known = [&](EdgeId edge) { return references.find(edge) != nullptr; };
  require(references.edges, "landmarks", &EdgeReference::edge, [&](const EdgeReference& reference) {
    return std::size_t{reference.first_node} + reference.node_count <= references.nodes.size() &&
           reference.length >= 0 && reference.length <= most::magnitude;
  });
  const auto is_sound_observation = [&](const Observation& seen) {
    return is_known(seen.edge) && (!seen.exit.valid() || is_known(seen.exit)) &&
           seen.slot.index() < slot_count && seen.moments.weight > 0 &&
           seen.moments.weight < heaviest && seen.moments.mean() <= most::link_seconds;
  };
  require(evidence.observations, "observations", &Observation::key, is_sound_observation);
  require(evidence.held_out_observations, "held_passages", &Observation::key, is_sound_observation);
  require(evidence.statements, "statements", &Statement::edge, [&](const Statement& said) {
    return is_known(said.edge) && said.share >= 0 && said.share <= 1 && said.variation >= 0 &&
           said.seconds_per_metre > 0 && std::isfinite(said.seconds_per_metre + said.variation);
  });
  file.require(std::ranges::is_sorted(evidence.fingerprints), "fingerprints");
}

std::size_t observed_edges(const Evidence& evidence) {
  std::size_t count = 0;
  for_each_run(std::span(evidence.observations), std::mem_fn(&Observation::edge),
               [&](auto) { ++count; });
  return count;
}

}  // namespace

EvidenceFile EvidenceFile::read(const Container& file) {
  const JsonDocument document(file.bytes("history"), file.path().string());
  const Json history = document.root();
  EvidenceFile contents{.evidence = {copy_of<Observation>(file, "observations"), trips_in(file, ""),
                                     copy_of<Statement>(file, "statements"), holidays_in(file),
                                     copy_of<std::uint64_t>(file, "fingerprints")},
                        .references = {copy_of<EdgeReference>(file, "landmarks"),
                                       copy_of<OsmId>(file, "landmark_nodes")},
                        .zone = std::string(history["zone"].string())};
  contents.evidence.logged_trips = trips_in(file, "logged_");
  contents.evidence.held_out_trips = trips_in(file, "held_");
  if (file.has("held_passages")) {
    contents.evidence.held_out_observations = copy_of<Observation>(file, "held_passages");
  }
  if (const auto day = history.find("last_day")) {
    contents.evidence.last_day = parse_date(day->string());
    file.require(contents.evidence.last_day.has_value(), "history");
  }
  if (const auto shard = history.find("shard")) {
    contents.label = {Shard::parse(shard->string()), history["job"].natural()};
  }
  verify(contents, file);
  return contents;
}

void save_traffic(const Path& path, const Evidence& evidence, const TrafficModel& model,
                  const RoadGraph& graph) {
  ContainerWriter file(path, traffic_format);
  add_model(file, model);
  add_evidence(file, evidence, {}, graph);
  file.commit(graph.identity);
}

void save_shard(const Path& path, const Evidence& evidence, ShardLabel label,
                const RoadGraph& graph) {
  ContainerWriter file(path, traffic_format);
  if (label.shard.number == 1) add_map(file, graph);
  add_evidence(file, evidence, label, graph);
  file.commit(graph.identity);
}

void require_fit(const EvidenceFile& contents, const Container& file, const RoadGraph& graph) {
  const std::vector<EdgeReference>& named = contents.references.edges;
  file.require(named.empty() || graph.edges.has(named.back().edge), "landmarks");
}

Evidence load_evidence(const Path& path, const RoadGraph& graph, const Monitor& monitor) {
  const Container file(path, traffic_format);
  require_model(file);
  EvidenceFile contents = EvidenceFile::read(file);
  if (file.map_identity() == graph.identity) {
    require_fit(contents, file, graph);
    return std::move(contents.evidence);
  }
  const std::size_t edges_before = observed_edges(contents.evidence);
  Evidence carried = carry_over(std::move(contents.evidence), contents.references, graph);
  std::erase_if(carried.logged_trips, [&](const KnownTrip& trip) {
    return !graph.facts.bounds.contains(trip.from) || !graph.facts.bounds.contains(trip.to);
  });
  if (carried.empty()) {
    throw InputError("{} shares no road with this map; was it learnt elsewhere?", path.string());
  }
  const std::size_t trips = carried.logged_trips.size();
  const std::size_t speeds = carried.statements.size();
  monitor.warn(
      fmt::format("{} was learnt on another map, or another import of it; carried {} over to {} of "
                  "this one{}{}",
                  path.string(), counted(edges_before, "observed edge"),
                  with_thousands(observed_edges(carried)),
                  speeds > 0 ? ", and " + counted(speeds, "stated speed") : "",
                  trips > 0 ? ", and " + counted(trips, "logged trip") : ""));
  if (contents.zone != graph.facts.zone.name()) {
    monitor.warn(fmt::format("{} was learnt in {}; {}", path.string(), contents.zone,
                             change_zone(carried, Zone::named(contents.zone), graph.facts.zone)));
  }
  return carried;
}

}  // namespace tideway
