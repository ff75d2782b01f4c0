#include "api/compare/scorecard.hpp"

#include <algorithm>

#include "check/check.hpp"

namespace tideway::planning {
namespace {

void count_delays(const Instance& instance, const TimedRoute& route, Scorecard& card) {
  const Seconds tolerance = tolerance_of_files(instance);
  const Problem& problem = instance.problem;
  for (const TimedStep& step : route.steps) {
    if (step.kind != TimedStep::Kind::task) continue;
    const Seconds delay = step.work_begins() - problem.stops[step.planned.stop].windows.hull().end;
    if (delay <= tolerance) continue;
    ++card.late_stops;
    card.total_delay += delay;
    card.worst_delay = std::max(card.worst_delay, delay);
  }
  if (route.steps.back().arrival > problem.vehicles[route.vehicle].shift.end + tolerance) {
    ++card.late_returns;
  }
}

std::optional<double> number_at(const Json& object, std::string_view key) {
  const std::optional<Json> value = object.find(key);
  return value && value->is_number() ? std::optional(value->number()) : std::nullopt;
}

bool is_at_an_end(const Json& step) {
  return step["type"].string() == "start" || step["type"].string() == "end";
}

/// Puts the times of a route in the file on the same route's steps. False if it lacks some.
bool take_times(const std::vector<Json>& written, Seconds offset, TimedRoute& route) {
  // A file may leave out an open start or end.
  const std::size_t skipped = is_at_an_end(written.front()) ? 0 : 1;
  if (skipped + written.size() > route.steps.size()) return false;
  route.steps.resize(skipped + written.size());
  route.steps.erase(route.steps.begin(), route.steps.begin() + skipped);
  route.totals.waiting = 0;
  for (std::size_t k = 0; k < written.size(); ++k) {
    const std::optional<Seconds> arrival = number_at(written[k], "arrival");
    if (!arrival) return false;
    route.steps[k].arrival = *arrival - offset;
    route.steps[k].waiting = number_at(written[k], "waiting_time").value_or(0);
    route.totals.waiting += route.steps[k].waiting;
  }
  // As in the checker's totals, the first loading is not time on the road.
  const TimedStep& first = route.steps.front();
  const Seconds sets_out = first.kind == TimedStep::Kind::start ? first.departure() : first.arrival;
  route.totals.duration = route.steps.back().departure() - sets_out;
  return true;
}

Scorecard scorecard_on_paper(const Instance& instance, const Timetable& timetable) {
  const Totals& totals = timetable.totals;
  Scorecard card{.stops = totals.tasks,
                 .vehicles = timetable.routes.size(),
                 .driving = totals.driving,
                 .waiting = totals.waiting,
                 .duration = totals.duration};
  if (instance.has_distances) card.distance = totals.distance;
  for (const TimedRoute& route : timetable.routes) count_delays(instance, route, card);
  return card;
}

}  // namespace

Scorecard scorecard_of(const Instance& instance, const Timetable& timetable) {
  Scorecard card = scorecard_on_paper(instance, timetable);
  if (!instance.is_uncertain()) return card;
  card.expected_late_stops = timetable.totals.expected_late_stops;
  card.expected_overtime = timetable.totals.expected_overtime;
  card.expected_duration = timetable.totals.expected_duration;
  double lowest = 1;
  for (const TimedRoute& route : timetable.routes) {
    for (const TimedStep& step : route.steps) {
      if (step.kind == TimedStep::Kind::task) lowest = std::min(lowest, step.on_time_chance);
    }
  }
  card.lowest_chance = lowest;
  return card;
}

std::optional<Scorecard> promised_scorecard(const Instance& instance, const Json& plan,
                                            const Timetable& driven) {
  Timetable promised;
  bool has_distances = true;
  for (const Json& written : plan["routes"].items()) {
    const std::vector<Json> steps = written["steps"].items();
    if (std::ranges::all_of(steps, is_at_an_end)) continue;
    TimedRoute route = driven.routes.at(promised.routes.size());
    const std::optional<Seconds> driving = number_at(written, "duration");
    if (!driving || !take_times(steps, instance.calendar.offset(), route)) return std::nullopt;
    const std::optional<Metres> distance = number_at(written, "distance");
    has_distances &= distance.has_value();
    route.totals.driving = *driving;
    route.totals.distance = distance.value_or(0);
    promised.totals.add(route.totals);
    promised.routes.push_back(std::move(route));
  }
  Scorecard card = scorecard_on_paper(instance, promised);
  if (!has_distances) card.distance.reset();
  return card;
}

}  // namespace tideway::planning
