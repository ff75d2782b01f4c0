#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "engine/function/arrival_function.hpp"
#include "matrix/legs/passage.hpp"

namespace tideway {

/// A speed that changes in steps, also in the middle of a leg (Ichoua, Gendreau and Potvin).
/// The first speed has always held, and the last one holds forever.
class SpeedProfile {
 public:
  /// `changes` rise, and lie between the speeds, so there is one fewer of them. Speeds are above 0.
  SpeedProfile(std::span<const Seconds> changes, std::span<const double> speeds);

  Passage drive(Metres length, Seconds departure) const {
    const Period* period = periods_.data();
    while (departure >= period->end) ++period;
    const Period& first = *period;
    Seconds clock = departure;
    Metres left = length;
    while (clock + left * period->pace > period->end) {
      left -= (period->end - clock) * period->speed;
      clock = period->end;
      ++period;
    }
    const Seconds arrival = clock + left * period->pace;
    return {.duration = arrival - departure,
            .distance = length,
            .slope = first.speed * period->pace,
            .steady_for = std::min(first.end - departure,
                                   (period->end - arrival) * period->speed * first.pace)};
  }

  Seconds latest_departure(Metres length, Seconds deadline) const {
    const Period* period = periods_.data();
    while (deadline > period->end) ++period;
    while (deadline - length * period->pace < period->start) {
      length -= (deadline - period->start) * period->speed;
      deadline = period->start;
      --period;
    }
    return deadline - length * period->pace;
  }

  /// Exact for every departure.
  ArrivalFunction arrival_function(Metres length) const;

  double top_speed() const;

  /// When the speed changes for the last time; `-never` if it never does.
  Seconds last_change() const { return std::max(periods_.back().start, -never); }

 private:
  struct Period {
    Seconds start;
    Seconds end;
    double speed;
    double pace;
  };

  std::vector<Period> periods_;
};

}  // namespace tideway
