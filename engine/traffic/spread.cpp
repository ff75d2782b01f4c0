#include "engine/traffic/spread.hpp"

#include <cmath>

namespace tideway {
namespace {

/// Between the delays on any two edges of a trip: a slow day is slow everywhere.
constexpr double correlation = 0.2;
constexpr double normal_p90 = 1.2816;

}  // namespace

Spread Spread::around(Seconds mean, Seconds deviation) {
  if (mean <= 0) return {};
  const double sigma = std::sqrt(std::log1p(deviation * deviation / (mean * mean)));
  const Seconds median = mean * std::exp(-sigma * sigma / 2);
  return {deviation, median * std::exp(-normal_p90 * sigma), median * std::exp(normal_p90 * sigma)};
}

Spread spread_of(const Trip& trip, const TrafficModel& traffic) {
  const auto deviation_of = [&](const Link& link, TimeRange instants) {
    const Triple& triple = traffic.triple(link, traffic.calendar.period_at(instants.start).slot);
    return triple.mean > 0 ? instants.length() * triple.deviation / triple.mean : 0;
  };
  double sum = 0;
  double sum_of_squares = 0;
  for (std::size_t k = 0; k < trip.steps.size(); ++k) {
    const Step& step = trip.steps[k];
    Seconds deviation = deviation_of(traffic.edges[step.edge], step.instants);
    if (k + 1 < trip.steps.size()) {
      const Step& next = trip.steps[k + 1];
      deviation += deviation_of(traffic.turns[next.turn], {step.instants.end, next.instants.start});
    }
    sum += deviation;
    sum_of_squares += deviation * deviation;
  }
  const double variance = correlation * sum * sum + (1 - correlation) * sum_of_squares;
  return Spread::around(trip.duration(), std::sqrt(variance));
}

}  // namespace tideway
