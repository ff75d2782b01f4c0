#include "api/compare/comparison.hpp"

#include "api/compare/scorecard.hpp"
#include "api/compare/static_instance.hpp"
#include "api/solve/make_plan.hpp"
#include "base/core/text.hpp"
#include "base/io/json_comments.hpp"
#include "check/check.hpp"
#include "formats/plan/outlook.hpp"

namespace tideway::planning {
namespace {

using Columns = std::vector<std::pair<std::string, Scorecard>>;

Comparison side_by_side(const Instance& instance, std::string caption, const Columns& columns) {
  Comparison table{std::move(caption), {{""}}};
  for (const auto& [heading, card] : columns) table.rows.front().push_back(heading);
  const auto add_row = [&](const char* name, auto figure, const auto& spell) {
    std::vector<std::string>& row = table.rows.emplace_back(1, name);
    for (const auto& [heading, card] : columns) row.push_back(spell(card.*figure));
  };
  const auto time = [&](Seconds length) {
    return length > 0 ? instance.duration_text(length) : "-";
  };
  if (instance.is_uncertain()) {
    const auto expected_time = [&](std::optional<Seconds> length) {
      return length ? rough_duration(instance, *length) : "-";
    };
    add_row(
        "Expected late stops", &Scorecard::expected_late_stops,
        [](std::optional<double> stops) { return stops ? fmt::format("{:.1f}", *stops) : "-"; });
    add_row("Lowest chance", &Scorecard::lowest_chance, [](std::optional<double> chance) {
      return chance ? fmt::format("{:.0f} %", whole_percent(*chance)) : "-";
    });
    add_row("Expected overtime", &Scorecard::expected_overtime, expected_time);
    add_row("Expected on the road", &Scorecard::expected_duration, expected_time);
  }
  add_row("Late stops", &Scorecard::late_stops, with_thousands);
  add_row("Worst delay", &Scorecard::worst_delay, time);
  add_row("All delays", &Scorecard::total_delay, time);
  add_row("Late returns", &Scorecard::late_returns, with_thousands);
  add_row("On the road", &Scorecard::duration, time);
  add_row("Driving", &Scorecard::driving, time);
  add_row("Waiting", &Scorecard::waiting, time);
  add_row("Distance", &Scorecard::distance, [&](std::optional<Metres> distance) {
    return distance ? instance.distance_text(*distance) : "-";
  });
  add_row("Stops", &Scorecard::stops, with_thousands);
  add_row("Vehicles", &Scorecard::vehicles, with_thousands);
  return table;
}

/// The decisions behind a timetable. Its vehicles leave when it told them to.
Plan plan_of(const Timetable& timetable) {
  Plan plan{.unassigned = timetable.unassigned};
  for (const TimedRoute& route : timetable.routes) {
    PlannedRoute planned{route.vehicle, route.steps.front().arrival};
    for (const TimedStep& step : std::span(route.steps).subspan(1, route.steps.size() - 2)) {
      planned.steps.push_back(step.planned);
    }
    plan.routes.push_back(std::move(planned));
  }
  return plan;
}

}  // namespace

Comparison compare_with_static(const Instance& instance, const Timetable& timetable,
                               const SolveOptions& options, const Monitor& monitor) {
  Instance steady = without_time_dependence(instance);
  const Timetable promised = make_plan(steady, options, monitor).timetable;
  // A search that was cut short would flatter the other.
  monitor.throw_if_cancelled();
  const Timetable driven = check_plan(instance, plan_of(promised), exact_tolerance);
  const TimeRange day = working_day(instance.problem);
  return side_by_side(
      instance,
      fmt::format(
          "The static plan comes from the same search, on mean travel times from {} to {}{}.",
          instance.time_text(day.start), instance.time_text(day.end),
          instance.is_uncertain() ? ", which it takes as certain" : ""),
      {{"This plan", scorecard_of(instance, timetable)},
       {"Static, in traffic", scorecard_of(instance, driven)},
       {"Static, on paper", scorecard_of(steady, promised)}});
}

std::optional<Comparison> compare_with_promise(const Instance& instance, std::string_view plan,
                                               const std::string& name, const Timetable& driven) {
  if (!instance.units.are_physical || !after_json_comments(plan).starts_with('{'))
    return std::nullopt;
  const JsonDocument document(plan, name);
  const std::optional<Scorecard> promised = promised_scorecard(instance, document.root(), driven);
  if (!promised) return std::nullopt;
  return side_by_side(instance, "The plan as it turns out, and as its file has it.",
                      {{"In traffic", scorecard_of(instance, driven)}, {"On paper", *promised}});
}

}  // namespace tideway::planning
