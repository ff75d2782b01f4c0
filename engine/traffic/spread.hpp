#pragma once

#include "engine/search/trip.hpp"
#include "engine/traffic/traffic_model.hpp"

namespace tideway {

/// How much a trip's duration varies from day to day.
struct Spread {
  Seconds deviation = 0;
  /// Four trips in five take between these.
  Seconds p10 = 0;
  Seconds p90 = 0;
};

Spread spread_of(const Trip& trip, const TrafficModel& traffic);

}  // namespace tideway
