#include "formats/plan/summary.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "base/core/text.hpp"
#include "formats/plan/outlook.hpp"
#include "formats/plan/reasons.hpp"

namespace tideway::planning {
namespace {

using Row = std::vector<std::string>;

/// Longer lists are cut short; the plan's file has them whole.
constexpr std::size_t most_routes_listed = 40;
constexpr std::size_t most_orders_listed = 20;
constexpr std::size_t most_risks_listed = 5;

std::string as_table(const std::vector<Row>& rows) {
  std::vector<std::size_t> widths(rows.front().size());
  for (const Row& row : rows) {
    for (std::size_t k = 0; k < row.size(); ++k) widths[k] = std::max(widths[k], row[k].size());
  }
  std::string text;
  for (const Row& row : rows) {
    for (std::size_t k = 0; k < row.size(); ++k) {
      if (widths[k] > 0) text += fmt::format("  {:>{}}", row[k], widths[k]);
    }
    text += '\n';
  }
  return text;
}

std::string hours_and_minutes(Seconds duration) {
  const auto minutes = std::llround(duration / seconds_per_minute);
  return fmt::format("{}:{:02}", minutes / 60, minutes % 60);
}

/// The fullest that the vehicle gets, in its tightest dimension.
std::string peak_load(const TimedRoute& route, const Amount& capacity) {
  double peak = 0;
  for (const TimedStep& step : route.steps) {
    for (std::size_t d = 0; d < capacity.size(); ++d) {
      if (capacity[d] > 0) peak = std::max(peak, step.load[d] / capacity[d]);
    }
  }
  return capacity.empty() ? "" : fmt::format("{:.0f} %", 100 * peak);
}

std::string route_table(const Instance& instance, const Timetable& timetable) {
  const auto row_of = [&](Row row, const Totals& totals) {
    row.insert(row.end(), {with_thousands(totals.tasks),
                           instance.has_distances ? instance.distance_text(totals.distance) : "",
                           hours_and_minutes(totals.driving), hours_and_minutes(totals.waiting)});
    return row;
  };
  std::vector<Row> rows{{"Vehicle", "Leaves", "Done", "Stops",
                         instance.has_distances ? "Distance" : "", "Driving", "Waiting",
                         instance.problem.dimensions > 0 ? "Full" : ""}};
  for (const TimedRoute& route : timetable.routes) {
    if (rows.size() > most_routes_listed) {
      rows.push_back({"..."});
      break;
    }
    rows.push_back(row_of({instance.vehicles[route.vehicle].shown_id(),
                           instance.time_text(route.steps.front().departure()),
                           instance.time_text(route.steps.back().arrival)},
                          route.totals));
    rows.back().push_back(peak_load(route, instance.problem.vehicles[route.vehicle].capacity));
  }
  rows.push_back(row_of({"All", "", ""}, timetable.totals));
  return as_table(rows);
}

std::string headline(const Instance& instance, const Timetable& timetable) {
  const std::size_t orders = instance.problem.orders.size();
  const std::string text =
      fmt::format("{} of {} with {} of {}", with_thousands(orders - timetable.unassigned.size()),
                  counted(orders, "order"), timetable.routes.size(),
                  counted(instance.vehicles.size(), "vehicle"));
  const bool is_on_a_map =
      std::ranges::any_of(instance.roads, [](const auto& roads) { return roads != nullptr; });
  if (!instance.units.are_physical || !is_on_a_map) return text + ".\n";
  const ProblemCalendar& calendar = instance.calendar;
  return text + fmt::format(", on {}{} in {}, under the traffic \"{}\".\n",
                            calendar.zone.format("%A %Y-%m-%d", calendar.midnight()),
                            calendar.is_date_assumed ? " (assumed)" : "", calendar.zone.name(),
                            instance.traffic());
}

std::string figures(const Instance& instance, const Totals& totals) {
  std::string text = fmt::format("Cost {:.2f}", totals.cost);
  // That is the cost of a problem without prices, and it would pass for money.
  const bool is_driving_time = totals.cost > 0 && std::abs(totals.cost - totals.driving) < 0.005;
  if (is_driving_time && instance.units.are_physical) text += " (seconds of driving)";
  if (instance.has_distances) text += ", distance " + instance.distance_text(totals.distance);
  text += fmt::format(", travel time {}, duration {}.", instance.duration_text(totals.driving),
                      instance.duration_text(totals.duration));
  if (totals.early_stops + totals.late_stops > 0) {
    text += fmt::format(" Outside soft windows: {} early, {} late.", totals.early_stops,
                        totals.late_stops);
  }
  return text + '\n';
}

std::string outlook(const Instance& instance, const Timetable& timetable) {
  std::string text;
  for (const std::string& sentence : outlook_of(instance, timetable)) text += sentence + '\n';
  return text;
}

std::string risks(const Instance& instance, const Timetable& timetable) {
  std::string text;
  for (const std::string& sentence : spread_statement(instance)) text += sentence + '\n';
  const std::vector<std::string> lines = riskiest_steps(instance, timetable, most_risks_listed);
  if (lines.empty()) return text;
  return text +
         fmt::format("\nThe lowest chances of being on time:\n  {}\n", fmt::join(lines, "\n  "));
}

std::string leftovers(const Instance& instance, const Timetable& timetable) {
  if (timetable.unassigned.empty()) return {};
  std::string text = "\nUnassigned:\n";
  const std::size_t listed = std::min(timetable.unassigned.size(), most_orders_listed);
  for (const Leftover& leftover : std::span(timetable.unassigned).first(listed)) {
    text +=
        fmt::format("  {}: {}\n", instance.name_of(instance.problem.orders[leftover.order].first),
                    reason_for(instance, leftover).explanation);
  }
  if (listed == timetable.unassigned.size()) return text;
  return text + fmt::format("  and {} more\n", timetable.unassigned.size() - listed);
}

/// Only a plan of given routes has any.
std::string broken_rules(const Timetable& timetable) {
  const std::vector<Violation>& violations = timetable.violations;
  if (violations.empty()) return {};
  std::string text = "\nViolations:\n";
  const std::size_t listed = std::min(violations.size(), most_orders_listed);
  for (const Violation& violation : std::span(violations).first(listed)) {
    text += fmt::format("  {}: {}\n", name_of(violation.cause), violation.message);
  }
  if (listed == violations.size()) return text;
  return text + fmt::format("  and {} more\n", violations.size() - listed);
}

std::string notices(const Instance& instance) {
  if (instance.notices.empty()) return {};
  return fmt::format("\nPlease check:\n  {}\n", fmt::join(instance.notices, "\n  "));
}

}  // namespace

std::string summarise_plan(const Instance& instance, const Timetable& timetable) {
  std::string text = "Planned " + headline(instance, timetable) + outlook(instance, timetable);
  if (instance.units.are_physical && !timetable.routes.empty()) {
    text += '\n' + route_table(instance, timetable) + '\n';
  }
  return text + figures(instance, timetable.totals) + risks(instance, timetable) +
         leftovers(instance, timetable) + broken_rules(timetable) + notices(instance);
}

std::string summarise_check(const Instance& instance, const Timetable& timetable) {
  std::string text = "Checked " + headline(instance, timetable) + outlook(instance, timetable) +
                     figures(instance, timetable.totals) + risks(instance, timetable);
  if (instance.is_uncertain()) text += '\n';
  for (const Violation& violation : timetable.violations) {
    text += fmt::format("  {}: {}\n", name_of(violation.cause), violation.message);
  }
  const std::size_t count = timetable.violations.size();
  return text + (count == 0 ? "No violations" : counted(count, "violation")) + ".\n";
}

}  // namespace tideway::planning
