#include "tools/cli/commands.hpp"
#include "tools/cli/console.hpp"
#include "tools/cli/network_options.hpp"
#include "traffic/match/match_output.hpp"
#include "traffic/store/evidence_file.hpp"

namespace tideway::cli {
namespace {

struct MatchArguments {
  MapSource map;
  std::vector<std::string> traces;
  Path priors;
  Path output;
};

ExitStatus run_match(const MatchArguments& arguments) {
  const bool as_csv = require_ending(arguments.output, {".csv", ".geojson"}) == ".csv";
  const RoadGraph graph = open_graph(arguments.map);
  const Evidence priors =
      arguments.priors.empty() ? Evidence() : load_evidence(arguments.priors, graph, console());
  const std::vector<Path> traces(arguments.traces.begin(), arguments.traces.end());
  const MatchedFiles matched = match_files(traces, graph, priors.observations, console());
  deliver(arguments.output, (as_csv ? matches_as_csv : matches_as_geojson)(matched.tracks, graph));
  tell("Matching " + matched.fixes.describe() + ".");
  return ExitStatus::done;
}

}  // namespace

void add_match_command(Command program) {
  Command command = program.subcommand("match", "Find the roads that GPS traces drove",
                                       "tideway match --map porto.map drive.gpx -o drive.geojson");
  MatchArguments& arguments = command.runs(run_match);
  command.option("traces", "TRACES", &arguments.traces, "CSV or GPX files, or folders of them")
      .required();
  add_map_options(command, arguments.map).required();
  command.option("--priors", "FILE", &arguments.priors,
                 "A .traffic file: favour the turns that its traces took");
  command.option("-o,--output", "FILE", &arguments.output, ".csv or .geojson");
}

}  // namespace tideway::cli
