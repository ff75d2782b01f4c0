#include "api/roads/describe_map.hpp"
#include "api/roads/open_network.hpp"
#include "engine/io/container.hpp"
#include "tools/cli/commands.hpp"
#include "tools/cli/console.hpp"

namespace tideway::cli {
namespace {

struct Arguments {
  Path file;
};

std::string describe(const Path& file) { return describe_map(open_graph({file})); }

ExitStatus run(const Arguments& arguments) {
  deliver({}, describe(arguments.file));
  return ExitStatus::done;
}

}  // namespace

void add_info_command(Command program) {
  Command command = program.subcommand(
      "info", "Verify and describe a map, a traffic model or a matrix", "tideway info porto.map");
  Arguments& arguments = command.runs(run);
  command.option("file", "FILE", &arguments.file, "A .map, .traffic or .matrix").required();
}

}  // namespace tideway::cli
