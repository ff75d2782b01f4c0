#pragma once

#include <string_view>

namespace tideway::planning {

/// What a sheet is planned with unless it is told otherwise.
inline constexpr double default_on_time_of_sheets = 95;
/// Of a sheet's service times, as a share of each. It is assumed, not measured.
inline constexpr double default_service_deviation = 0.4;

/// Whether a percentage can be asked for as the chance of being on time. A fraction such as 0.95
/// cannot, since it would be read as next to no chance.
constexpr bool is_on_time_percentage(double percent) {
  return percent == 0 || (percent >= 50 && percent <= 99.9 + 1e-9);
}

inline constexpr std::string_view on_time_advice =
    "is no chance of being on time; write a percentage from 50 to 99.9, such as 95, or 0 for none";

}  // namespace tideway::planning
