#include "solver/route/model.hpp"

#include <algorithm>
#include <cassert>
#include <optional>

#include "solver/rules/skills.hpp"

namespace tideway::planning {
namespace {

constexpr std::size_t few_stops = 16;

constexpr std::int64_t worth_of_priority = std::int64_t{1} << 18;
constexpr std::int64_t worth_of_being_on_board = std::int64_t{1} << 44;

bool has_window(const Stop& stop) { return stop.windows != Windows(); }

}  // namespace

Model::Model(const Problem& problem, std::span<const TravelMatrix> matrices,
             const Objective& objective)
    : problem_(problem),
      matrices_(matrices),
      rules_(problem, matrices),
      features_(rules_.features()),
      cargo_(problem) {
  assert(!problem.vehicles.empty() && !objective.empty());
  for (const Stop& stop : problem.stops) {
    assert(stop.delivery.size() == dimensions() && stop.pickup.size() == dimensions());
    order_of_.add(stop.order);
    amounts_.insert(amounts_.end(), stop.delivery.begin(), stop.delivery.end());
    amounts_.insert(amounts_.end(), stop.pickup.begin(), stop.pickup.end());
  }
  add_evaluators(objective);
  add_eligibility();
  caution_ = Caution(problem, kinds_.size());
  for (const OrderId id : problem.orders.ids()) {
    const Order& order = problem.orders[id];
    const bool is_later_part = order.first_part.valid() && order.first_part != id;
    worths_.add(is_later_part ? 0
                              : order.tasks() * (1 + order.priority * worth_of_priority) +
                                    (cargo_.carrier(id).valid() ? worth_of_being_on_board : 0));
  }
}

Model::Model(const Model& original, std::span<const TravelMatrix> corrected) : Model(original) {
  assert(corrected.size() == matrices_.size());
  matrices_ = corrected;
  for (VehicleEvaluator& evaluator : evaluators_)
    evaluator.matrix = &corrected[evaluator.vehicle->profile];
}

void Model::add_evaluators(const Objective& objective) {
  const IdVector<VehicleId, Rates> rates = rates_for(objective, problem_, matrices_);
  const bool has_windows =
      uses(Feature::releases) || std::ranges::any_of(problem_.stops, has_window);
  const std::optional<Measure> leading = leading_measure(objective);
  for (const VehicleId id : problem_.vehicles.ids()) {
    const Vehicle& vehicle = problem_.vehicles[id];
    auto kind = std::ranges::find_if(
        kinds_, [&](const auto& alike) { return rules_.treat_alike(alike.front(), id); });
    if (kind == kinds_.end()) kind = kinds_.emplace(kinds_.end());
    kind->push_back(id);

    VehicleEvaluator evaluator{.id = id,
                               .vehicle = &vehicle,
                               .matrix = &matrices_[vehicle.profile],
                               .features = features_,
                               .fast_paths = rules_.safe_for(id),
                               .rates = rates[id],
                               .pace = vehicle.pace,
                               .shift = Windows(vehicle.shift),
                               .kind = static_cast<std::size_t>(kind - kinds_.begin())};
    evaluator.minds_duty = evaluator.rates.per_duty_second > 0 || vehicle.max_duty < unlimited;
    evaluator.may_idle = leading == Measure::travel_time;
    // A choice of paths keeps the windows, but makes no schedule that a rule could judge.
    const bool has_schedule_rules = uses(Feature::schedule_rules) || uses(Feature::margins);
    evaluator.chooses_paths =
        evaluator.matrix->has_paths() && leading == Measure::distance && !has_schedule_rules;
    evaluator.has_patience = problem_.stops.size() <= few_stops;
    evaluator.is_estimated_exactly = evaluator.matrix->is_constant() && !evaluator.chooses_paths &&
                                     evaluator.allows(FastPath::exact_estimates);
    evaluator.needs_walk =
        evaluator.minds_duty || !evaluator.is_estimated_exactly || has_schedule_rules;
    evaluator.watches_clock = evaluator.needs_walk || has_windows || vehicle.shift.end < unlimited;
    evaluators_.add(std::move(evaluator));
  }
}

void Model::add_eligibility() {
  if (!uses(Feature::eligibility)) return;
  for (const std::vector<VehicleId>& kind : kinds_) {
    for (const OrderId id : problem_.orders.ids()) {
      may_serve_.push_back(ineligibility(kind.front(), id) == Obstacle::none);
    }
  }
}

Obstacle Model::ineligibility(VehicleId vehicle, OrderId id) const {
  if (cargo_.is_with_another(vehicle, id)) return Obstacle::not_on_board;
  if (!has_skills(problem_.vehicles[vehicle], order(id))) return Obstacle::skills;
  return rules_.judge_eligibility(vehicle, id);
}

RouteNode Model::reload_node(const VehicleEvaluator& evaluator) {
  assert(evaluator.vehicle->reload);
  const Reload& reload = *evaluator.vehicle->reload;
  return {.place = reload.place, .windows = &evaluator.shift, .work = reload.service};
}

}  // namespace tideway::planning
