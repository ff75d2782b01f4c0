#include "tideway/planning.hpp"

#include "api/arguments.hpp"
#include "api/library/boundary.hpp"
#include "api/solve/algorithm_names.hpp"
#include "api/verbs/check.hpp"
#include "api/verbs/solve.hpp"
#include "formats/common/objective_text.hpp"
#include "formats/common/rounding_text.hpp"

namespace tideway::v1 {
namespace {

planning::SheetOptions sheet_of(const SheetOptions& sheet, const TableOptions& table) {
  return {.fleet = sheet.fleet.value_or(""),
          .vehicles = sheet.vehicles,
          .depot = sheet.depot,
          .capacity = sheet.capacity,
          .shift = sheet.shift,
          .date = sheet.date,
          .reload = sheet.reload,
          .vehicle_cost = sheet.vehicle_cost,
          .hour_cost = sheet.hour_cost,
          .late_cost = sheet.late_cost,
          .table = table_of(table)};
}

planning::ProblemOptions meaning_of(const Problem& problem) {
  planning::ProblemOptions options{.no_waiting = problem.no_waiting,
                                   .on_time = problem.on_time,
                                   .strict = problem.strict,
                                   .sheet = sheet_of(problem.sheet, problem.table),
                                   .rounding = planning::rounding_named(problem.rounding),
                                   .speeds = problem.speeds,
                                   .soft_windows = problem.soft_windows,
                                   .driving_spread = problem.driving_spread};
  if (problem.objective) {
    options.objective =
        blaming("objective: ", [&] { return planning::parse_objective(*problem.objective); });
  }
  return options;
}

planning::InstanceSource instance_source(const Problem& problem) {
  if (problem.file && !problem.json.empty())
    throw tideway::InputError("a problem has json or a file, not both");
  planning::InstanceSource source{.problem = problem.file.value_or(""),
                                  .options = meaning_of(problem)};
  if (!problem.file) source.json = std::make_shared<const JsonDocument>(problem.json, "problem");
  if (problem.network) source.network = NetworkState::choice_of(*problem.network);
  for (const auto& [profile, network] : problem.profile_networks) {
    source.profile_networks[profile] = NetworkState::choice_of(network).kept;
  }
  return source;
}

Verdict verdict_of(const api::CheckResult& result) {
  Verdict verdict{.summary = result.summary};
  for (const planning::Violation& violation : result.violations) {
    verdict.violations.push_back({std::string(name_of(violation.cause)), violation.message});
  }
  return verdict;
}

}  // namespace

std::string solve(const Problem& problem, const SolveOptions& options, const Control& control) {
  api::SolveResult result = call(api::solve, control, [&] {
    api::SolveRequest request{.source = instance_source(problem),
                              .search = {.algorithm = planning::algorithm_named(options.algorithm),
                                         .limits = {options.time_limit, options.iterations},
                                         .seed = options.seed,
                                         .threads = threads_of(control),
                                         .diversifies = !options.no_diversification},
                              .has_geometry = options.geometry,
                              .compares_static = options.compare_static,
                              .outputs = options.outputs};
    request.source.matrix = options.matrix.value_or("");
    request.source.options.choose_eta = options.choose_eta;
    return request;
  });
  if (options.on_summary) options.on_summary(result.summary);
  return std::move(result.json);
}

Verdict check(const Problem& problem, std::string_view plan, const Control& control) {
  return verdict_of(call(api::check, control, [&] {
    return api::CheckRequest{.source = instance_source(problem), .plan_text = std::string(plan)};
  }));
}

Verdict check_file(const Problem& problem, const Path& plan, const Control& control) {
  return verdict_of(call(api::check, control, [&] {
    return api::CheckRequest{instance_source(problem), plan};
  }));
}

}  // namespace tideway::v1
