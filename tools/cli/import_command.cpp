#include "tools/cli/commands.hpp"
#include "tools/cli/console.hpp"
#include "tools/cli/network_options.hpp"

namespace tideway::cli {
namespace {

struct ImportArguments {
  MapSource source;
  Path output;
};

ExitStatus run_import(const ImportArguments& arguments) {
  deliver({}, import_to_file(arguments.source, arguments.output, console()));
  return ExitStatus::done;
}

}  // namespace

void add_import_command(Command program) {
  Command command = program.subcommand(
      "import", "Build the road graph of an OpenStreetMap file",
      "tideway import porto.osm.pbf --profile van --timezone Europe/Lisbon -o porto.map");
  ImportArguments& arguments = command.runs(run_import);
  command.option("osm", "FILE", &arguments.source.path, "PBF or XML, compressed or not").required();
  command.option("-o,--output", "FILE", &arguments.output, "The .map to write").required();
  add_import_options(command, arguments.source);
}

}  // namespace tideway::cli
