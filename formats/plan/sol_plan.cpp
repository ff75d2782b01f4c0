#include "formats/plan/sol_plan.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "base/core/input_limits.hpp"
#include "base/core/text.hpp"
#include "check/check.hpp"

namespace tideway::planning {
namespace {

/// The route as a reader of the file will drive it.
TimedRoute without_holds(const Instance& instance, const TimedRoute& timed) {
  const auto is_held = [](const TimedStep& step) { return step.planned.wait_until.has_value(); };
  if (std::ranges::none_of(timed.steps, is_held)) return timed;
  PlannedRoute route{timed.vehicle, timed.steps.front().arrival};
  for (const TimedStep& step : std::span(timed.steps).subspan(1, timed.steps.size() - 2)) {
    route.steps.emplace_back(step.planned).wait_until.reset();
  }
  return check_on_paper(instance, route, exact_tolerance);
}

std::string path_line(const TimedRoute& route) {
  std::vector<std::string> legs;
  for (const DrivenLeg& leg : route.legs) {
    if (leg.journey.vertices.empty()) return {};
    legs.push_back(fmt::format("{}", fmt::join(leg.journey.vertices, " ")));
  }
  return fmt::format("Path #{}: {}\n", route.vehicle.index() + 1, fmt::join(legs, " | "));
}

/// The k of "Route #k:".
std::size_t route_number(const TextLine& line, std::size_t vehicles) {
  const std::size_t hash = line.text().find('#');
  const std::size_t colon = line.text().find(':');
  if (hash > colon || colon == std::string_view::npos) line.fail(R"(expected "Route #1: ...")");
  const std::string_view digits = trim(line.text().substr(hash + 1, colon - hash - 1));
  const std::optional<std::int64_t> number = parse_integer(digits);
  if (!number || *number < 1 || std::cmp_greater(*number, vehicles)) {
    line.fail(fmt::format("there is no vehicle {:.40}; the problem has {}", digits, vehicles));
  }
  return *number;
}

PlannedRoute route_of(const TextLine& line, const Instance& instance,
                      const std::vector<StopId>& stop_at) {
  PlannedRoute route{VehicleId(route_number(line, instance.vehicles.size()) - 1)};
  const TextLine stops = line.value();
  for (std::size_t k = 0; k < stops.words.size(); ++k) {
    const std::size_t node = stops.whole(k, 0, stop_at.size() - 1);
    const auto& reload = instance.problem.vehicles[route.vehicle].reload;
    if (!stop_at[node].valid() && reload && reload->place != PlaceId(node)) {
      line.fail(fmt::format("the vehicle reloads at {}, not at {}", reload->place.index(), node));
    }
    route.steps.push_back(
        {stop_at[node].valid() ? PlannedStep::Kind::task : PlannedStep::Kind::reload,
         stop_at[node]});
  }
  return route;
}

void read_paths(const TextLine& line, const Instance& instance, Plan& plan) {
  const VehicleId vehicle(route_number(line, instance.vehicles.size()) - 1);
  const auto route = std::ranges::find(plan.routes, vehicle, &PlannedRoute::vehicle);
  if (route == plan.routes.end()) line.fail("there is no such route");
  const TextLine vertices = line.value();
  route->paths.assign(1, {});
  for (std::size_t k = 0; k < vertices.words.size(); ++k) {
    if (vertices.words[k] == "|") {
      route->paths.emplace_back();
    } else {
      route->paths.back().push_back(vertices.whole(k, 0, std::numeric_limits<std::int32_t>::max()));
    }
  }
  if (route->paths.size() != route->steps.size() + 1)
    line.fail("its legs do not match the route's stops");
}

}  // namespace

std::string write_sol_plan(const Instance& instance, const Timetable& timetable) {
  std::string routes;
  std::string paths;
  std::vector<Seconds> departures;
  Totals totals;
  std::size_t written = 0;
  for (const TimedRoute& planned : timetable.routes) {
    const TimedRoute route = without_holds(instance, planned);
    while (written < route.vehicle.index()) routes += fmt::format("Route #{}:\n", ++written);
    routes += fmt::format("Route #{}:", ++written);
    for (const TimedStep& step : std::span(route.steps).subspan(1, route.steps.size() - 2)) {
      routes += fmt::format(" {}", step.place.index());
    }
    routes += '\n';
    paths += path_line(route);
    departures.push_back(route.steps.front().arrival);
    totals.add(route.totals);
  }
  return fmt::format("{}{}Departures {}\nCost {}\n", routes, paths, fmt::join(departures, " "),
                     totals.of(instance.problem.objective.back()));
}

Plan read_sol_plan(const Instance& instance, const TextLines& lines) {
  std::vector<StopId> stop_at(instance.coordinates.size());
  for (const StopId stop : instance.tasks.ids()) stop_at[instance.tasks[stop].id] = stop;
  Plan plan;
  std::optional<TextLine> departures;
  std::vector<const TextLine*> paths;
  bool has_route_line = false;
  for (const TextLine& line : lines) {
    const std::string head = lower_case(line.words.front());
    if (line.starts_with_number()) line.fail(R"(expected "Route #1: ...")");
    if (head.starts_with("departures")) departures = line.value();
    if (head.starts_with("path")) paths.push_back(&line);
    if (!head.starts_with("route")) continue;
    has_route_line = true;
    PlannedRoute route = route_of(line, instance, stop_at);
    if (!route.steps.empty()) plan.routes.push_back(std::move(route));
    if (plan.routes.size() > most::vehicles) line.fail(over_limit(most::vehicles, "route"));
  }
  if (!has_route_line && !departures) throw InputError("{}: has no Route line", lines.file());
  for (const TextLine* line : paths) read_paths(*line, instance, plan);
  if (departures) {
    departures->expect_words(plan.routes.size(), "a departure for each route");
    for (std::size_t k = 0; k < plan.routes.size(); ++k) plan.routes[k].start = departures->real(k);
  }
  return plan;
}

}  // namespace tideway::planning
