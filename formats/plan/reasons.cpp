#include "formats/plan/reasons.hpp"

#include <utility>

#include <fmt/core.h>

#include "solver/rules/rule.hpp"

namespace tideway::planning {
namespace {

std::pair<std::string_view, std::string_view> words_for(Obstacle obstacle) {
  switch (obstacle) {
    case Obstacle::skills:
      return {"skills", "no vehicle has all its skills"};
    case Obstacle::not_on_board:
      return {"on_board", "the vehicles that could serve it are under way without its goods"};
    case Obstacle::max_tasks:
      return {"max_tasks", "it exceeds the max_tasks of every vehicle that could serve it"};
    case Obstacle::capacity:
      return {"capacity",
              "it exceeds the capacity of every vehicle that could serve it, and cannot be shared "
              "among more vehicles or trips"};
    case Obstacle::unreachable:
      return {"unreachable", "no way leads there and on to the end of a route"};
    case Obstacle::time_window:
      return {"time_window", "no vehicle can be there before its window closes"};
    case Obstacle::shift:
      return {"shift", "no vehicle can serve it and finish within its shift"};
    case Obstacle::breaks:
      return {"breaks", "no vehicle can serve it and take its breaks"};
    case Obstacle::waiting:
      return {"waiting", "a vehicle would have to wait for it, which is not allowed"};
    case Obstacle::max_distance:
      return {"max_distance", "serving it takes a vehicle beyond its max_distance"};
    case Obstacle::max_driving:
      return {"max_travel_time", "serving it takes a vehicle beyond its max_travel_time"};
    case Obstacle::max_duty:
      return {"max_duration", "serving it takes a vehicle beyond its max_duration"};
    // No single order meets these.
    case Obstacle::none:
    case Obstacle::precedence:
    case Obstacle::max_trips:
    // An added rule has its own name.
    case Obstacle::added_rule:
      break;
  }
  return {};
}

/// Null if both its stops have been placed.
const std::string* doubt_about_address(const Instance& instance, OrderId id) {
  const Order& order = instance.problem.orders[id];
  for (const StopId stop : {order.first, order.last}) {
    const auto doubt = instance.unplaced.find(instance.problem.stops[stop].place);
    if (doubt != instance.unplaced.end()) return &doubt->second;
  }
  return nullptr;
}

}  // namespace

std::string off_map_fault(const Instance& instance, OrderId id) {
  const Order& order = instance.problem.orders[id];
  std::string fault;
  for (const auto& roads : instance.roads) {
    if (!roads) return {};
    fault = roads->fault_at(instance.problem.stops[order.first].place);
    if (fault.empty()) fault = roads->fault_at(instance.problem.stops[order.last].place);
    if (fault.empty()) break;
  }
  return fault;
}

Reason reason_for(const Instance& instance, const Leftover& leftover) {
  if (instance.given_routes) return {"not_in_steps", "is among no vehicle's steps"};
  if (const std::string* doubt = doubt_about_address(instance, leftover.order)) {
    return {"address", *doubt};
  }
  constexpr std::string_view impossible = "impossible even alone, because {}";
  if (const std::string fault = off_map_fault(instance, leftover.order); !fault.empty()) {
    return {"off_map", fmt::format(impossible, fault)};
  }
  if (const Rule* rule = rule_behind(instance.problem, leftover.obstacle)) {
    return {"rule", fmt::format(impossible, fmt::format("it breaks the rule on {}", rule->name()))};
  }
  const auto [code, cause] = words_for(leftover.obstacle);
  if (code.empty()) return {"did_not_fit", "did not fit beside the other orders"};
  return {code, fmt::format(impossible, cause)};
}

void require_all_served(const Instance& instance, const std::vector<Leftover>& unassigned) {
  if (unassigned.empty()) return;
  const Leftover& leftover = unassigned.front();
  throw InputError("{}: {} is unassigned: {}", instance.name,
                   instance.name_of(instance.problem.orders[leftover.order].first),
                   reason_for(instance, leftover).explanation);
}

}  // namespace tideway::planning
