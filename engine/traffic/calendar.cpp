#include "engine/traffic/calendar.hpp"

#include <algorithm>

namespace tideway {

std::size_t Calendar::day_type(Date date) const {
  const bool is_holiday = std::binary_search(holidays.begin(), holidays.end(), date);
  return is_holiday ? holiday : static_cast<std::size_t>(weekday_of(date));
}

Period Calendar::period_at(Instant instant) const {
  const LocalHour local = zone.hour_at(instant);
  return {local.instants, slot_of(day_type(local.date), static_cast<std::size_t>(local.hour))};
}

}  // namespace tideway
