#include <algorithm>

#include "check/check.hpp"
#include "formats/json/problem_reader.hpp"

namespace tideway::planning {

ProblemReader::TaskName ProblemReader::task_named(const Json& reference) {
  const std::optional<TaskKind> kind = task_kind_named(reference["type"].string());
  if (!kind) {
    reference["type"].fail(fmt::format("{} is not a type of task", reference["type"].excerpt()));
  }
  return {*kind, reference["id"].natural()};
}

StopId ProblemReader::stop_named(const Json& reference) {
  const TaskName name = task_named(reference);
  const auto found = stops_.find(name);
  if (found == stops_.end()) {
    reference.fail(fmt::format("there is no {} {} to be done", name_of(name.first), name.second));
  }
  return found->second;
}

void ProblemReader::read_cargo(const Json& json, VehicleId vehicle, std::set<StopId>& on_board) {
  if (!present(json, "on_board")) return;
  std::vector<OrderId>& cargo = problem_.vehicles[vehicle].on_board.emplace();
  for (const Json& item : items_of(json, "on_board")) {
    keys_.check(item, {"type", "id"});
    if (task_named(item).first == TaskKind::pickup)
      item.fail("name the shipment's delivery instead");
    const StopId stop = stop_named(item);
    if (!on_board.insert(stop).second) item.fail(instance_.name_of(stop) + " is on board twice");
    cargo.push_back(problem_.stops[stop].order);
    problem_.orders[cargo.back()].release = -unlimited;
  }
}

/// A search passes over the breaks among the steps, since every route gets them placed anew.
void ProblemReader::read_steps(const Json& json, VehicleId vehicle) {
  const std::vector<Json> steps = items_of(json, "steps");
  for (const Json& step : steps) {
    // All that a plan says of its steps is known, so that they can be given back as they are.
    keys_.check(step,
                {"type", "id", "service_at", "service_after", "service_before", "delivery",
                 "pickup", "job", "description", "reference", "location", "location_index"},
                {"arrival", "waiting_time", "start", "setup", "service", "departure", "duration",
                 "distance", "load", "wait_until", "arrival_deviation", "on_time_chance",
                 "eta_range", "at_risk", "violations"});
    const std::string_view type = step["type"].string();
    if (is_plan_mode_ || type == "start" || type == "end" || type == "break") continue;
    problem_.warm_start.resize(problem_.vehicles.size());
    problem_.warm_start[vehicle].push_back(step_of(step, vehicle).stop);
  }
  if (is_plan_mode_ && !steps.empty()) read_given_route(steps, vehicle);
}

/// Of a task or a reload.
PlannedStep ProblemReader::step_of(const Json& json, VehicleId vehicle) {
  if (json["type"].string() == "reload") {
    if (!problem_.vehicles[vehicle].reload) json.fail(R"(the vehicle has no "reload")");
    return {PlannedStep::Kind::reload, reload_stop};
  }
  PlannedStep step{.stop = stop_named(json)};
  if (present(json, "delivery") || present(json, "pickup")) {
    step.share = {amount_of(json, "delivery", problem_.dimensions),
                  amount_of(json, "pickup", problem_.dimensions)};
  }
  const auto [earlier, is_first] = placed_.try_emplace(step.stop, step.share.has_value());
  if (is_first) return step;
  if (!may_be_split(problem_, problem_.stops[step.stop])) {
    json.fail(instance_.name_of(step.stop) + " is among the steps twice");
  }
  if (is_plan_mode_ && !(step.share && earlier->second)) {
    json.fail(instance_.name_of(step.stop) +
              R"( is split, so in plan mode each of its steps needs its "delivery" or "pickup")");
  }
  return step;
}

void ProblemReader::read_given_route(const std::vector<Json>& steps, VehicleId vehicle) {
  GivenRoute given{{vehicle}, {Windows().hull()}};
  TimeRange at_the_end = Windows().hull();
  for (const Json& step : steps) {
    const std::string_view type = step["type"].string();
    if (type == "start") {
      if (&step != &steps.front()) step.fail("the start must be the first step");
      given.bounds.front() = bounds_of(step);
    } else if (type == "end") {
      if (&step != &steps.back()) step.fail("the end must be the last step");
      at_the_end = bounds_of(step);
    } else {
      given.route.steps.push_back(
          type == "break"
              ? PlannedStep{.kind = PlannedStep::Kind::rest, .rest = break_named(step, given.route)}
              : step_of(step, vehicle));
      given.bounds.push_back(bounds_of(step));
    }
  }
  given.bounds.push_back(at_the_end);
  instance_.given_routes->push_back(std::move(given));
}

std::size_t ProblemReader::break_named(const Json& step, const PlannedRoute& route) const {
  const std::vector<Label>& breaks = instance_.vehicles[route.vehicle].breaks;
  const std::uint64_t id = step["id"].natural();
  const std::size_t rest = std::ranges::find(breaks, id, &Label::id) - breaks.begin();
  if (rest == breaks.size()) step.fail(fmt::format("the vehicle has no break {}", id));
  if (std::ranges::count(route.steps, PlannedStep{.kind = PlannedStep::Kind::rest, .rest = rest}) >
      0) {
    step.fail(fmt::format("break {} is among the steps twice", id));
  }
  return rest;
}

TimeRange ProblemReader::bounds_of(const Json& step) const {
  TimeRange bounds = Windows().hull();
  if (const auto at = present(step, "service_at")) bounds = {times_.time(*at), times_.time(*at)};
  if (const auto after = present(step, "service_after")) {
    bounds.start = std::max(bounds.start, times_.time(*after));
  }
  if (const auto before = present(step, "service_before")) {
    bounds.end = std::min(bounds.end, times_.deadline(*before));
  }
  if (bounds.end < bounds.start || bounds.start == unlimited) {
    step.fail("its service_at, service_after and service_before leave no time to begin");
  }
  return bounds;
}

}  // namespace tideway::planning
