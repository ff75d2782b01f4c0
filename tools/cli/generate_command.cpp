#include <fmt/core.h>

#include "engine/base/text.hpp"
#include "tools/cli/commands.hpp"
#include "tools/cli/console.hpp"
#include "tools/generate/town.hpp"
#include "tools/generate/town_orders.hpp"

namespace tideway::cli {
namespace {

constexpr double largest_count = 1e6;

struct TownArguments {
  Path output;
  std::uint64_t edges = 4000;
  std::uint64_t seed = 1;
  Path orders;
  std::uint64_t order_count = 60;
  Path stops;
  std::uint64_t stop_count = 1000;
};

void tell_written(const Path& path, const std::string& contents) {
  tell(fmt::format("Wrote {}: {}", path.string(), contents));
}

ExitStatus run_town(const TownArguments& arguments) {
  const Town town = generate_town(arguments.edges, arguments.seed);
  write_osm(town.map, arguments.output);
  tell_written(arguments.output, "a town of " + counted(town.map.ways.size(), "way"));
  if (!arguments.orders.empty()) {
    write_file(arguments.orders, generate_orders(town, arguments.order_count, arguments.seed));
    tell_written(arguments.orders, counted(arguments.order_count, "order"));
  }
  if (!arguments.stops.empty()) {
    write_file(arguments.stops, generate_stops(town, arguments.stop_count, arguments.seed));
    tell_written(arguments.stops, counted(arguments.stop_count, "stop"));
  }
  return ExitStatus::done;
}

void add_town(Command generate) {
  Command town = generate.subcommand("town", "Make up a town, and things to do in it",
                                     "tideway generate town -o town.osm.pbf --orders orders.json");
  TownArguments& arguments = town.runs(run_town);
  town.option("-o,--output", "FILE", &arguments.output,
              "The map: .osm.pbf, .osm, .osm.gz or .osm.bz2")
      .required();
  town.option("--edges", "N", &arguments.edges, "About this many directed edges between junctions")
      .within(fewest_town_edges, most_town_edges)
      .show_default();
  town.option("--seed", "N", &arguments.seed, "The same seed gives the same files").show_default();
  const Option orders =
      town.option("--orders", "FILE", &arguments.orders, "Also write a day's orders as VROOM JSON");
  town.option("--order-count", "N", &arguments.order_count, "How many orders")
      .within(1, largest_count)
      .show_default()
      .needs(orders);
  const Option stops =
      town.option("--stops", "FILE", &arguments.stops, "Also write roadside stops as CSV");
  town.option("--stop-count", "N", &arguments.stop_count, "How many stops")
      .within(1, largest_count)
      .show_default()
      .needs(stops);
}

}  // namespace

void add_generate_command(Command program) {
  add_town(program.subcommand("generate", "Make seeded test inputs",
                              "tideway generate town -o town.osm.pbf"));
}

}  // namespace tideway::cli
