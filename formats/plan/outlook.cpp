#include "formats/plan/outlook.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>

#include <fmt/format.h>

#include "base/core/text.hpp"
#include "engine/network.hpp"

namespace tideway::planning {
namespace {

bool is_task(const TimedStep& step) { return step.kind == TimedStep::Kind::task; }

/// Those that the profile's traffic model learnt its spread from.
std::size_t trips_behind_spread(const Instance& instance, std::size_t profile) {
  const auto& roads = instance.roads[profile];
  const Network* network = roads ? roads->network() : nullptr;
  return network != nullptr ? network->traffic.spread.trips : 0;
}

bool has_soft_deadline(const Stop& stop) {
  return stop.soft_window && stop.soft_window->preferred.end < unlimited &&
         stop.soft_window->preferred.end - stop.work.setup - stop.work.service <
             stop.windows.hull().end;
}

std::string soft_windows_caveat(const Instance& instance, const Totals& totals) {
  if (std::ranges::none_of(instance.problem.stops, has_soft_deadline)) return {};
  return fmt::format("That leaves out soft windows, which get no margin{}.",
                     totals.late_stops > 0
                         ? fmt::format("; the plan is late for {} of them", totals.late_stops)
                         : "");
}

std::string missed_chances(const Instance& instance, const Timetable& timetable) {
  std::size_t stops = 0;
  std::size_t ends = 0;
  for (const TimedRoute& route : timetable.routes) {
    for (const TimedStep& step : route.steps) (is_task(step) ? stops : ends) += step.is_at_risk();
  }
  const Problem& problem = instance.problem;
  const bool is_common = std::ranges::all_of(problem.stops, [&](const Stop& stop) {
    return stop.on_time.value_or(problem.on_time) == problem.on_time;
  });
  const std::string chance =
      is_common ? fmt::format("a chance of {:.4g} %", 100 * problem.on_time) : "the asked chance";
  if (stops + ends == 0) {
    if (is_common && problem.on_time == 0) return {};
    return fmt::format("No stop is below {} of being on time.", chance);
  }
  std::vector<std::string> parts;
  if (stops > 0) parts.push_back(counted(stops, "stop"));
  if (ends > 0) parts.push_back("the end of " + counted(ends, "route"));
  return fmt::format("At risk, below {}: {}.", chance, fmt::join(parts, " and "));
}

std::string driving_statement(const Instance& instance, std::size_t profile) {
  const DrivingSpread& spread = instance.problem.spreads[profile];
  const std::size_t trips = trips_behind_spread(instance, profile);
  const std::string source = instance.driving_spread ? "as set"
                             : trips > 0             ? "learnt from " + counted(trips, "trip")
                                                     : "assumed";
  const double over = std::round(100 * spread.bias);
  return fmt::format(
      "Driving times{} vary by {:.0f} %{}{} ({}).",
      instance.profiles.size() > 1 ? fmt::format(R"( of "{}")", instance.profiles[profile]) : "",
      100 * stated_share_of(spread), instance.units.are_physical ? " on a 10-minute leg" : "",
      over == 0 ? ""
                : fmt::format(", and run {:.0f} % {}", std::abs(over), over > 0 ? "over" : "under"),
      source);
}

std::string service_statement(const Problem& problem) {
  Seconds services = 0;
  Seconds deviations = 0;
  for (const Stop& stop : problem.stops) {
    services += stop.work.service;
    if (stop.work.service > 0) deviations += stop.service_deviation;
  }
  if (services == 0) return {};
  if (deviations == 0) return "Service times are taken as certain.";
  return fmt::format("Service times vary by {:.0f} %.", 100 * deviations / services);
}

std::string risk_line(const Instance& instance, const TimedRoute& route, const TimedStep& step) {
  const Problem& problem = instance.problem;
  const Seconds due = is_task(step) ? problem.stops[step.planned.stop].windows.hull().end
                                    : problem.vehicles[route.vehicle].shift.end;
  return fmt::format("{} {} at {}, due by {}: {:.0f} %{}",
                     is_task(step) ? instance.name_of(step.planned.stop) + " on" : "the end of",
                     instance.name_of(route.vehicle), instance.time_text(step.arrival),
                     instance.time_text(due), whole_percent(step.on_time_chance),
                     step.is_at_risk() ? ", at risk" : "");
}

}  // namespace

bool is_risky(const TimedStep& step) {
  return step.is_at_risk() || (is_task(step) && step.on_time_chance < comfortable_chance);
}

bool shows_chance(const Instance& instance, const TimedStep& step) {
  return !is_task(step) || is_risky(step) ||
         !has_soft_deadline(instance.problem.stops[step.planned.stop]);
}

double whole_percent(double chance) { return std::floor(100 * chance); }

TimeRange promise_at(const TimedStep& step) {
  const auto [from, to] = step.eta_range;
  assert(from <= to);
  return {seconds_per_minute * std::floor(std::round(from) / seconds_per_minute),
          seconds_per_minute * std::ceil(std::round(to) / seconds_per_minute)};
}

std::string rough_duration(const Instance& instance, Seconds duration) {
  if (!instance.units.are_physical) return instance.duration_text(duration);
  const long long minutes = std::llround(duration / seconds_per_minute);
  return minutes < 60 ? fmt::format("{} min", minutes) : instance.duration_text(duration);
}

std::string_view source_of_spread(const Instance& instance, std::size_t profile) {
  if (instance.driving_spread) return "set";
  return trips_behind_spread(instance, profile) > 0 ? "learnt" : "assumed";
}

std::vector<std::string> outlook_of(const Instance& instance, const Timetable& timetable) {
  if (!instance.is_uncertain() || timetable.routes.empty()) return {};
  const Totals& totals = timetable.totals;
  std::vector<std::string> sentences{
      fmt::format("On an average day: {:.1f} late stops, {} of overtime, {} on the road.",
                  totals.expected_late_stops, rough_duration(instance, totals.expected_overtime),
                  rough_duration(instance, totals.expected_duration)),
      missed_chances(instance, timetable), soft_windows_caveat(instance, totals)};
  std::erase(sentences, "");
  return sentences;
}

std::vector<std::string> spread_statement(const Instance& instance) {
  if (!instance.is_uncertain()) return {};
  std::vector<std::string> sentences;
  for (std::size_t profile = 0; profile < instance.problem.spreads.size(); ++profile) {
    sentences.push_back(driving_statement(instance, profile));
  }
  if (sentences.empty()) sentences.emplace_back("Driving times are taken as certain.");
  sentences.push_back(service_statement(instance.problem));
  std::erase(sentences, "");
  return sentences;
}

std::vector<std::string> riskiest_steps(const Instance& instance, const Timetable& timetable,
                                        std::size_t most) {
  if (!instance.is_uncertain()) return {};
  std::vector<std::pair<const TimedRoute*, const TimedStep*>> risky;
  for (const TimedRoute& route : timetable.routes) {
    for (const TimedStep& step : route.steps) {
      if (is_risky(step)) risky.emplace_back(&route, &step);
    }
  }
  std::ranges::stable_sort(risky, {}, [](const auto& entry) {
    return std::pair(!entry.second->is_at_risk(), entry.second->on_time_chance);
  });
  std::vector<std::string> lines;
  for (std::size_t k = 0; k < std::min(risky.size(), most); ++k) {
    lines.push_back(risk_line(instance, *risky[k].first, *risky[k].second));
  }
  if (risky.size() > most) lines.push_back(fmt::format("and {} more", risky.size() - most));
  return lines;
}

}  // namespace tideway::planning
