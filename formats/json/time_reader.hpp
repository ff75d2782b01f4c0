#pragma once

#include <optional>

#include "base/io/json.hpp"
#include "instance/calendar.hpp"
#include "solver/problem/windows.hpp"

namespace tideway::planning {

/// From here on, a deadline, a limit or a leg's duration stands for "never". That is 31 years.
inline constexpr double first_never = 999'999'999;

/// Reads the times of a JSON problem onto one clock. They are either all instants (epoch seconds,
/// ISO 8601) or all within its date (seconds after midnight, "HH:MM").
class TimeReader {
 public:
  /// Surveys the whole problem. `map_zone` is set if traffic needs to know the real time. The times
  /// in the vehicles' steps count only if it `reads_steps`.
  TimeReader(const Json& root, const std::optional<Zone>& map_zone, bool reads_steps);

  const ProblemCalendar& calendar() const { return calendar_; }

  /// When a vehicle without a window usually starts.
  Seconds dawn() const { return dawn_; }
  /// The first instant that the problem names; 0 if its times are not instants.
  Seconds first_instant() const {
    return calendar_.counts_from_epoch ? instants_.start - midnight_ : 0;
  }

  Seconds time(const Json& value) const;
  /// A time that ends something, and so may stand for "never".
  Seconds deadline(const Json& value) const;
  TimeRange window(const Json& pair) const;
  /// Always open if the object has no "time_windows".
  Windows windows_of(const Json& object) const;

 private:
  ProblemCalendar calendar_;
  Instant midnight_ = 0;
  Seconds dawn_ = 0;
  /// From the first to the last of the times that are surely instants.
  TimeRange instants_{never, -never};
};

}  // namespace tideway::planning
