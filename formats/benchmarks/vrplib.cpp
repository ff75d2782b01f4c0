#include <algorithm>
#include <array>
#include <map>

#include "base/core/text.hpp"
#include "formats/benchmarks/readers.hpp"

namespace tideway::planning {
namespace {

constexpr auto keywords = std::to_array<std::string_view>({"NAME",
                                                           "COMMENT",
                                                           "TYPE",
                                                           "DIMENSION",
                                                           "VEHICLES",
                                                           "CAPACITY",
                                                           "DISTANCE",
                                                           "SERVICE_TIME",
                                                           "VEHICLES_MAX_DURATION",
                                                           "VEHICLES_MAX_DISTANCE",
                                                           "VEHICLES_MAX_RELOADS",
                                                           "EDGE_WEIGHT_TYPE",
                                                           "EDGE_WEIGHT_FORMAT",
                                                           "NODE_COORD_TYPE",
                                                           "DISPLAY_DATA_TYPE",
                                                           "DISPLAY_DATA_SECTION",
                                                           "NODE_COORD_SECTION",
                                                           "EDGE_WEIGHT_SECTION",
                                                           "DEMAND_SECTION",
                                                           "SERVICE_TIME_SECTION",
                                                           "TIME_WINDOW_SECTION",
                                                           "RELEASE_TIME_SECTION",
                                                           "DEPOT_SECTION",
                                                           "CAPACITY_SECTION",
                                                           "VEHICLES_DEPOT_SECTION",
                                                           "VEHICLES_FIXED_COST_SECTION",
                                                           "VEHICLES_UNIT_DISTANCE_COST_SECTION",
                                                           "VEHICLES_ALLOWED_CLIENTS_SECTION",
                                                           "VEHICLES_RELOAD_DEPOT_SECTION",
                                                           "EOF"});

/// The mixed-fleet set states its costs in hundredths.
constexpr double hfvrp_cost_unit = 0.01;

std::string_view keyword_of(const TextLine& line) {
  return line.words.front().substr(0, line.words.front().find(':'));
}

/// The keywords of a file, each with its value or its rows.
class Sections {
 public:
  explicit Sections(const TextLines& lines) : lines_(lines) {
    Entry* current = nullptr;
    for (const TextLine& line : lines) {
      if (line.starts_with_number()) {
        if (current == nullptr) line.fail("numbers outside a section");
        current->rows.push_back(&line);
        continue;
      }
      const std::string_view keyword = keyword_of(line);
      if (std::ranges::count(keywords, keyword) == 0) {
        line.fail(fmt::format("{:.40} is not supported; the nearest keyword is {}", keyword,
                              nearest_name(keyword, keywords)));
      }
      const auto [entry, is_new] = entries_.try_emplace(keyword, Entry{&line});
      if (!is_new && keyword != "COMMENT") line.fail(fmt::format("{} is given twice", keyword));
      current = keyword.ends_with("_SECTION") ? &entry->second : nullptr;
    }
  }

  bool has(std::string_view keyword) const { return entries_.contains(keyword); }
  void require(std::string_view keyword) const { entry(keyword); }
  TextLine value(std::string_view keyword) const { return entry(keyword).head->value(); }
  const std::vector<const TextLine*>& rows(std::string_view keyword) const {
    return entry(keyword).rows;
  }

  double number_or(std::string_view keyword, double otherwise) const {
    if (!has(keyword)) return otherwise;
    value(keyword).expect_words(1, keyword);
    return value(keyword).non_negative(0);
  }

  /// Gives each item its row, if the section is there. Rows are numbered from 1 and hold `width`
  /// more numbers, or any if that is 0.
  template <typename Item>
  void fill(std::string_view keyword, std::vector<Item>& items, std::size_t width,
            const auto& read) const {
    if (!has(keyword)) return;
    if (rows(keyword).size() != items.size()) {
      entry(keyword).head->fail(fmt::format("{} has {}, not {}", keyword,
                                            counted(rows(keyword).size(), "row"), items.size()));
    }
    for (std::size_t k = 0; k < items.size(); ++k) {
      const TextLine& row = *rows(keyword)[k];
      if (width > 0) row.expect_words(width + 1, keyword);
      row.whole(0, k + 1, k + 1);
      read(items[k], row);
    }
  }

 private:
  struct Entry {
    const TextLine* head;
    std::vector<const TextLine*> rows;
  };

  const Entry& entry(std::string_view keyword) const {
    const auto found = entries_.find(keyword);
    if (found == entries_.end()) throw InputError("{}: {} is missing", lines_.file(), keyword);
    return found->second;
  }

  const TextLines& lines_;
  std::map<std::string_view, Entry> entries_;
};

std::vector<Metres> explicit_distances(const Sections& sections, std::size_t size) {
  std::vector<double> weights;
  for (const TextLine* row : sections.rows("EDGE_WEIGHT_SECTION")) {
    for (std::size_t k = 0; k < row->words.size(); ++k) weights.push_back(row->non_negative(k));
  }
  const TextLine format = sections.value("EDGE_WEIGHT_FORMAT");
  const bool is_full = format.text() == "FULL_MATRIX";
  if (!is_full && format.text() != "LOWER_ROW") format.fail("use FULL_MATRIX or LOWER_ROW");
  if (weights.size() != (is_full ? size * size : size * (size - 1) / 2)) {
    format.fail(fmt::format("{} do not fill the matrix", counted(weights.size(), "weight")));
  }
  if (is_full) return weights;
  std::vector<Metres> distances(size * size);
  auto weight = weights.begin();
  for (std::size_t a = 1; a < size; ++a) {
    for (std::size_t b = 0; b < a; ++b)
      distances[a * size + b] = distances[b * size + a] = *weight++;
  }
  return distances;
}

void read_nodes(const Sections& sections, Benchmark& benchmark) {
  using Row = const TextLine&;
  std::vector<Benchmark::Node>& nodes = benchmark.nodes;
  nodes.resize(sections.value("DIMENSION").whole(0, 1, most::places),
               {.service = sections.number_or("SERVICE_TIME", 0)});
  const TextLine type = sections.value("EDGE_WEIGHT_TYPE");
  if (type.text() == "EXPLICIT") {
    benchmark.distances = explicit_distances(sections, nodes.size());
  } else if (type.text() != "EUC_2D") {
    type.fail("use EUC_2D or EXPLICIT");
  } else {
    sections.require("NODE_COORD_SECTION");
  }
  sections.require("DEMAND_SECTION");
  sections.fill("NODE_COORD_SECTION", nodes, 2, [](Benchmark::Node& node, Row row) {
    node.x = row.real(1);
    node.y = row.real(2);
  });
  sections.fill("DEMAND_SECTION", nodes, 1,
                [](Benchmark::Node& node, Row row) { node.demand = row.non_negative(1); });
  sections.fill("SERVICE_TIME_SECTION", nodes, 1,
                [](Benchmark::Node& node, Row row) { node.service = row.non_negative(1); });
  sections.fill("TIME_WINDOW_SECTION", nodes, 2,
                [](Benchmark::Node& node, Row row) { node.window = row.window(1); });
  sections.fill("RELEASE_TIME_SECTION", nodes, 1,
                [](Benchmark::Node& node, Row row) { node.release = row.real(1); });
  if (!sections.has("DEPOT_SECTION")) {
    nodes.front().is_depot = true;
    return;
  }
  for (const TextLine* row : sections.rows("DEPOT_SECTION")) {
    if (row->text() != "-1") nodes[row->whole(0, 1, nodes.size()) - 1].is_depot = true;
  }
}

void read_vehicles(const Sections& sections, Benchmark& benchmark) {
  using Row = const TextLine&;
  std::vector<Benchmark::Node>& nodes = benchmark.nodes;
  const auto depot = std::ranges::find(nodes, true, &Benchmark::Node::is_depot);
  if (depot == nodes.end()) sections.value("DEPOT_SECTION").fail("no depot is named");
  if (!sections.has("CAPACITY_SECTION")) sections.require("CAPACITY");
  benchmark.add_vehicles(sections.has("VEHICLES")
                             ? sections.value("VEHICLES").whole(0, 1, most::vehicles)
                             : nodes.size(),
                         sections.number_or("CAPACITY", 0), depot - nodes.begin());

  std::vector<Vehicle>& fleet = benchmark.vehicles;
  const Seconds max_duty = std::min(sections.number_or("DISTANCE", unlimited),
                                    sections.number_or("VEHICLES_MAX_DURATION", unlimited));
  const Metres max_distance = sections.number_or("VEHICLES_MAX_DISTANCE", unlimited);
  for (Vehicle& vehicle : fleet) {
    vehicle.max_duty = max_duty;
    vehicle.max_distance = max_distance;
  }
  const auto depot_in = [&](Row row) {
    const std::size_t index = row.whole(1, 1, nodes.size()) - 1;
    if (!nodes[index].is_depot) row.fail(fmt::format("node {} is not a depot", index + 1));
    return PlaceId(index);
  };
  const bool is_hfvrp = sections.has("TYPE") && sections.value("TYPE").text() == "HFVRP";
  const double unit = is_hfvrp ? hfvrp_cost_unit : 1;
  const auto trips =
      static_cast<std::size_t>(1 + sections.number_or("VEHICLES_MAX_RELOADS", unlimited));
  sections.fill("CAPACITY_SECTION", fleet, 1,
                [](Vehicle& vehicle, Row row) { vehicle.capacity = {row.non_negative(1)}; });
  sections.fill("VEHICLES_DEPOT_SECTION", fleet, 1,
                [&](Vehicle& vehicle, Row row) { vehicle.start = vehicle.end = depot_in(row); });
  sections.fill("VEHICLES_RELOAD_DEPOT_SECTION", fleet, 1, [&](Vehicle& vehicle, Row row) {
    vehicle.reload = {.place = depot_in(row), .max_trips = trips};
  });
  sections.fill("VEHICLES_FIXED_COST_SECTION", fleet, 1, [&](Vehicle& vehicle, Row row) {
    vehicle.costs.fixed = unit * row.non_negative(1);
  });
  sections.fill("VEHICLES_UNIT_DISTANCE_COST_SECTION", fleet, 1, [&](Vehicle& vehicle, Row row) {
    vehicle.costs.per_metre = unit * row.non_negative(1);
  });
  sections.fill("VEHICLES_ALLOWED_CLIENTS_SECTION", fleet, 0, [&](Vehicle& vehicle, Row row) {
    for (std::size_t k = 1; k < row.words.size(); ++k) {
      vehicle.skills.push_back(row.whole(k, 1, nodes.size()) - 1);
    }
    std::ranges::sort(vehicle.skills);
  });
  for (Benchmark::Node& node : nodes) {
    node.is_restricted = sections.has("VEHICLES_ALLOWED_CLIENTS_SECTION");
  }
}

}  // namespace

bool is_vrplib(const TextLines& lines) {
  return std::ranges::any_of(lines,
                             [](const TextLine& line) { return keyword_of(line) == "DIMENSION"; });
}

Benchmark read_vrplib(const TextLines& lines) {
  const Sections sections(lines);
  Benchmark benchmark{.file = lines.file()};
  read_nodes(sections, benchmark);
  read_vehicles(sections, benchmark);
  const bool has_costs = sections.has("VEHICLES_FIXED_COST_SECTION") ||
                         sections.has("VEHICLES_UNIT_DISTANCE_COST_SECTION");
  benchmark.customary_objective = {has_costs ? Measure::cost : Measure::distance};
  return benchmark;
}

}  // namespace tideway::planning
