#include "formats/sheets/order_times.hpp"

#include <algorithm>
#include <array>

#include <fmt/core.h>

#include "base/table/typed_percent.hpp"
#include "base/time/time_text.hpp"
#include "formats/common/on_time.hpp"

namespace tideway::planning {
namespace {

constexpr Seconds shortest_usual_service = seconds_per_minute;

constexpr auto dated_order_fields = std::to_array<std::string_view>(
    {"date", "window_start", "window_end", "pickup_window_start", "pickup_window_end"});

/// A column of 0 and 1 records whether past orders were on time, and asks for nothing.
Column column_of_chances(const Sheet& sheet) {
  const Column column = sheet.column("on_time");
  const std::span<const std::string_view> cells = sheet.sample(column);
  const auto ones = std::ranges::count(cells, "1");
  if (ones == 0 || ones + std::ranges::count(cells, "0") < std::ssize(cells)) return column;
  sheet.report_idle(fmt::format(R"(the column "{}" is not read, since it holds no percentages)",
                                sheet.header()[column]));
  return {};
}

}  // namespace

OrderTimes::OrderTimes(const Sheet& sheet)
    : sheet_(sheet),
      dates_(sheet, dated_order_fields),
      date_(sheet.column("date")),
      late_cost_(sheet.column("late_cost")),
      on_time_(column_of_chances(sheet)),
      service_(sheet, "service", shortest_usual_service),
      service_deviation_(sheet, "service_deviation", shortest_usual_service / 2),
      windows_(sheet, dates_, {"window_start", "window_end", "window"}),
      second_windows_(sheet, dates_, {"window_start_2", "window_end_2", "window_2"}),
      soft_window_(sheet, dates_, {"soft_start", "soft_end", "soft_window"}),
      pickup_service_(sheet, "pickup_service", shortest_usual_service),
      pickup_windows_(sheet, dates_,
                      {"pickup_window_start", "pickup_window_end", "pickup_window"}) {}

void OrderTimes::settle_date() {
  ProblemCalendar& calendar = sheet_.draft().instance.calendar;
  std::optional<Date> date;
  if (sheet_.has_value(date_)) {
    const std::optional<TypedMoment> typed = dates_.moment(date_);
    if (!typed) sheet_.fail(date_, "is not a date like 2026-03-10");
    date = dates_.day(date_, typed->date);
    if (!calendar.is_date_assumed && date != calendar.date) {
      sheet_.fail(date_, fmt::format("is not the plan's date, {}; plan each day from its own rows, "
                                     "or give {} if this is not the day of delivery",
                                     to_string(calendar.date), sheet_.option_for("date", {})));
    }
  } else if (calendar.is_date_assumed) {
    date = windows_.date();
  }
  if (!date || !calendar.is_date_assumed) {
    has_undated_rows_ = has_undated_rows_ || windows_.is_given() || pickup_windows_.is_given();
    return;
  }
  // The earlier rows' times were put on the clock of another day.
  if (has_undated_rows_) {
    throw InputError("{}: has a date, but follows rows without one; give ⟦date {}⟧", sheet_.place(),
                     to_string(*date));
  }
  calendar.date = *date;
  calendar.is_date_assumed = false;
}

void OrderTimes::read(Stop& stop) const {
  const TimeRange always = Windows().hull();
  read_service(service_, stop);
  stop.on_time = read_on_time();
  std::vector<TimeRange> windows;
  if (windows_.is_given() || !second_windows_.is_given()) windows = windows_.read(always);
  if (second_windows_.is_given()) {
    for (const TimeRange range : second_windows_.read(always)) windows.push_back(range);
  }
  stop.windows = Windows(united(std::move(windows)));
  soften(stop);
}

void OrderTimes::read_service(const DurationColumn& service, Stop& stop) const {
  stop.work.service = service.read();
  stop.service_deviation = service_deviation_.is_given()
                               ? service_deviation_.read()
                               : default_service_deviation * stop.work.service;
}

std::optional<double> OrderTimes::read_on_time() const {
  if (!sheet_.has_value(on_time_)) return std::nullopt;
  const std::optional<double> percent = parse_typed_percent(sheet_.text(on_time_));
  if (!percent || !is_on_time_percentage(*percent)) sheet_.fail(on_time_, on_time_advice);
  return *percent / 100;
}

void OrderTimes::read_collection(Stop& stop) const {
  read_service(pickup_service_, stop);
  stop.on_time = read_on_time();
  stop.windows = Windows(united(pickup_windows_.read(Windows().hull())));
}

void OrderTimes::read_without_collection(Stop& stop, bool is_pickup) const {
  if (is_pickup && pickup_service_.is_given()) read_service(pickup_service_, stop);
  if (!pickup_windows_.is_given()) return;
  if (!is_pickup) {
    sheet_.point_out({}, "pickup window",
                     "has a window for its pickup but no place for it, so that window is not used");
    return;
  }
  stop.windows = Windows(united(pickup_windows_.read(Windows().hull())));
  stop.soft_window.reset();
  soften(stop);
}

/// A soft window lies within the hard ones. A price without one lets the last hard one be missed.
void OrderTimes::soften(Stop& stop) const {
  std::optional<double> price = sheet_.price(late_cost_);
  if (price && sheet_.says("late_cost", "minutes")) *price *= seconds_per_hour / seconds_per_minute;
  if (!price) price = sheet_.draft().defaults.late_cost;
  TimeRange preferred = stop.windows.hull();
  if (soft_window_.is_given()) {
    preferred = soft_window_.read_one(preferred);
  } else if (price && preferred.end < unlimited) {
    std::vector<TimeRange> windows(stop.windows.all().begin(), stop.windows.all().end());
    windows.back().end = unlimited;
    stop.windows = Windows(std::move(windows));
  } else {
    return;
  }
  // A sheet's windows say when work begins, and the solver's soft ones when it ends.
  preferred.end = std::min(preferred.end + stop.work.service, unlimited);
  const Penalty penalty{.per_second = price.value_or(default_late_cost) / seconds_per_hour};
  stop.soft_window = SoftWindow{preferred, penalty, penalty};
}

}  // namespace tideway::planning
