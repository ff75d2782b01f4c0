#include <algorithm>

#include "api/problem/benchmarks/readers.hpp"
#include "api/problem/json/values.hpp"

// The JSON formats of Dabia et al. and of MAMUT, which share their arrays per node.

namespace tideway::planning {
namespace {

constexpr std::size_t most_profiles = 256;
constexpr std::size_t most_vertices = 10'000'000;

TimeRange range_of(const Json& pair) {
  const std::vector<Json> ends = pair.items(2);
  return checked_window(pair, ends[0].number(), ends[1].number());
}

/// `horizon` stands in for windows that are not given.
Benchmark read_nodes(const Json& root) {
  Benchmark benchmark{.file = root.place(), .customary_objective = {Measure::duration}};
  const std::vector<Json> demands = root["demands"].items();
  if (demands.empty() || demands.size() > most_benchmark_nodes) {
    root["demands"].fail(fmt::format("must have from 1 to {} nodes", most_benchmark_nodes));
  }
  const std::vector<Json> services = root["service_times"].items(demands.size());
  const std::optional<Json> given = present(root, "time_windows");
  const std::vector<Json> windows =
      given ? given->items(demands.size()) : std::vector(demands.size(), root["horizon"]);
  for (std::size_t k = 0; k < demands.size(); ++k) {
    benchmark.nodes.push_back({.demand = demands[k].non_negative(),
                               .service = services[k].non_negative(),
                               .window = range_of(windows[k])});
  }
  return benchmark;
}

std::size_t fleet_size(const Json& count) {
  if (count.natural() == 0) count.fail("must be at least 1");
  return index_below(count, most_benchmark_nodes + 1);
}

void require_rising(const Json& source, const std::vector<Seconds>& times) {
  if (std::ranges::adjacent_find(times, std::greater_equal()) != times.end()) {
    source.fail("must be in rising order");
  }
}

std::vector<double> speeds_of(const Json& row, std::size_t periods) {
  std::vector<double> speeds;
  for (const Json& speed : row.items(periods)) speeds.push_back(positive(speed));
  return speeds;
}

std::vector<SpeedProfile> profiles_of(const Json& periods, const Json& speeds) {
  std::vector<Seconds> changes;
  for (const Json& period : periods.items()) changes.push_back(range_of(period).end);
  if (changes.empty()) periods.fail("has no period");
  require_rising(periods, changes);
  changes.pop_back();
  std::vector<SpeedProfile> profiles;
  for (const Json& row : speeds.items()) {
    profiles.emplace_back(changes, speeds_of(row, changes.size() + 1));
  }
  if (profiles.size() > most_profiles) speeds.fail(fmt::format("has over {} rows", most_profiles));
  return profiles;
}

void read_categories(Benchmark& benchmark, const Json& root, const Json& sidecar) {
  const std::size_t size = benchmark.nodes.size();
  const std::vector<Json> points = root["coordinates"].items(size);
  for (std::size_t k = 0; k < size; ++k) {
    benchmark.nodes[k].x = points[k].items(2)[0].number();
    benchmark.nodes[k].y = points[k].items(2)[1].number();
  }
  benchmark.speeds = profiles_of(root["td"]["time_periods"], root["td"]["speeds"]);
  for (const Json& row : sidecar["categories"].items(size)) {
    if (row.string().size() != size) row.fail(fmt::format("must have {} digits", size));
    for (const char digit : row.string()) {
      if (digit < '0' || digit > '9' ||
          std::cmp_greater_equal(digit - '0', benchmark.speeds.size())) {
        row.fail(fmt::format("\"{}\" is not a row of td.speeds", digit));
      }
      benchmark.speeds_of_leg.push_back(digit - '0');
    }
  }
}

void read_roads(Benchmark& benchmark, const Json& sidecar) {
  using Vertex = SparseGraph::Vertex;
  const std::vector<Seconds> edges = sidecar["bin_edges"].numbers();
  if (edges.size() < 2) sidecar["bin_edges"].fail("must have at least 2 times");
  require_rising(sidecar["bin_edges"], edges);
  const std::size_t size = index_below(sidecar["num_vertices"], most_vertices);
  std::vector<SparseGraph::Road> roads;
  for (const Json& edge : sidecar["edges"].items()) {
    const std::vector<Json> parts = edge.items(4);
    roads.push_back({Vertex(index_below(parts[0], size)), Vertex(index_below(parts[1], size)),
                     parts[2].non_negative(), speeds_of(parts[3], edges.size() - 1)});
  }
  for (const Json& vertex : sidecar["node_vertices"].items(benchmark.nodes.size())) {
    benchmark.vertices.emplace_back(index_below(vertex, size));
  }
  benchmark.graph.emplace(size, std::vector(edges.begin() + 1, edges.end() - 1), std::move(roads));
}

}  // namespace

Benchmark read_dabia(const Json& root) {
  Benchmark benchmark = read_nodes(root);
  const std::size_t size = benchmark.nodes.size();
  benchmark.add_vehicles(fleet_size(root["vehicle_count"]), root["capacity"].non_negative(),
                         index_below(root["start_depot"], size));
  const std::size_t end = index_below(root["end_depot"], size);
  benchmark.nodes[end].is_depot = true;
  for (Vehicle& vehicle : benchmark.vehicles) vehicle.end = PlaceId(end);

  benchmark.distances = square_table(root["distances"], size);
  benchmark.speeds = profiles_of(root["speed_zones"], root["cluster_speeds"]);
  for (const Json& row : root["clusters"].items(size)) {
    for (const Json& cluster : row.items(size)) {
      benchmark.speeds_of_leg.push_back(index_below(cluster, benchmark.speeds.size()));
    }
  }
  return benchmark;
}

Benchmark read_mamut(const Json& root, const Path& folder) {
  Benchmark benchmark = read_nodes(root);
  const std::size_t size = benchmark.nodes.size();
  const std::optional<Json> fleet = present(root, "num_vehicles");
  benchmark.add_vehicles(fleet ? fleet_size(*fleet) : size, root["vehicle_capacity"].non_negative(),
                         index_below(root["depot"], size));
  const Json model = root["td"]["model"];
  const auto sidecar = [&](std::string_view key) {
    return JsonDocument::read(folder / root["td"][key].string());
  };
  if (model.string() == "igp-profile") {
    read_categories(benchmark, root, sidecar("categories_path").root());
  } else if (model.string() == "road-graph") {
    read_roads(benchmark, sidecar("graph_path").root());
  } else {
    model.fail(R"(must be "igp-profile" or "road-graph")");
  }
  return benchmark;
}

}  // namespace tideway::planning
