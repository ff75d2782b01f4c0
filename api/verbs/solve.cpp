#include "api/verbs/solve.hpp"

#include <cassert>
#include <chrono>
#include <mutex>

#include "api/arguments.hpp"
#include "api/compare/comparison.hpp"
#include "api/solve/draw_routes.hpp"
#include "api/solve/make_plan.hpp"
#include "api/solve/plan_files.hpp"
#include "formats/plan/reasons.hpp"
#include "formats/plan/summary.hpp"

namespace tideway::api {
namespace {

/// Cancelling gives up the comparison, but not the plan.
std::optional<planning::Comparison> static_comparison(const planning::Instance& instance,
                                                      const planning::Timetable& timetable,
                                                      const SolveRequest& request,
                                                      const Monitor& monitor) {
  if (!request.compares_static) return std::nullopt;
  try {
    return compare_with_static(instance, timetable, request.search, monitor);
  } catch (const Cancelled&) {
    monitor.warn("interrupted, so there is no static plan to compare with");
    return std::nullopt;
  }
}

std::vector<Path> inputs_of(const planning::InstanceSource& source) {
  const planning::SheetOptions& sheet = source.options.sheet;
  std::vector<Path> files = files_of(source.network.source);
  files.insert(files.end(), {source.problem, sheet.fleet, sheet.table.columns_file, source.matrix});
  for (const auto& [profile, map] : source.profile_maps) files.push_back(map);
  for (const auto& [profile, traffic] : source.profile_traffic) files.emplace_back(traffic);
  return files;
}

/// `warnings` are those for the JSON, and may grow until it is written.
SolveResult plan_and_write(const SolveRequest& request, const Front& front,
                           const std::vector<std::string>& warnings) {
  const planning::InstanceSource& source = request.source;
  planning::PlanFiles files(request.outputs, inputs_of(source));
  const auto started = std::chrono::steady_clock::now();
  planning::Networks networks = open_networks(source, front.monitor());
  networks.draw_routes = request.has_geometry;
  planning::Instance instance = open_instance(source, networks, front);
  if (instance.given_routes && request.compares_static) {
    throw InputError("⟦compare_static⟧ compares two searches, and plan mode makes none");
  }
  files.require_fit(instance);
  const std::chrono::duration<Seconds> reading = std::chrono::steady_clock::now() - started;
  if (request.on_read) request.on_read();

  auto [timetable, times] = make_plan(instance, request.search, front.monitor());
  if (source.options.strict) require_all_served(instance, timetable.unassigned);
  if (request.has_geometry) draw_routes(instance, timetable, networks, front);
  times.loading += reading.count();
  const auto comparison = static_comparison(instance, timetable, request, front.monitor());

  const planning::FinishedPlan plan{
      instance, timetable, {request.has_geometry, times, warnings}, comparison};
  files.write(plan);
  return {write_json_plan(instance, timetable, plan.json),
          summarise_plan(instance, timetable) + (comparison ? "\n" + comparison->text() : "")};
}

}  // namespace

SolveResult solve(const SolveRequest& request, const Front& front) {
  assert(request.search.threads > 0);
  if (const auto& limit = request.search.limits.time)
    time_limit_range.require("⟦time_limit⟧", *limit);
  std::vector<std::string> warnings = request.warnings;
  if (!request.lists_warnings) return plan_and_write(request, front, warnings);

  std::mutex mutex;
  Monitor collector = front.monitor();
  collector.on_warning = [&](const std::string& warning) {
    const std::lock_guard lock(mutex);
    warnings.push_back(warning);
  };
  return plan_and_write(request, Front(collector, front.spelling()), warnings);
}

}  // namespace tideway::api
