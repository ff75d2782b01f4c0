#include "tools/cli/problem_options.hpp"

#include "base/core/text.hpp"
#include "formats/common/objective_text.hpp"
#include "formats/common/rounding_text.hpp"
#include "tools/cli/standard_input.hpp"

namespace tideway::cli {
namespace {

std::vector<double> speeds_option(const std::string& text) {
  std::vector<double> speeds;
  for (const std::string_view piece : split(text, ',')) {
    const std::optional<double> speed = parse_number(piece);
    if (!speed) throw InputError("--speeds: \"{}\" is not a number", piece);
    speeds.push_back(*speed);
  }
  return speeds;
}

}  // namespace

planning::InstanceSource ProblemArguments::parsed() const {
  planning::InstanceSource whole = source;
  whole.profile_maps = {profile_maps.begin(), profile_maps.end()};
  whole.options.rounding = planning::rounding_named(rounding);
  if (objective) {
    whole.options.objective =
        blaming("--objective: ", [&] { return planning::parse_objective(*objective); });
  }
  if (speeds) whole.options.speeds = speeds_option(*speeds);
  whole.problem = file_or_standard_input(source.problem);
  return whole;
}

Option add_problem_options(Command& command, ProblemArguments& arguments) {
  planning::InstanceSource& source = arguments.source;
  const Option map = add_network_options(command, source.network.source);
  add_sheet_options(command, source.options.sheet);
  add_profile_options(command, arguments.profile_maps, source.profile_traffic);
  add_snap_options(command, source.network.snapping);
  command.option("--objective", "LIST", &arguments.objective,
                 "Ranked measures from vehicles, late-stops, early-stops, distance, travel-time, "
                 "duration and cost");
  command.option("--on-time", "PERCENT", &source.options.on_time,
                 "The least chance of meeting each window and the end of each shift; 95 for a "
                 "sheet, otherwise 0 for none");
  command.flag("--no-waiting", &source.options.no_waiting, "Forbid arriving before a window opens");
  command
      .option("--driving-spread", "PERCENT", &source.options.driving_spread,
              "How much the time of a 10-minute drive varies; by default as learnt, or else 26")
      .within(driving_spread_range);
  command.flag("--strict", &source.options.strict,
               "Treat an unknown key, or an order that cannot be served, as bad input");
  command.option("--rounding", "RULE", &arguments.rounding, "Of a benchmark's Euclidean distances")
      .one_of(planning::rounding_names())
      .show_default();
  command.option("--speeds", "LIST", &arguments.speeds,
                 "Split a benchmark's day into equal periods with these speeds");
  command
      .option(
          "--soft-windows", "SHARE", &source.options.soft_windows,
          "Let a benchmark's service start early or late by this share of the day, at a penalty")
      .within(share_range);
  return map;
}

}  // namespace tideway::cli
