#include "traffic/store/change_zone.hpp"

#include <cmath>
#include <cstdlib>

#include <fmt/core.h>

#include "base/core/text.hpp"

namespace tideway {
namespace {

/// The hours of a holiday have no next day to move into, so they wrap round.
Slot later_by(Slot slot, long hours) {
  const auto wrapped = [hours](std::size_t hour, std::size_t period) {
    const auto length = static_cast<long>(period);
    return static_cast<std::size_t>((static_cast<long>(hour) + hours % length + length) % length);
  };
  if (day_type_of(slot) == holiday) return slot_of(holiday, wrapped(hour_of(slot), hours_per_day));
  return Slot(wrapped(slot.index(), holiday * hours_per_day));
}

long hours_ahead(const Zone& zone, const Zone& of, Date day) {
  constexpr Seconds noon = seconds_per_day / 2;
  return std::lround((of.instant(day, noon) - zone.instant(day, noon)) / seconds_per_hour);
}

}  // namespace

std::string change_zone(Evidence& evidence, const Zone& old_zone, const Zone& new_zone) {
  const long hours = evidence.last_day ? hours_ahead(new_zone, old_zone, *evidence.last_day) : 0;
  if (hours == 0 || evidence.observations.empty()) {
    return fmt::format("its hours are now read as those of {}", new_zone.name());
  }
  for (Observation& seen : evidence.observations) seen.slot = later_by(seen.slot, hours);
  ObservationSum sorted;
  sorted.add(evidence.observations);
  evidence.observations = std::move(sorted).total();
  return fmt::format(
      "what it observed is moved {} {} to fit the clock of {}. If the traces had local times "
      "without an offset, learn from them again",
      counted(std::labs(hours), "hour"), hours > 0 ? "later" : "earlier", new_zone.name());
}

}  // namespace tideway
