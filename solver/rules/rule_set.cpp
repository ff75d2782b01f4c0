#include "solver/rules/rule_set.hpp"

#include <algorithm>
#include <cassert>
#include <tuple>

#include "solver/rules/breaks.hpp"
#include "solver/rules/cost_matrix.hpp"
#include "solver/rules/fuel.hpp"
#include "solver/rules/margins.hpp"
#include "solver/rules/max_tasks.hpp"
#include "solver/rules/no_waiting.hpp"
#include "solver/rules/on_board.hpp"
#include "solver/rules/parts.hpp"
#include "solver/rules/pickups.hpp"
#include "solver/rules/releases.hpp"
#include "solver/rules/reloads.hpp"
#include "solver/rules/route_limits.hpp"
#include "solver/rules/setup.hpp"
#include "solver/rules/several_windows.hpp"
#include "solver/rules/shipments.hpp"
#include "solver/rules/skills.hpp"
#include "solver/rules/soft_windows.hpp"
#include "solver/rules/tiers.hpp"

namespace tideway::planning {

namespace {

/// A method that refuses several rules names the first.
const std::tuple<SkillsRule, ShipmentsRule, OnBoardRule, ReloadsRule, PickupsRule, ReleasesRule,
                 PartsRule, SetupRule, SeveralWindowsRule, SoftWindowsRule, BreaksRule,
                 NoWaitingRule, MaxTasksRule, RouteLimitsRule, CostMatrixRule, TiersRule, FuelRule,
                 MarginsRule>
    built_in_rules{};

EnumSet<Feature> features_for(Needs needs) {
  using Set = EnumSet<Feature>;
  return Set{Feature::eligibility}.only_if(needs.has(Need::eligibility)) |
         Set{Feature::sequence_rules}.only_if(needs.has(Need::sequence)) |
         Set{Feature::schedule_rules}.only_if(needs.has(Need::schedule));
}

}  // namespace

RuleSet::RuleSet(const Problem& problem, std::span<const TravelMatrix> matrices)
    : problem_(&problem), safe_paths_(problem.vehicles.size(), FastPaths::all()) {
  // Each added rule needs a value of Obstacle.
  assert(problem.rules.size() <= 200);
  EnumSet<Feature> features;
  const auto add_if_used = [&](const BuiltInRule& rule) {
    if (!rule.is_used(problem, matrices)) return;
    features = features | rule.features();
    add(rule, matrices);
  };
  std::apply([&](const auto&... rules) { (add_if_used(rules), ...); }, built_in_rules);
  for (const auto& rule : problem.rules) {
    features = features | features_for(rule->needs());
    add(*rule, matrices);
  }
  features_ = Features(features);
}

void RuleSet::add(const Rule& rule, std::span<const TravelMatrix> matrices) {
  FastPaths for_all = FastPaths::all();
  for (const VehicleId id : problem_->vehicles.ids()) {
    const Vehicle& vehicle = problem_->vehicles[id];
    assert(vehicle.profile < matrices.size());
    const FastPaths safe = rule.safe_for(vehicle, matrices[vehicle.profile]);
    safe_paths_[id] = safe_paths_[id] & safe;
    for_all = for_all & safe;
  }
  in_use_.push_back({&rule, for_all});
}

const Rule* RuleSet::first_against(FastPaths paths) const {
  for (const auto& [rule, safe_for_all] : in_use_) {
    if (!safe_for_all.has_all(paths)) return rule;
  }
  return nullptr;
}

bool RuleSet::treat_alike(VehicleId a, VehicleId b) const {
  return problem_->vehicles[a] == problem_->vehicles[b] &&
         std::ranges::all_of(in_use_,
                             [&](const InUse& each) { return each.rule->treats_alike(a, b); });
}

bool RuleSet::may_pass_in_company(Obstacle obstacle) const {
  return !allows(FastPath::solo_test) &&
         (obstacle == Obstacle::waiting || obstacle >= Obstacle::added_rule);
}

RuleSet::Finding RuleSet::judge(Need need, const auto& ask) const {
  Finding finding;
  for (std::size_t index = 0; index < problem_->rules.size(); ++index) {
    const Rule& rule = *problem_->rules[index];
    if (!rule.needs().has(need)) continue;
    const Ruling ruling = ask(rule);
    assert(ruling.price >= 0 && ruling.steady_for >= 0);
    finding.steady_for = std::min(finding.steady_for, ruling.steady_for);
    if (!ruling.is_kept) return {obstacle_of_rule(index), 0, finding.steady_for};
    finding.price += ruling.price;
  }
  return finding;
}

Obstacle RuleSet::judge_eligibility(VehicleId vehicle, OrderId order) const {
  return judge(Need::eligibility,
               [&](const Rule& rule) { return Ruling{rule.admits(vehicle, order)}; })
      .obstacle;
}

RuleSet::Finding RuleSet::judge_sequence(VehicleId vehicle, std::span<const StopId> stops) const {
  assert(!stops.empty());
  return judge(Need::sequence, [&](const Rule& rule) {
    return rule.judge_sequence({*problem_, vehicle, stops});
  });
}

RuleSet::Finding RuleSet::judge_schedule(VehicleId vehicle, std::span<const StopId> stops,
                                         Schedule schedule) const {
  assert(!stops.empty() && schedule.size() == stops.size() + 2);
  return judge(Need::schedule, [&](const Rule& rule) {
    return rule.judge_schedule({*problem_, vehicle, stops}, schedule);
  });
}

}  // namespace tideway::planning
