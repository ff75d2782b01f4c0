#pragma once

#include <array>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "base/table/csv_writer.hpp"
#include "formats/export/itinerary.hpp"

// The rows of the drivers' sheet, which the .csv and the .xlsx share.

namespace tideway::planning {

/// A time on the problem's clock.
struct ClockCell {
  Seconds time;
};

/// An empty cell is an empty text.
using SheetCell = std::variant<std::string, double, Decimal, ClockCell>;
using SheetCells = std::vector<SheetCell>;

/// Programs may count on their places, so a new one goes last.
inline constexpr auto sheet_columns = std::to_array<std::string_view>(
    {"vehicle",   "vehicle_name", "stop",        "type",        "id",
     "name",      "address",      "phone",       "arrival",     "start",
     "departure", "waiting_min",  "distance_km", "load",        "window",
     "delivery",  "pickup",       "lon",         "lat",         "notes",
     "reason",    "eta_from",     "eta_to",      "on_time_pct", "risk"});

/// Each row has a cell for each of `sheet_columns`.
std::vector<SheetCells> route_rows(const Instance& instance, const Itinerary& itinerary);
std::vector<SheetCells> unassigned_rows(const Instance& instance, const Timetable& timetable);

/// A number if there is one measure, else as `amount_text`.
SheetCell amount_cell(const Amount& amount);
/// In kilometres.
SheetCell distance_cell(const Instance& instance, Metres distance);

}  // namespace tideway::planning
