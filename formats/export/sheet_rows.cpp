#include "formats/export/sheet_rows.hpp"

#include <optional>

#include "base/core/text.hpp"
#include "formats/plan/outlook.hpp"

namespace tideway::planning {
namespace {

void add_who(SheetCells& row, const Errand& errand) {
  const TaskLabel task = errand.task != nullptr ? *errand.task : TaskLabel();
  row.insert(row.end(), {errand.id(), errand.name(), task.address, task.phone});
}

void add_times(SheetCells& row, const Instance& instance, const TimedStep& step) {
  const bool is_empty = !step.load.empty() && amount_text(step.load).empty();
  row.insert(row.end(),
             {ClockCell{step.arrival}, ClockCell{step.work_begins()}, ClockCell{step.departure()},
              Decimal{step.waiting / seconds_per_minute, 0}, distance_cell(instance, step.distance),
              is_empty ? SheetCell(0.0) : amount_cell(step.load)});
}

void add_what(SheetCells& row, const Instance& instance, const Errand& errand,
              const std::string& reason = {}) {
  row.insert(row.end(),
             {windows_text(instance, errand.windows), amount_cell(errand.delivery),
              amount_cell(errand.pickup), errand.point ? SheetCell(errand.point->lon) : SheetCell(),
              errand.point ? SheetCell(errand.point->lat) : SheetCell(),
              errand.task != nullptr ? errand.task->notes : "", reason});
}

void add_chance(SheetCells& row, const Instance& instance, const TimedStep& step) {
  const bool is_task_or_end =
      step.kind == TimedStep::Kind::task || step.kind == TimedStep::Kind::end;
  if (!is_task_or_end || !instance.is_uncertain()) return;
  const TimeRange promise = promise_at(step);
  row.insert(
      row.end(),
      {ClockCell{promise.start}, ClockCell{promise.end},
       shows_chance(instance, step) ? SheetCell(whole_percent(step.on_time_chance)) : SheetCell(),
       step.is_at_risk() ? "at risk" : ""});
}

}  // namespace

std::vector<SheetCells> route_rows(const Instance& instance, const Itinerary& itinerary) {
  std::vector<SheetCells> rows;
  for (const Visit& visit : itinerary.visits) {
    SheetCells row{itinerary.vehicle->shown_id(), itinerary.vehicle->description,
                   visit.number ? SheetCell(static_cast<double>(*visit.number)) : SheetCell(),
                   std::string(visit.type)};
    add_who(row, visit);
    add_times(row, instance, *visit.step);
    add_what(row, instance, visit);
    add_chance(row, instance, *visit.step);
    row.resize(sheet_columns.size());
    rows.push_back(std::move(row));
  }
  return rows;
}

std::vector<SheetCells> unassigned_rows(const Instance& instance, const Timetable& timetable) {
  constexpr std::size_t cells_of_times = 6;
  std::vector<SheetCells> rows;
  for (const UnassignedErrand& errand : unassigned_errands(instance, timetable)) {
    SheetCells row{"", "", "", "unassigned"};
    add_who(row, errand);
    row.resize(row.size() + cells_of_times);
    add_what(row, instance, errand, errand.reason);
    row.resize(sheet_columns.size());
    rows.push_back(std::move(row));
  }
  return rows;
}

SheetCell amount_cell(const Amount& amount) {
  const std::string text = amount_text(amount);
  const std::optional<double> number = parse_number(text);
  return number ? SheetCell(*number) : text;
}

SheetCell distance_cell(const Instance& instance, Metres distance) {
  return instance.has_distances ? SheetCell(Decimal{distance / 1000, 1}) : SheetCell();
}

}  // namespace tideway::planning
