#include "api/solve/algorithm_names.hpp"
#include "api/verbs/solve.hpp"
#include "base/core/text.hpp"
#include "tools/cli/commands.hpp"
#include "tools/cli/console.hpp"
#include "tools/cli/problem_options.hpp"

namespace tideway::cli {
namespace {

using namespace planning;

struct SolveArguments {
  ProblemArguments problem;
  std::string algorithm = "auto";
  bool no_diversification = false;
  /// All that needs no parsing.
  api::SolveRequest request;
};

ExitStatus run_solve(const SolveArguments& arguments) {
  api::SolveRequest request = arguments.request;
  request.source = arguments.problem.parsed();
  request.search.algorithm = algorithm_named(arguments.algorithm);
  request.search.threads = available_threads();
  request.search.diversifies = !arguments.no_diversification;
  request.on_read = catch_interrupt;
  const auto [json, summary] = api::solve(request, command_line());
  if (request.outputs.empty()) deliver({}, json);
  tell(trim(summary));
  return ExitStatus::done;
}

}  // namespace

void add_solve_command(Command program) {
  Command command = program.subcommand("solve", "Plan the routes of a fleet",
                                       "tideway solve orders.json --map porto.map -o plan.json");
  SolveArguments& arguments = command.runs(run_solve);
  api::SolveRequest& request = arguments.request;
  command
      .option("problem", "FILE", &arguments.problem.source.problem,
              "VROOM's JSON, a sheet of orders, or a benchmark; - for standard input")
      .required();
  const Option map = add_problem_options(command, arguments.problem);
  command
      .option("--matrix", "FILE", &arguments.problem.source.matrix,
              "A .matrix that has all the problem's stops")
      .needs(map);
  command.option("--algorithm", "NAME", &arguments.algorithm, "The method of search")
      .one_of(algorithm_names())
      .show_default();
  command
      .option("--time-limit", "SECONDS", &request.search.limits.time,
              "Of search; by default it suits the size. Ctrl-C writes the best plan so far")
      .within(time_limit_range);
  command.option("--iterations", "N", &request.search.limits.iterations,
                 "Stop after this many steps, which gives the same plan every time");
  command.option("--seed", "N", &request.search.seed, "Of the search's random choices")
      .show_default();
  command.flag("--no-diversification", &arguments.no_diversification,
               "Keep tabu search to the one objective");
  command.flag("-c,--choose-eta", &arguments.problem.source.options.choose_eta,
               "Plan mode: time the vehicles' steps as they are, and list what they break");
  command.flag("--geometry", &request.has_geometry,
               "Give each route its line, as an encoded polyline");
  command.flag("--compare-static", &request.compares_static,
               "Also plan on mean travel times, and show how that plan fares in the traffic");
  command.option("-o,--output", "FILE", &request.outputs,
                 ".json, .html, .csv, .xlsx, .geojson, .gpx or .sol; may be given several times");
}

}  // namespace tideway::cli
