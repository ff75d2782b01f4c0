#include "engine/traffic/calendar.hpp"

#include <algorithm>

namespace tideway {

Period Calendar::period_at(Instant instant) const {
  const LocalHour local = zone.hour_at(instant);
  const bool is_holiday = std::binary_search(holidays.begin(), holidays.end(), local.date);
  const auto weekday = static_cast<std::size_t>(weekday_of(local.date));
  return {local.instants,
          slot_of(is_holiday ? holiday : weekday, static_cast<std::size_t>(local.hour))};
}

}  // namespace tideway
