#include "matrix/legs/speed_profile.hpp"

#include <cassert>
#include <limits>

namespace tideway {

SpeedProfile::SpeedProfile(std::span<const Seconds> changes, std::span<const double> speeds) {
  assert(changes.size() + 1 == speeds.size());
  constexpr Seconds infinity = std::numeric_limits<Seconds>::infinity();
  for (std::size_t k = 0; k < speeds.size(); ++k) {
    const Seconds end = k < changes.size() ? changes[k] : infinity;
    if (k > 0 && speeds[k] == speeds[k - 1]) {
      periods_.back().end = end;
    } else {
      periods_.push_back({k > 0 ? changes[k - 1] : -infinity, end, speeds[k], 1 / speeds[k]});
    }
  }
}

ArrivalFunction SpeedProfile::arrival_function(Metres length) const {
  if (periods_.size() == 1) return ArrivalFunction::constant(length * periods_[0].pace, length);
  // The function bends where the departure or the arrival meets a change of speed.
  std::vector<Seconds> bends;
  for (const Period& period : std::span(periods_).subspan(1)) {
    bends.push_back(period.start);
    bends.push_back(latest_departure(length, period.start));
  }
  std::ranges::sort(bends);
  std::vector<Breakpoint> points;
  for (const Seconds departure : bends) {
    const Seconds arrival = departure + drive(length, departure).duration;
    if (points.empty() ||
        (departure > points.back().departure && arrival > points.back().arrival)) {
      points.push_back({departure, arrival, length});
    }
  }
  return ArrivalFunction(std::move(points));
}

double SpeedProfile::top_speed() const {
  return std::ranges::max(periods_, {}, &Period::speed).speed;
}

}  // namespace tideway
