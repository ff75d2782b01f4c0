#include "tools/serve/osrm/visiting_order.hpp"

#include <cassert>

#include "solver/solve.hpp"

namespace tideway::serve::osrm {
namespace {

/// The search is limited by steps and not by time, so that one request always has one answer.
constexpr std::uint64_t search_steps_per_place = 100;

TravelMatrix durations_of(const TravelTable& table) {
  std::vector<Seconds> durations;
  for (const auto& row : table) {
    for (const std::optional<Breakpoint>& cell : row) durations.push_back(cell->duration());
  }
  return TravelMatrix::constant(table.size(), durations, std::vector<Metres>(durations.size()));
}

}  // namespace

std::vector<std::size_t> visiting_order(const TravelTable& table, std::optional<std::size_t> start,
                                        std::optional<std::size_t> end, const Monitor& monitor) {
  planning::Problem problem;
  problem.vehicles.add({.start = start ? PlaceId(*start) : PlaceId(),
                        .end = end ? PlaceId(*end) : PlaceId(),
                        .costs = {.per_driving_second = 1}});
  for (std::size_t place = 0; place < table.size(); ++place) {
    if (place != start && place != end) problem.add_job({.place = PlaceId(place)});
  }
  const TravelMatrix matrix = durations_of(table);
  const planning::Plan plan =
      planning::solve(problem, {&matrix, 1},
                      {.limits = {.iterations = search_steps_per_place * table.size()}}, monitor);
  monitor.throw_if_cancelled();
  assert(plan.unassigned.empty());

  std::vector<std::size_t> order;
  if (start) order.push_back(*start);
  for (const planning::PlannedRoute& route : plan.routes) {
    for (const planning::PlannedStep& step : route.steps) {
      order.push_back(problem.stops[step.stop].place.index());
    }
  }
  if (end) order.push_back(*end);
  return order;
}

}  // namespace tideway::serve::osrm
