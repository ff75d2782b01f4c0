#include <algorithm>
#include <iterator>
#include <string>
#include <variant>
#include <vector>

#include <fmt/format.h>

#include "base/core/text.hpp"
#include "formats/export/formats.hpp"
#include "formats/export/sheet_rows.hpp"
#include "formats/export/xlsx_writer.hpp"
#include "formats/plan/outlook.hpp"
#include "formats/plan/sheet/tab_names.hpp"

namespace tideway::planning {
namespace {

std::string title_of(const Instance& instance, std::string_view subject) {
  const ProblemCalendar& calendar = instance.calendar;
  if (calendar.is_date_assumed) return std::string(subject);
  return fmt::format("{}, {}", subject, calendar.zone.format("%Y-%m-%d", calendar.midnight()));
}

/// All tabs have their columns in the same places, so that a row can be moved to another.
XlsxTab tab_of_steps(std::string name, std::string title, std::vector<SheetCells> rows) {
  XlsxTab tab{std::move(name), std::move(title)};
  SheetCells& header = tab.rows.emplace_back(RowStyle::header, SheetCells()).second;
  for (const std::string_view column : sheet_columns) header.emplace_back(std::string(column));
  for (SheetCells& row : rows) tab.rows.emplace_back(RowStyle::plain, std::move(row));
  return tab;
}

XlsxTab tab_of_driver(const Instance& instance, const Itinerary& itinerary, std::string name) {
  XlsxTab tab = tab_of_steps(std::move(name),
                             title_of(instance, "Vehicle " + tab_name_of(*itinerary.vehicle)),
                             route_rows(instance, itinerary));
  // That header is what marks a tab of unassigned orders.
  tab.rows.front().second[std::ranges::find(sheet_columns, "reason") - sheet_columns.begin()] = "";
  for (std::size_t k = 0; k < itinerary.visits.size(); ++k) {
    if (!itinerary.visits[k].number) tab.rows[k + 1].first = RowStyle::shaded;
    if (itinerary.visits[k].step->is_at_risk()) tab.rows[k + 1].first = RowStyle::alert;
  }
  return tab;
}

/// What is empty throughout would only shrink the print. Those that a dispatcher fills in stay.
void hide_empty_columns(XlsxTab& tab) {
  for (std::size_t column = 0; column < tab.rows.front().second.size(); ++column) {
    const auto is_empty = [&](const auto& row) {
      const auto* text = std::get_if<std::string>(&row.second[column]);
      return text != nullptr && text->empty();
    };
    const std::string_view name = sheet_columns[column];
    tab.hidden_columns.push_back(name != "vehicle" && name != "stop" && tab.rows.size() > 1 &&
                                 std::all_of(tab.rows.begin() + 1, tab.rows.end(), is_empty));
  }
}

SheetCells overview_row(const Instance& instance, SheetCells row, const Totals& totals) {
  const auto hours = [](Seconds time) { return Decimal{time / seconds_per_hour, 1}; };
  row.insert(row.end(), {static_cast<double>(totals.tasks), hours(totals.duration),
                         hours(totals.driving), distance_cell(instance, totals.distance),
                         amount_cell(totals.delivery), amount_cell(totals.pickup)});
  if (instance.is_uncertain()) {
    row.insert(row.end(), {Decimal{totals.expected_late_stops, 1},
                           Decimal{totals.expected_overtime / seconds_per_minute, 0}});
  }
  return row;
}

std::vector<std::string> overview_remarks(const Instance& instance, const Timetable& timetable) {
  constexpr std::size_t most_risks_remarked = 10;
  std::vector<std::string> remarks = outlook_of(instance, timetable);
  for (const std::string& line : riskiest_steps(instance, timetable, most_risks_remarked)) {
    remarks.push_back("    " + line);
  }
  std::ranges::copy(spread_statement(instance), std::back_inserter(remarks));
  remarks.push_back(fmt::format("{} unassigned. Traffic: {}. Times are those of {}.",
                                counted(timetable.unassigned.size(), "order"), instance.traffic(),
                                instance.calendar.zone.name()));
  remarks.insert(remarks.end(), instance.notices.begin(), instance.notices.end());
  for (const Violation& violation : timetable.violations) remarks.push_back(violation.message);
  remarks.emplace_back(
      "To change the plan, move whole rows or type another stop or vehicle. Then check it again.");
  return remarks;
}

}  // namespace

std::string write_xlsx_plan(const Instance& instance, const Timetable& timetable) {
  XlsxWriter book(instance.calendar);
  XlsxTab overview{book.reserve_name(std::string(overview_tab)), title_of(instance, "Routes")};
  const std::string unassigned_name = book.reserve_name(std::string(unassigned_tab));
  overview.rows.emplace_back(
      RowStyle::header, SheetCells{"vehicle", "vehicle_name", "tab", "start", "end", "stops",
                                   "duration_h", "driving_h", "distance_km", "delivery", "pickup"});
  if (instance.is_uncertain()) {
    SheetCells& header = overview.rows.front().second;
    header.insert(header.end(), {"expected_late", "expected_overtime_min"});
  }
  std::vector<XlsxTab> tabs;
  for (const Itinerary& itinerary : itineraries_of(instance, timetable)) {
    const VehicleLabel& vehicle = *itinerary.vehicle;
    const TimedRoute& route = *itinerary.route;
    tabs.push_back(tab_of_driver(instance, itinerary, book.reserve_name(tab_name_of(vehicle))));
    const SheetCells who_and_when{vehicle.shown_id(), vehicle.description, tabs.back().name,
                                  ClockCell{route.steps.front().arrival},
                                  ClockCell{route.steps.back().arrival}};
    overview.rows.emplace_back(RowStyle::plain, overview_row(instance, who_and_when, route.totals));
  }
  overview.rows.emplace_back(RowStyle::total,
                             overview_row(instance, {"Total", "", "", "", ""}, timetable.totals));
  overview.remarks = overview_remarks(instance, timetable);
  tabs.push_back(tab_of_steps(unassigned_name, title_of(instance, "Unassigned orders"),
                              unassigned_rows(instance, timetable)));

  book.add(overview);
  for (XlsxTab& tab : tabs) {
    hide_empty_columns(tab);
    book.add(tab);
  }
  return book.finish();
}

}  // namespace tideway::planning
