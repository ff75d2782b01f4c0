#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "base/table/table_options.hpp"
#include "base/time/zone.hpp"

namespace tideway {

/// A day as people type it. "10/03/2026" has two readings, "25/03/2026" only the first, and a
/// spelling that leaves no doubt, such as "2026-03-10" or "10 Mar 2026", the same one twice.
struct TypedDate {
  std::optional<Date> day_first;
  std::optional<Date> month_first;

  /// Nothing if the order matters and is not given, or if the day does not exist in that order.
  std::optional<Date> read(std::optional<DateOrder> order) const;

  /// The order that this spelling proves, if it does.
  std::optional<DateOrder> evident_order() const;

  /// Whether it is the day that a spreadsheet or a database puts before a bare time, as 1899-12-30.
  bool is_day_zero() const;
};

/// Also "20260310", "10.03.26", "10-Mar-2026", "Tuesday, March 10th, 2026", "10 de março de 2026".
std::optional<TypedDate> parse_typed_date(std::string_view text);

/// A day, and perhaps a time on it.
struct TypedMoment {
  TypedDate date;
  std::optional<Seconds> clock;
  /// Seconds ahead of UTC, if the text says.
  std::optional<Seconds> offset;

  /// On the day that `date` was read as. Without an offset the clock is that of `zone`.
  Instant instant(Date day, const Zone& zone) const;
};

/// "3/10/2026 8:00 AM", "Jul 15, 2013 09:02:22 AM", "2026-03-10T08:00:00.5+01:00",
/// "20260310T0800Z".
std::optional<TypedMoment> parse_typed_moment(std::string_view text);

/// The numbers that a spreadsheet has for the days of the years 2000 to 2099.
inline constexpr TimeRange serial_days{36'526, 73'050};

/// The order of day and month that the first telling cell proves.
std::optional<DateOrder> evident_date_order(std::span<const std::string_view> cells);

}  // namespace tideway
