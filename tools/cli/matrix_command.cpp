#include "api/matrix/build_matrix.hpp"
#include "api/matrix/describe_matrix.hpp"
#include "api/matrix/stops.hpp"
#include "tools/cli/commands.hpp"
#include "tools/cli/console.hpp"
#include "tools/cli/network_options.hpp"

namespace tideway::cli {
namespace {

struct MatrixArguments {
  NetworkSource network;
  SnapOptions snapping;
  Path stops;
  Path targets;
  std::string start;
  std::string end;
  double tolerance = default_tolerance_percent;
  std::string shard = "1/1";
  Path output;
};

ExitStatus run_matrix(const MatrixArguments& arguments) {
  require_ending(arguments.output, {".matrix"});
  const SnapRules rules = arguments.snapping.rules();
  MatrixJob job{.origins = read_stops(arguments.stops, rules.side, console()),
                .tolerance_percent = arguments.tolerance,
                .snap_radius = rules.radius,
                .shard = Shard::parse(arguments.shard)};
  if (!arguments.targets.empty())
    job.targets = read_stops(arguments.targets, rules.side, console());
  const Network network = open_for_trips(arguments.network, console());
  const Zone& zone = network.graph.facts.zone;
  job.departures = {time_argument("--start", arguments.start, zone),
                    time_argument("--end", arguments.end, zone)};
  build_matrix(network, job, arguments.output, console());
  deliver({}, describe_matrix(MatrixFile(arguments.output)));
  return ExitStatus::done;
}

}  // namespace

void add_matrix_command(Command program) {
  Command command = program.subcommand(
      "matrix", "Store the travel times between stops as functions of the departure",
      "tideway matrix --map porto.map stops.csv --start 2026-03-10T07:00 --end 2026-03-10T19:00 -o "
      "day.matrix");
  MatrixArguments& arguments = command.runs(run_matrix);
  command.option("stops", "FILE", &arguments.stops, "A table of id,lon,lat").required();
  add_network_options(command, arguments.network).required();
  command.option("--start", "TIME", &arguments.start, "The first departure").required();
  command.option("--end", "TIME", &arguments.end, "The last departure").required();
  command.option("-o,--output", "FILE", &arguments.output, "The .matrix to write").required();
  command.option("--targets", "FILE", &arguments.targets, "Where trips end; the stops by default");
  command
      .option("--tolerance", "PERCENT", &arguments.tolerance,
              "Of a duration, or 3 s for each percent; 0 is exact, and slow")
      .within(tolerance_range)
      .show_default();
  command.option("--shard", "K/N", &arguments.shard,
                 "Only the Kth of N parts, for `tideway merge`");
  add_snap_options(command, arguments.snapping);
}

}  // namespace tideway::cli
