#pragma once

#include <string>
#include <string_view>

#include <cctz/civil_time.h>
#include <cctz/time_zone.h>

#include "base/core/units.hpp"
#include "base/geo/coordinate.hpp"

namespace tideway {

using Date = cctz::civil_day;

/// 0 for Monday to 6 for Sunday.
inline int weekday_of(Date date) { return static_cast<int>(cctz::get_weekday(date)); }

/// One hour of a zone's wall clock. It is shorter where the clock is changed within it.
struct LocalHour {
  TimeRange instants;
  Date date;
  int hour = 0;
};

/// An IANA time zone. A wall-clock time that occurs twice means its first occurrence; one that is
/// skipped is read on the clock from before the change, so 02:30 in a skipped hour is 03:30.
class Zone {
 public:
  /// UTC.
  Zone() = default;

  /// Throws InputError when tzdata has no such zone.
  static Zone named(std::string_view name);

  std::string name() const { return zone_.name(); }

  /// When the wall clock of `date` shows `clock` seconds past 00:00, which may exceed a day.
  Instant instant(Date date, Seconds clock = 0) const;

  LocalHour hour_at(Instant instant) const;

  /// ISO 8601 to the second, with the offset: "2026-03-10T08:00:00+01:00".
  std::string iso(Instant instant) const { return format("%Y-%m-%dT%H:%M:%S%Ez", instant); }

  /// The wall clock, rounded to the second, by a strftime pattern.
  std::string format(const std::string& pattern, Instant instant) const;

 private:
  explicit Zone(cctz::time_zone zone) : zone_(zone) {}

  cctz::time_zone zone_;
};

}  // namespace tideway
