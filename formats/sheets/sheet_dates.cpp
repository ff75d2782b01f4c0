#include "formats/sheets/sheet_dates.hpp"

#include <cmath>

#include <fmt/core.h>

#include "base/time/time_text.hpp"

namespace tideway::planning {
namespace {

TypedMoment moment_after(Date day_zero, Seconds time) {
  const double days = std::floor(time / seconds_per_day);
  const Date date = day_zero + static_cast<std::int64_t>(days);
  return {{date, date}, time - days * seconds_per_day};
}

}  // namespace

SheetDates::SheetDates(const Sheet& sheet, std::span<const std::string_view> fields)
    : sheet_(sheet), order_(sheet.options().date_order) {
  for (const std::string_view field : fields) {
    if (!order_) order_ = evident_date_order(sheet.sample(sheet.column(field)));
  }
}

std::optional<TypedMoment> SheetDates::moment(Column column) const {
  constexpr TimeRange epoch_seconds{1e9, 4e9};
  const std::string_view text = sheet_.text(column);
  if (const std::optional<TypedMoment> typed = parse_typed_moment(text)) return typed;
  const double number = parse_sheet_number(text).value_or(SheetNumber()).value;
  if (serial_days.contains(number)) {
    return moment_after(Date(1899, 12, 30), std::round(number * seconds_per_day));
  }
  for (const double seconds : {number, number / 1000}) {
    if (!epoch_seconds.contains(seconds)) continue;
    TypedMoment moment = moment_after(Date(1970, 1, 1), seconds);
    moment.offset = 0;
    return moment;
  }
  return std::nullopt;
}

Date SheetDates::day(Column column, const TypedDate& typed) const {
  if (const std::optional<Date> date = typed.read(order_)) return *date;
  if (order_) {
    sheet_.fail(column, fmt::format("is no date if the {} comes first, as it does elsewhere",
                                    order_ == DateOrder::day_first ? "day" : "month"));
  }
  const ProblemCalendar& calendar = sheet_.draft().instance.calendar;
  // A window may reach into the next day, and a month's difference tells the readings apart.
  for (const Date date : {*typed.day_first, *typed.month_first}) {
    if (!calendar.is_date_assumed && std::abs(date - calendar.date) <= 1) return date;
  }
  sheet_.fail(
      column,
      fmt::format("could mean {} or {}; say which with ⟦date_order dmy⟧ or ⟦date_order mdy⟧",
                  to_string(*typed.day_first), to_string(*typed.month_first)));
}

}  // namespace tideway::planning
