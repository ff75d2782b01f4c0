#include "solver/search/inserter.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

#include "solver/route/verification.hpp"
#include "solver/search/parameters.hpp"

namespace tideway::planning {

Inserter::Inserter(const Model& model, const Proximity& proximity, Random& random)
    : proximity_(&proximity),
      finder_(proximity, random),
      nearby_(search_parameters.stops_that_are_near),
      seen_(model.problem().vehicles.size() + 1),
      trial_(model, VehicleId(0)),
      best_(model, VehicleId(0)) {
  for (const std::vector<VehicleId>& kind : model.kinds()) {
    if (!model.evaluator(kind.front()).is_estimated_exactly)
      shortlist_room_ = search_parameters.positions_priced;
  }
}

bool Inserter::insert(Solution& solution, OrderId order, const Options& options) {
  assert(!solution.vehicle_of(order).valid());
  std::size_t failed = 0;
  for (const std::size_t room :
       {shortlist_room_, shortlist_room_ + search_parameters.positions_in_reserve}) {
    finder_.restart(solution.model(), order, room,
                    {.blink_rate = options.blink_rate, .cutoff = options.cutoff});
    search(solution, order, options);
    // Routes are not saved at the price of margins.
    const bool shuns_risk = options.max_routes != uncounted;
    if (adopt_best(solution, order, failed, shortlist_room_, shuns_risk)) return true;
    if (!finder_.found().is_full()) break;
    failed = room;
  }
  return false;
}

void Inserter::search(const Solution& solution, OrderId order, const Options& options) {
  const bool may_open = solution.used().size() < options.max_routes;
  if (may_open && options.must_open) {
    search_idle(solution, options);
    if (!finder_.found().moves().empty()) return;
  }
  const bool is_selective = solution.used().size() > search_parameters.few_routes;
  if (is_selective) {
    for (const VehicleId vehicle : routes_near(solution, order))
      finder_.search(solution.route(vehicle));
  }
  // Under a cutoff, far routes are seldom cheap enough to be worth the search.
  if (!is_selective || (finder_.found().moves().empty() && options.cutoff == never)) {
    for (const VehicleId vehicle : solution.used()) {
      if (!is_selective || seen_[vehicle.index()] != round_)
        finder_.search(solution.route(vehicle));
    }
  }
  if (may_open) search_idle(solution, options);
}

void Inserter::search_idle(const Solution& solution, const Options& options) {
  for (std::size_t kind = 0; kind < solution.model().kinds().size(); ++kind) {
    if (solution.idle(kind).empty()) continue;
    const Route& empty = solution.route(solution.idle(kind).back());
    finder_.search(empty, options.fixed_cost_rebate * empty.evaluator().rates.fixed);
  }
}

std::span<const VehicleId> Inserter::routes_near(const Solution& solution, OrderId order) {
  const Model& model = solution.model();
  const std::span<const StopId> neighbours = proximity_->neighbours(model.order(order).first);
  // Without branches, which would be guessed wrongly. The last slot stands for no vehicle.
  const std::size_t nobody = seen_.size() - 1;
  seen_[nobody] = ++round_;
  std::size_t count = 0;
  for (const StopId stop :
       neighbours.first(std::min(search_parameters.stops_that_are_near, neighbours.size()))) {
    const VehicleId vehicle = nearby_[count] = solution.vehicle_of(model.order_of(stop));
    count += std::exchange(seen_[std::min<std::size_t>(vehicle.index(), nobody)], round_) != round_
                 ? 1
                 : 0;
  }
  return {nearby_.data(), count};
}

bool Inserter::insert_into(Solution& solution, OrderId order, std::span<const VehicleId> vehicles) {
  assert(!solution.vehicle_of(order).valid());
  finder_.restart(solution.model(), order, uncounted, {.is_exhaustive = true});
  for (const VehicleId vehicle : vehicles) finder_.search(solution.route(vehicle));
  return adopt_best(solution, order, 0, uncounted);
}

bool Inserter::insert_anywhere(Solution& solution, OrderId order) {
  return insert_into(solution, order, solution.vehicles_to_try());
}

/// Prices the positions in turn, until `wanted` have proved feasible or the rest look worse than
/// the best of those.
bool Inserter::adopt_best(Solution& solution, OrderId order, std::size_t skipped,
                          std::size_t wanted, bool shuns_risk) {
  const std::vector<InsertionPosition>& positions = finder_.found().moves();
  double best_change = never;
  for (std::size_t k = skipped; k < positions.size() && wanted > 0; ++k) {
    const InsertionPosition& position = positions[k];
    if (wanted <= shortlist_room_ && position.estimate >= best_change) break;
    const Route& route = solution.route(position.vehicle);
    position.spell(route, solution.model().order(order), stops_);
    if (trial_.assign(position.vehicle, stops_) != Obstacle::none) continue;
    // A route's first stop is as safe as it can be.
    const bool is_riskier =
        trial_.risk() > route.risk() && (position.leg > 0 || trial_.margins(1).shortfall == 0);
    if (is_riskier && shuns_risk) continue;
    if (!is_riskier || position.estimate >= trial_.risk() - route.risk()) --wanted;
    const double change = trial_.cost() - route.cost() - position.rebate;
    assert(!promises_exact_estimates(route.evaluator()) || position.estimate >= unlimited ||
           are_same_change(position.estimate, change, trial_.cost()));
    if (change >= best_change) continue;
    best_change = change;
    trial_.swap(best_);
  }
  if (best_change == never) return false;
  solution.adopt(best_);
  return true;
}

}  // namespace tideway::planning
