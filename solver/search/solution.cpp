#include "solver/search/solution.hpp"

#include <algorithm>
#include <cassert>

namespace tideway::planning {

Solution::Solution(const Model& model)
    : model_(&model),
      used_(model.problem().vehicles.size()),
      idle_(model.kinds()),
      vehicle_of_(model.problem().orders.size()),
      unassigned_(model.problem().orders.size()),
      changed_(model.problem().vehicles.size()),
      scratch_(model, VehicleId(0)),
      second_scratch_(scratch_) {
  for (const VehicleId vehicle : model.problem().vehicles.ids())
    routes_.emplace_back(model, vehicle);
  // Routes are opened from the back, and plans read best when they use the first vehicles.
  for (std::vector<VehicleId>& vehicles : idle_) std::ranges::reverse(vehicles);
  for (const OrderId order : vehicle_of_.ids()) {
    unassigned_.insert(order);
    score_.shortfall += model.worth(order);
  }
}

std::vector<VehicleId> Solution::vehicles_to_try() const {
  std::vector<VehicleId> vehicles = used();
  for (const std::vector<VehicleId>& kind : idle_) {
    if (!kind.empty()) vehicles.push_back(kind.back());
  }
  return vehicles;
}

void Solution::set_aside(OrderId order) {
  assert(!vehicle_of(order).valid());
  unassigned_.erase(order);
}

void Solution::set_aside(VehicleId vehicle) {
  assert(route(vehicle).empty());
  std::erase(idle_[model_->evaluator(vehicle).kind], vehicle);
}

void Solution::adopt(Route& route) {
  assert(&route.model() == model_);
  const VehicleId vehicle = route.vehicle();
  route.prepare();
  exchange(route);
  if (changed_.contains(vehicle)) return;
  const std::size_t slot = changed().size();
  changed_.insert(vehicle);
  if (slot == originals_.size()) {
    originals_.push_back(route);
  } else {
    route.swap(originals_[slot]);
  }
}

Obstacle Solution::assign(VehicleId vehicle, std::span<const StopId> stops) {
  const Obstacle found = scratch_.assign(vehicle, stops);
  if (found == Obstacle::none) adopt(scratch_);
  return found;
}

bool Solution::trade_routes(VehicleId a, VehicleId b, double most) {
  if (model_->evaluator(a).kind == model_->evaluator(b).kind ||
      scratch_.assign(b, route(a).stops()) != Obstacle::none ||
      second_scratch_.assign(a, route(b).stops()) != Obstacle::none ||
      scratch_.cost() + second_scratch_.cost() - route(a).cost() - route(b).cost() >= most) {
    return false;
  }
  adopt(scratch_);
  adopt(second_scratch_);
  return true;
}

void Solution::exchange(Route& route) {
  const VehicleId vehicle = route.vehicle();
  Route& current = routes_[vehicle];
  std::span<const StopId> before = current.stops();
  std::span<const StopId> after = route.stops();
  if (before.empty() != after.empty()) {
    std::vector<VehicleId>& idle = idle_[route.evaluator().kind];
    if (after.empty()) {
      used_.erase(vehicle);
      idle.push_back(vehicle);
    } else {
      used_.insert(vehicle);
      idle.erase(std::find(idle.rbegin(), idle.rend(), vehicle).base() - 1);
    }
  }
  served_ += after.size() - before.size();
  // Only the stretch between the common ends can have changed hands.
  const auto head = std::ranges::mismatch(before, after).in1 - before.begin();
  before = before.subspan(head);
  after = after.subspan(head);
  const auto tail =
      std::mismatch(before.rbegin(), before.rend(), after.rbegin(), after.rend()).first -
      before.rbegin();
  release(before.first(before.size() - tail), vehicle);
  claim(after.first(after.size() - tail), vehicle);
  score_.cost += route.cost() - current.cost();
  current.swap(route);
}

void Solution::release(std::span<const StopId> stops, VehicleId vehicle) {
  for (const StopId stop : stops) {
    if (stop == reload_stop) continue;
    const OrderId order = model_->order_of(stop);
    if (vehicle_of_[order] != vehicle) continue;
    vehicle_of_[order] = {};
    unassigned_.insert(order);
    score_.shortfall += model_->worth(order);
  }
}

void Solution::claim(std::span<const StopId> stops, VehicleId vehicle) {
  for (const StopId stop : stops) {
    if (stop == reload_stop) continue;
    const OrderId order = model_->order_of(stop);
    if (!vehicle_of_[order].valid()) {
      unassigned_.erase(order);
      score_.shortfall -= model_->worth(order);
    }
    vehicle_of_[order] = vehicle;
  }
}

Sequences Solution::sequences() const {
  Sequences sequences;
  for (const Route& route : routes_) sequences.add(route.stops());
  return sequences;
}

void Solution::restore(const Sequences& sequences) {
  assert(sequences.size() == routes_.size());
  for (const VehicleId vehicle : sequences.ids()) {
    if (sequences[vehicle] == route(vehicle).stops()) continue;
    [[maybe_unused]] const Obstacle found = assign(vehicle, sequences[vehicle]);
    assert(found == Obstacle::none);
  }
  // Summing afresh sheds the rounding that many small changes have gathered.
  score_.cost = 0;
  for (const VehicleId vehicle : used()) score_.cost += route(vehicle).cost();
  checkpoint();
}

void Solution::clear_routes() {
  while (!used().empty()) assign(used().back(), {});
  checkpoint();
}

void Solution::checkpoint() {
  changed_.clear();
  cost_at_checkpoint_ = score_.cost;
}

void Solution::roll_back() {
  for (std::size_t slot = 0; slot < changed().size(); ++slot) exchange(originals_[slot]);
  score_.cost = cost_at_checkpoint_;
  changed_.clear();
}

}  // namespace tideway::planning
