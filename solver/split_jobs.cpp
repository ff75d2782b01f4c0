#include "solver/split_jobs.hpp"

#include <algorithm>
#include <cmath>
#include <memory>
#include <utility>

#include "base/core/error.hpp"
#include "base/core/input_limits.hpp"
#include "solver/parameters.hpp"
#include "solver/rules/reloads.hpp"
#include "solver/rules/skills.hpp"

namespace tideway::planning {
namespace {

/// The largest share of a stop's goods that fits a capacity.
double share_that_fits(const Share& goods, const Amount& capacity) {
  double share = 1;
  for (std::size_t d = 0; d < capacity.size(); ++d) {
    const double largest = std::max(goods.delivery[d], goods.pickup[d]);
    if (largest > capacity[d] + rounding_slack) share = std::min(share, capacity[d] / largest);
  }
  return share;
}

bool is_nothing(const Share& goods) {
  const auto is_zero = [](double quantity) { return quantity <= 0; };
  return std::ranges::all_of(goods.delivery, is_zero) && std::ranges::all_of(goods.pickup, is_zero);
}

/// Takes a share out of `goods`. Whole quantities stay whole.
Share take(Share& goods, double share) {
  const auto take_from = [&](Amount& amount) {
    Amount taken;
    for (double& quantity : amount) {
      const double exact = share * quantity;
      taken.push_back(quantity == std::floor(quantity) ? std::floor(exact + rounding_slack)
                                                       : exact);
      quantity -= taken.back();
    }
    return taken;
  };
  return {take_from(goods.delivery), take_from(goods.pickup)};
}

/// The vehicles that have the skills for an order, those that take most of it first.
std::vector<const Vehicle*> carriers_for(const Problem& problem, const Order& order,
                                         const Share& goods) {
  std::vector<const Vehicle*> carriers;
  for (const Vehicle& vehicle : problem.vehicles) {
    if (has_skills(vehicle, order)) carriers.push_back(&vehicle);
  }
  std::ranges::stable_sort(carriers, std::greater(), [&](const Vehicle* vehicle) {
    return share_that_fits(goods, vehicle->capacity);
  });
  return carriers;
}

/// Fills vehicles until the rest fits one, and gives those loads; none if the fleet runs out first.
std::vector<Share> take_full_loads(Share& goods, const std::vector<const Vehicle*>& carriers) {
  std::vector<Share> loads;
  Share rest = goods;
  for (const Vehicle* vehicle : carriers) {
    const std::size_t trips = most_trips(*vehicle);
    for (std::size_t trip = 0; trip < trips && loads.size() < solve_parameters.most_loads; ++trip) {
      const double share = share_that_fits(rest, vehicle->capacity);
      if (share == 1) {
        goods = rest;
        return loads;
      }
      Share load = take(rest, share);
      if (is_nothing(load)) break;
      loads.push_back(std::move(load));
    }
  }
  return {};
}

std::vector<Share> shares_of(const Problem& problem, OrderId id) {
  const Order& order = problem.orders[id];
  const Stop& stop = problem.stops[order.first];
  Share goods{stop.delivery, stop.pickup};
  const auto carries_it = [&](const Vehicle& vehicle) {
    return vehicle.on_board && std::ranges::count(*vehicle.on_board, id) > 0;
  };
  if (order.splitting == Splitting::forbidden ||
      std::ranges::any_of(problem.vehicles, carries_it)) {
    return {goods};
  }
  const std::vector<const Vehicle*> carriers = carriers_for(problem, order, goods);
  if (carriers.empty()) return {goods};
  const bool is_oversize = share_that_fits(goods, carriers.front()->capacity) < 1;
  std::vector<Share> parts = take_full_loads(goods, carriers);
  if (is_oversize ? parts.empty() : order.splitting != Splitting::allowed) return {goods};

  for (int k = 0; k < solve_parameters.halvings; ++k) {
    Share half = take(goods, 0.5);
    if (!is_nothing(half)) parts.push_back(std::move(half));
  }
  parts.push_back(std::move(goods));
  return parts;
}

/// Shows a rule the parts under the ids of their jobs, which its data are written in.
class RuleOnParts final : public Rule {
 public:
  RuleOnParts(const Rule& rule, const Problem& whole, IdVector<StopId, StopId> whole_stop,
              IdVector<OrderId, OrderId> whole_order)
      : rule_(rule),
        whole_(whole),
        whole_stop_(std::move(whole_stop)),
        whole_order_(std::move(whole_order)) {}

  std::string_view name() const override { return rule_.name(); }
  Needs needs() const override { return rule_.needs(); }
  FastPaths safe_for(const Vehicle& vehicle, const TravelMatrix& legs) const override {
    return rule_.safe_for(vehicle, legs);
  }
  bool treats_alike(VehicleId a, VehicleId b) const override { return rule_.treats_alike(a, b); }
  bool admits(VehicleId vehicle, OrderId order) const override {
    return rule_.admits(vehicle, whole_order_[order]);
  }
  Ruling judge_sequence(const RouteView& route) const override {
    return rule_.judge_sequence({whole_, route.vehicle, whole_stops(route)});
  }
  Ruling judge_schedule(const RouteView& route, Schedule schedule) const override {
    return rule_.judge_schedule({whole_, route.vehicle, whole_stops(route)}, schedule);
  }

 private:
  std::vector<StopId> whole_stops(const RouteView& route) const {
    std::vector<StopId> stops;
    stops.reserve(route.stops.size());
    for (const StopId part : route.stops)
      stops.push_back(part == reload_stop ? part : whole_stop_[part]);
    return stops;
  }

  const Rule& rule_;
  const Problem& whole_;
  IdVector<StopId, StopId> whole_stop_;
  IdVector<OrderId, OrderId> whole_order_;
};

}  // namespace

SplitProblem::SplitProblem(const Problem& whole)
    : parts_(whole), parts_of_stop_(whole.stops.size()) {
  parts_.stops.clear();
  parts_.orders.clear();
  for (const OrderId id : whole.orders.ids()) add_parts(whole, id);
  for (const StopId part : whole_stop_.ids()) parts_of_stop_[whole_stop_[part]].push_back(part);
  translate_references(whole);
}

void SplitProblem::add_parts(const Problem& whole, OrderId id) {
  Order order = whole.orders[id];
  if (order.is_shipment()) {
    parts_.add_shipment(whole.stops[order.first], whole.stops[order.last], order);
    whole_stop_.insert(whole_stop_.end(), {order.first, order.last});
    whole_order_.add(id);
    return;
  }
  const std::vector<Share> shares = shares_of(whole, id);
  if (shares.size() > 1 && parts_.stops.size() + shares.size() > most::tasks) {
    throw InputError("splitting the jobs makes {}; do amounts and capacities have the same unit?",
                     over_limit(most::tasks, "task"));
  }
  if (shares.size() > 1) order.first_part = parts_.orders.next_id();
  for (const Share& share : shares) {
    Stop stop = whole.stops[order.first];
    stop.delivery = share.delivery;
    stop.pickup = share.pickup;
    parts_.add_job(std::move(stop), order);
    whole_stop_.add(order.first);
    whole_order_.add(id);
  }
}

void SplitProblem::translate_references(const Problem& whole) {
  bool is_renumbered = false;
  for (const StopId part : whole_stop_.ids()) is_renumbered |= whole_stop_[part] != part;
  if (is_renumbered) {
    for (auto& rule : parts_.rules)
      rule = std::make_shared<RuleOnParts>(*rule, whole, whole_stop_, whole_order_);
  }
  for (Vehicle& vehicle : parts_.vehicles) {
    if (!vehicle.on_board) continue;
    for (OrderId& order : *vehicle.on_board) {
      order = parts_.stops[parts_of_stop_[whole.orders[order].first].front()].order;
    }
  }
  parts_.warm_start = whole.warm_start;
  for (std::vector<StopId>& stops : parts_.warm_start) {
    for (StopId& stop : stops) {
      if (stop != reload_stop) stop = parts_of_stop_[stop].front();
    }
  }
}

Plan SplitProblem::reunite(const Plan& plan) const {
  Plan whole;
  for (const PlannedRoute& route : plan.routes) {
    whole.routes.push_back({route.vehicle, route.start, merge_parts(route.steps), route.paths});
  }
  for (const auto& [part, obstacle] : plan.unassigned) {
    if (whole.unassigned.empty() || whole.unassigned.back().order != whole_order_[part]) {
      whole.unassigned.push_back({whole_order_[part], obstacle});
    }
    whole.unassigned.back().obstacle = std::max(whole.unassigned.back().obstacle, obstacle);
  }
  return whole;
}

std::vector<PlannedStep> SplitProblem::merge_parts(const std::vector<PlannedStep>& steps) const {
  std::vector<PlannedStep> merged;
  std::size_t visit = 0;
  std::size_t parts_in_visit = 0;
  for (PlannedStep step : steps) {
    if (step.kind != PlannedStep::Kind::task) {
      if (step.kind == PlannedStep::Kind::reload) parts_in_visit = 0;
      merged.push_back(std::move(step));
      continue;
    }
    const Stop& part = parts_.stops[step.stop];
    step.stop = whole_stop_[step.stop];
    if (parts_in_visit > 0 && merged[visit].stop == step.stop) {
      add_to(merged[visit].share->delivery, part.delivery);
      add_to(merged[visit].share->pickup, part.pickup);
    } else {
      visit = merged.size();
      parts_in_visit = 0;
      step.share = {part.delivery, part.pickup};
      merged.push_back(step);
    }
    if (++parts_in_visit == parts_of_stop_[step.stop].size()) merged[visit].share.reset();
  }
  return merged;
}

}  // namespace tideway::planning
