#include <algorithm>
#include <set>

#include "base/core/text.hpp"
#include "formats/json/problem_reader.hpp"

namespace tideway::planning {
namespace {

/// The table that fixes a profile's size. The legacy "matrix" is a bare table of durations.
std::optional<Json> durations_in(const Json& tables) {
  if (tables.is_array()) return tables;
  const std::vector<Json> layers = items_of(tables, "layers");
  if (layers.empty()) return present(tables, "durations");
  if (present(tables, "durations")) tables.fail(R"(give "durations" or "layers", not both)");
  return layers.front()["durations"];
}

/// Checks every row, so that a long list cannot claim the memory of its square.
std::size_t side_of_square(const Json& table) {
  const std::vector<Json> rows = table.items();
  require_at_most(table, rows.size(), most::places, "place");
  for (const Json& row : rows) row.items(rows.size());
  return rows.size();
}

std::optional<Json> distances_in(const Json& tables) {
  return tables.is_object() ? present(tables, "distances") : std::nullopt;
}

bool has_distances(const Json& tables) {
  if (distances_in(tables)) return true;
  if (tables.is_array()) return false;
  const std::vector<Json> layers = items_of(tables, "layers");
  return !layers.empty() && std::ranges::all_of(layers, [](const Json& layer) {
    return distances_in(layer).has_value();
  });
}

/// Zeros if there is no table. A null cell counts for nothing: its duration rules the leg out.
std::vector<double> table_or_zeros(const std::optional<Json>& table, std::size_t size) {
  std::vector<double> cells = table ? square_table(*table, size) : std::vector(size * size, 0.0);
  std::ranges::replace(cells, never, 0.0);
  return cells;
}

std::vector<Seconds> table_of_durations(const Json& table, std::size_t size) {
  std::vector<Seconds> cells = square_table(table, size);
  std::ranges::replace_if(
      cells, [](Seconds cell) { return cell >= first_never; }, never);
  return cells;
}

bool needs_distances(const Vehicle& vehicle, const Objective& objective) {
  const Costs& costs = vehicle.costs;
  return vehicle.max_distance < unlimited || costs.per_metre > 0 || !costs.tiers.empty() ||
         costs.fuel || std::ranges::count(objective, Measure::distance) > 0;
}

struct Layer {
  Seconds at;
  std::vector<Seconds> durations;
  std::vector<Metres> distances;
};

/// Counts in `raised` the durations that had to grow so that leaving later never arrives earlier.
Leg leg_through(const std::vector<Layer>& layers, std::size_t cell, std::size_t& raised) {
  std::vector<Breakpoint> points;
  for (const Layer& layer : layers) {
    if (layer.durations[cell] == never) return {};
    Seconds arrival = layer.at + layer.durations[cell];
    if (!points.empty() && arrival < points.back().arrival) {
      arrival = points.back().arrival;
      ++raised;
    }
    points.push_back({layer.at, arrival, layer.distances[cell]});
  }
  return Leg(std::move(points));
}

}  // namespace

void ProblemReader::find_tables() {
  if (const auto matrices = present(root_, "matrices")) {
    for (const auto& [profile, tables] : matrices->members()) {
      keys_.check(tables, {"durations", "distances", "costs", "layers"});
      if (distances_in(tables) && !durations_in(tables)) {
        tables.fail(R"("distances" need "durations" beside them)");
      }
      if (durations_in(tables) || present(tables, "costs")) tables_.emplace(profile, tables);
    }
  } else if (const auto legacy = present(root_, "matrix")) {
    legacy->items();
    tables_.emplace("car", *legacy);
  }
  for (const auto& [profile, tables] : tables_) {
    const std::optional<Json> durations = durations_in(tables);
    const std::size_t size = side_of_square(durations ? *durations : tables["costs"]);
    table_size_ = profile == tables_.begin()->first ? size : std::min(size, table_size_);
  }
  instance_.has_location_indices = !tables_.empty();
  instance_.coordinates.resize(table_size_);
}

void ProblemReader::read_matrices() {
  instance_.roads.resize(instance_.profiles.size());
  for (const std::string& profile : instance_.profiles) {
    const auto tables = tables_.find(profile);
    instance_.matrices.push_back(tables == tables_.end() ? TravelMatrix()
                                                         : matrix_of(tables->second));
  }
  const auto is_untimed = [&](const std::string& profile) { return !tables_.contains(profile); };
  const auto untimed = std::ranges::find_if(instance_.profiles, is_untimed);
  for (const auto& [profile, tables] : tables_) {
    if (untimed == instance_.profiles.end() || std::ranges::count(instance_.profiles, profile) > 0)
      continue;
    monitor_.warn(fmt::format(
        R"({0}: is not used, since no vehicle has the profile "{1}"; for the vehicles of )"
        R"(profile "{2}", give the tables under "matrices" and "{2}")",
        tables.place(), profile, *untimed));
  }
  std::set<std::size_t> unmeasured;
  for (const VehicleId id : problem_.vehicles.ids()) {
    const Vehicle& vehicle = problem_.vehicles[id];
    if (instance_.lacks_travel(vehicle.profile)) continue;
    const Json& tables = tables_.at(instance_.profiles[vehicle.profile]);
    if (has_distances(tables)) continue;
    if (!needs_distances(vehicle, problem_.objective)) {
      unmeasured.insert(vehicle.profile);
      continue;
    }
    const std::string fault =
        fmt::format(R"(has no "distances", which the objective or the costs or limits of {} need)",
                    instance_.name_of(id));
    if (std::ranges::none_of(instance_.coordinates, &std::optional<Coordinate>::has_value)) {
      tables.fail(fault);
    }
    instance_.missing_distances.try_emplace(
        vehicle.profile,
        fmt::format("{}: {}; add them, or give a map with ⟦map⟧", tables.place(), fault));
  }
  instance_.has_distances = std::ranges::all_of(unmeasured, [&](std::size_t profile) {
    return instance_.missing_distances.contains(profile);
  });
}

TravelMatrix ProblemReader::matrix_of(const Json& tables) {
  TravelMatrix matrix;
  std::size_t size = table_size_;
  if (const auto durations = durations_in(tables)) {
    size = durations->items().size();
    matrix = tables.is_object() && !present(tables, "durations")
                 ? layered_matrix(tables, size)
                 : TravelMatrix::constant(size, table_of_durations(*durations, size),
                                          table_or_zeros(distances_in(tables), size));
  }
  if (tables.is_object() && present(tables, "costs")) {
    matrix.set_costs(size, table_or_zeros(tables["costs"], size));
  }
  return matrix;
}

TravelMatrix ProblemReader::layered_matrix(const Json& tables, std::size_t size) {
  std::vector<Layer> layers;
  for (const Json& json : tables["layers"].items()) {
    keys_.check(json, {"at", "durations", "distances"});
    const Seconds at = times_.time(json["at"]);
    if (!layers.empty() && at <= layers.back().at)
      json["at"].fail("must be after the layer before");
    const std::optional<Json> distances = distances_in(distances_in(json) ? json : tables);
    layers.push_back(
        {at, table_of_durations(json["durations"], size), table_or_zeros(distances, size)});
  }
  std::size_t raised = 0;
  std::vector<LegRow> rows;
  std::vector<Leg> legs(size);
  for (std::size_t from = 0; from < size; ++from) {
    for (std::size_t to = 0; to < size; ++to)
      legs[to] = leg_through(layers, from * size + to, raised);
    rows.emplace_back(legs);
  }
  if (raised > 0) {
    monitor_.warn(fmt::format("{}: {} raised, so that leaving later never arrives earlier",
                              tables["layers"].place(), counted(raised, "duration")));
  }
  return TravelMatrix::piecewise(std::move(rows));
}

}  // namespace tideway::planning
