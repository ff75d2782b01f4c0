#include "api/merge.hpp"
#include "tools/cli/commands.hpp"
#include "tools/cli/console.hpp"

namespace tideway::cli {
namespace {

struct MergeArguments {
  std::vector<std::string> parts;
  Path output;
};

ExitStatus run_merge(const MergeArguments& arguments) {
  const std::vector<Path> parts(arguments.parts.begin(), arguments.parts.end());
  deliver({}, merge_shards(parts, arguments.output, console()));
  return ExitStatus::done;
}

}  // namespace

void add_merge_command(Command program) {
  Command command = program.subcommand("merge", "Join the shards of a matrix or of a traffic model",
                                       "tideway merge part-1.matrix part-2.matrix -o day.matrix");
  MergeArguments& arguments = command.runs(run_merge);
  command.option("parts", "FILE", &arguments.parts, "Every shard, in any order").required();
  command.option("-o,--output", "FILE", &arguments.output, "The .matrix or .traffic to write")
      .required();
}

}  // namespace tideway::cli
