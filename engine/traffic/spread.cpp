#include "engine/traffic/spread.hpp"

#include <cmath>

namespace tideway {
namespace {

/// Between the delays on any two edges of a trip: a slow day is slow everywhere.
constexpr double correlation = 0.2;
constexpr double normal_p90 = 1.2816;

}  // namespace

Spread spread_of(const Trip& trip, const TrafficModel& traffic) {
  double sum = 0;
  double sum_of_squares = 0;
  for (const Step& step : trip.steps) {
    const Slot slot = traffic.calendar.period_at(step.instants.start).slot;
    const Triple& triple = traffic.triple(traffic.edges[step.edge], slot);
    const Seconds deviation = step.instants.length() * triple.deviation / triple.mean;
    sum += deviation;
    sum_of_squares += deviation * deviation;
  }
  const double variance = correlation * sum * sum + (1 - correlation) * sum_of_squares;
  const Seconds mean = trip.duration();
  if (mean <= 0) return {};
  // Durations are log-normal: a trip can be very late, but not very early.
  const double sigma = std::sqrt(std::log1p(variance / (mean * mean)));
  const Seconds median = mean * std::exp(-sigma * sigma / 2);
  return {std::sqrt(variance), median * std::exp(-normal_p90 * sigma),
          median * std::exp(normal_p90 * sigma)};
}

}  // namespace tideway
