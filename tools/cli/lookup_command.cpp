#include <sstream>

#include "api/matrix/lookup.hpp"
#include "tools/cli/commands.hpp"
#include "tools/cli/console.hpp"
#include "tools/cli/network_options.hpp"

namespace tideway::cli {
namespace {

struct LookupArguments {
  Path matrix;
  Path queries;
  std::string at;
  Path output;
};

ExitStatus run_lookup(const LookupArguments& arguments) {
  if (arguments.queries.empty() && arguments.at.empty()) throw InputError("give --queries or --at");
  const MatrixFile matrix(arguments.matrix);
  std::ostringstream out;
  if (arguments.at.empty()) {
    require_ending(arguments.output, {".csv"});
    look_up_queries(matrix, arguments.queries, out, console());
  } else {
    const bool is_table = require_ending(arguments.output, {".csv", ".json"}) == ".csv";
    const Instant departure = time_argument("--at", arguments.at, matrix.facts().zone);
    (is_table ? write_layer_csv : write_layer_json)(matrix, departure, out);
  }
  deliver(arguments.output, out.view());
  tell(fmt::format("Times are under the traffic \"{}\".", matrix.facts().traffic));
  return ExitStatus::done;
}

}  // namespace

void add_lookup_command(Command program) {
  Command command =
      program.subcommand("lookup", "Read durations and distances from a matrix",
                         "tideway lookup day.matrix --at 2026-03-10T08:30 -o rush.json");
  LookupArguments& arguments = command.runs(run_lookup);
  command.option("matrix", "FILE", &arguments.matrix, "A .matrix").required();
  const Option queries = command.option("--queries", "FILE", &arguments.queries,
                                        "A table of from,to,depart, by stop id");
  command.option("--at", "TIME", &arguments.at, "Every pair at this departure").excludes(queries);
  command.option("-o,--output", "FILE", &arguments.output, ".csv; with --at also .json, for VROOM");
}

}  // namespace tideway::cli
