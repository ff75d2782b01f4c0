#include <cmath>

#include "api/solve/put_on_roads.hpp"
#include "base/core/text.hpp"
#include "check/check.hpp"
#include "engine/graph/map_file.hpp"
#include "formats/plan/json_plan.hpp"
#include "formats/plan/read_plan.hpp"
#include "formats/read_problem.hpp"
#include "osm/rules/node_rules.hpp"
#include "osm/rules/restriction_rules.hpp"
#include "osm/rules/way_rules.hpp"
#include "tests/fuzz/targets.hpp"
#include "tests/fuzz/village.hpp"
#include "tools/serve/service.hpp"
#include "traffic/read/trace_reader.hpp"
#include "traffic/speeds/speed_file.hpp"

namespace tideway::fuzz {
namespace {

/// An input may hold several files, with a line of "====" between them.
std::string_view take_file(std::string_view& input) {
  constexpr std::string_view divider = "\n====\n";
  const std::string_view file = input.substr(0, input.find(divider));
  input.remove_prefix(std::min(file.size() + divider.size(), input.size()));
  return file;
}

/// Keeps a mutated MAMUT problem from opening any file outside our folder.
bool may_name_another_folder(std::string_view problem) {
  const auto has = [&](std::string_view part) { return problem.find(part) != std::string::npos; };
  return has("\\u") ? has("demands") : has("_path") && has("/");
}

void require_json(const std::string& text) {
  require(test::error_of([&] { return JsonDocument(text, "output"); }) == "no error",
          "valid JSON, not " + text);
}

}  // namespace

void read_sheets(std::string_view input) {
  planning::ProblemOptions options{.zone = village()->graph.facts.zone};
  const Path orders = scratch().write("orders.csv", take_file(input));
  options.sheet.depot = to_string(village_sketch()['A']);
  if (!input.empty()) options.sheet.fleet = scratch().write("fleet.csv", input);
  const planning::Instance instance = planning::read_problem(orders, options, listener());
  for (const planning::Stop& stop : instance.problem.stops) {
    require(stop.work.service >= 0 && stop.work.service < planning::unlimited, "a service time");
  }
}

void read_traces(std::string_view input) {
  const Network& network = *village();
  const Path path = scratch().write("trace", input);
  if (input.find("speed") != std::string::npos || input.starts_with('6')) {
    const SpeedFile file =
        SpeedFiles(Hours::parse("all", "7-9"), network.graph, network.traffic.calendar)
            .read(path, listener());
    for (const Statement& said : file.statements) {
      require(said.seconds_per_metre > 0 && std::isfinite(said.variation), "a speed");
    }
    return;
  }
  const auto on_fix = [](std::string_view, std::string_view, Fix fix) {
    require(fix.place.on_earth() && std::abs(fix.time) < 1e12, "a place and a time");
  };
  const auto on_trip = [](const KnownTrip& trip) {
    require(trip.from.on_earth() && trip.to.on_earth() && std::isfinite(trip.instants.length()) &&
                credible_instants.contains(trip.instants.start),
            "two places and two times");
  };
  TraceReader(network.graph.facts.zone, {}, listener(), Bounds{{0, 4}, {4, 6}})
      .read(path, {.on_fix = on_fix, .on_unreadable = listener().on_warning, .on_trip = on_trip});
}

void read_problem_and_plan(std::string_view input) {
  using namespace planning;
  const std::string_view problem = take_file(input);
  const std::string_view plan = take_file(input);
  if (may_name_another_folder(problem)) return;
  scratch().write("second", input);
  const ProblemOptions options{.zone = village()->graph.facts.zone};
  Instance instance = parse_problem(problem, scratch() / "problem", options, listener());
  static const auto roads = std::make_shared<const NetworkService>(
      *village(), SnapRules(), NetworkService::Lifetime::one_request);
  put_on_roads(instance, {roads}, options, Front(listener()));
  const Timetable timetable =
      check_plan(instance, parse_plan(instance, plan, "plan"), tolerance_of_files(instance));
  require_json(write_json_plan(instance, timetable));
}

void read_tags(std::string_view input) {
  static const std::array profiles{osm::load_profile("car"), osm::load_profile("truck")};
  osm::Tags tags;
  for (const std::string_view line : split(input, '\n')) {
    const std::size_t equals = line.find('=');
    tags.pairs.emplace_back(line.substr(0, equals), line.substr(equals + 1));
  }
  for (const osm::Profile& profile : profiles) {
    osm::Skipped skipped;
    const osm::TagReader reader{tags, profile, skipped};
    osm::read_node(reader);
    osm::read_restriction(reader);
    const std::optional<osm::WayTraits> way = osm::read_way(reader);
    if (!way) continue;
    require(way->duration < 365 * seconds_per_day, "a crossing that ends");
    for (const osm::Direction direction : osm::both_directions) {
      require(way->access[direction] == Access::closed || way->speed[direction] >= 1, "a speed");
    }
  }
}

void answer_url(std::string_view input) {
  static serve::Service service = [] {
    save_map(village()->graph, scratch() / "village.map");
    return serve::Service({{{scratch() / "village.map"}}}, {}, {}, listener());
  }();
  const serve::Reply reply = service.answer({"GET", std::string(trim(input))});
  require(reply.status != serve::Status::internal_fault, "no internal fault: " + reply.body);
  if (!reply.body.empty()) require_json(reply.body);
  if (reply.status != serve::Status::ok) throw InputError("{}", reply.body);
}

}  // namespace tideway::fuzz
