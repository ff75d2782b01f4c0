#include "traffic/spread/spread_fit.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <map>

namespace tideway {
namespace {

constexpr TripSpread assumed;

// Not tuned.
/// So many trips, or pairs of trips, are imagined to have gone as the defaults say.
constexpr double trips_behind_assumed_size = 10;
constexpr double trips_behind_assumed_skewness = 100;
constexpr double pairs_behind_assumed_pace = 200;
/// How far a share in `NoiseShape` is expected to lie from its default.
constexpr double doubt_of_shape = 0.25;
/// With long tails, so many squared errors tell as much as one normal error's.
constexpr double overdispersion = 3;
constexpr int steps_of_shape = 20;

constexpr std::uint64_t fewest_pairs = 100;
constexpr std::size_t fewest_vehicle_days = 10;
constexpr double greatest_correlation = 0.9;
constexpr double greatest_skewness = 3;
constexpr double least_variance = 1e-6;

/// Variances are compared for a trip this long.
constexpr Seconds usual_trip = 10 * seconds_per_minute;
constexpr double assumed_noise =
    assumed.variance_per_second / usual_trip + assumed.deviation_share * assumed.deviation_share;
constexpr double assumed_pace = assumed.pace_deviation * assumed.pace_deviation;

double trust_in(double count, double imagined) { return count / (count + imagined); }

/// How the variance of a trip's ratio depends on the trip.
struct NoiseShape {
  /// Of a usual trip's variance, the share that evens out as a trip gets longer.
  double passing_share = assumed.variance_per_second / usual_trip / assumed_noise;
  double road_weight = assumed.road_weight;

  /// 1 for a usual trip.
  double of(const TripOutcome& trip) const {
    constexpr double least = 0.01;
    return std::lerp(1.0, usual_trip / trip.predicted, passing_share) *
           std::max(TripSpread{.road_weight = road_weight}.factor_at(trip.roughness), least);
  }
};

/// The mean of a power of the errors, each taken as if its trip were a usual one.
double moment_of(std::span<const TripOutcome> trips, double centre, NoiseShape shape, int power) {
  double sum = 0;
  for (const TripOutcome& trip : trips) {
    sum += std::pow((trip.ratio - centre) / std::sqrt(shape.of(trip)), power);
  }
  return sum / trips.size();
}

/// Minus twice the logarithm of the shape's posterior, by the normal quasi-likelihood.
double misfit_of(NoiseShape shape, std::span<const TripOutcome> trips, double centre) {
  double deviance =
      trips.size() * std::log(std::max(moment_of(trips, centre, shape, 2), least_variance));
  for (const TripOutcome& trip : trips) deviance += std::log(shape.of(trip));
  const double distance = std::hypot(shape.passing_share - NoiseShape().passing_share,
                                     shape.road_weight - NoiseShape().road_weight);
  return deviance / overdispersion + std::pow(distance / doubt_of_shape, 2);
}

NoiseShape likeliest_shape(std::span<const TripOutcome> trips, double centre) {
  NoiseShape best;
  double least = misfit_of(best, trips, centre);
  for (int passing = 0; passing <= steps_of_shape; ++passing) {
    for (int road = 0; road <= steps_of_shape; ++road) {
      const NoiseShape shape{1.0 * passing / steps_of_shape, 1.0 * road / steps_of_shape};
      const double misfit = misfit_of(shape, trips, centre);
      if (misfit >= least) continue;
      least = misfit;
      best = shape;
    }
  }
  return best;
}

/// All the time taken over all the time predicted.
double overall_ratio(std::span<const TripOutcome> trips) {
  assert(!trips.empty());
  Seconds taken = 0;
  Seconds predicted = 0;
  for (const TripOutcome& trip : trips) {
    taken += trip.ratio * trip.predicted;
    predicted += trip.predicted;
  }
  return taken / predicted;
}

}  // namespace

// The products of all pairs in a group add up to half of (its sum squared, less its squares).
PaceEvidence PaceEvidence::of(std::span<const TripOutcome> outcomes) {
  struct Errors {
    std::uint64_t count = 0;
    double sum = 0;
    double squares = 0;
  };
  double centre = 0;
  for (const TripOutcome& trip : outcomes) centre += trip.ratio / outcomes.size();
  std::map<std::uint64_t, Errors> by_vehicle_day;
  double variance = 0;
  for (const TripOutcome& trip : outcomes) {
    const double error = trip.ratio - centre;
    variance += error * error / outcomes.size();
    if (trip.vehicle_day == 0) continue;
    Errors& errors = by_vehicle_day[trip.vehicle_day];
    errors = {errors.count + 1, errors.sum + error, errors.squares + error * error};
  }
  std::erase_if(by_vehicle_day, [](const auto& group) { return group.second.count < 2; });
  double products = 0;
  std::uint64_t pairs = 0;
  for (const auto& [vehicle_day, errors] : by_vehicle_day) {
    products += (errors.sum * errors.sum - errors.squares) / 2;
    pairs += errors.count * (errors.count - 1) / 2;
  }
  if (pairs < fewest_pairs || by_vehicle_day.size() < fewest_vehicle_days) return {};
  const double correlation = products / pairs / std::max(variance, least_variance);
  return {std::clamp(correlation, 0.0, greatest_correlation), pairs};
}

TripSpread fit_spread(std::span<const TripOutcome> unseen, PaceEvidence pace) {
  if (unseen.size() < fewest_trips_for_a_spread) return assumed;
  const double centre = overall_ratio(unseen);
  const NoiseShape shape = likeliest_shape(unseen, centre);
  const double seen_variance = std::max(moment_of(unseen, centre, shape, 2), least_variance);

  const double trust = trust_in(unseen.size(), trips_behind_assumed_size);
  const double variance =
      std::pow(seen_variance, trust) * std::pow(assumed_noise + assumed_pace, 1 - trust);
  const double pace_share =
      std::lerp(assumed_pace / (assumed_noise + assumed_pace), pace.correlation,
                trust_in(pace.pairs, pairs_behind_assumed_pace));
  const double noise = (1 - pace_share) * variance;
  // The pace is symmetric, so all of the third moment is the noise's.
  const double skewness =
      moment_of(unseen, centre, shape, 3) / std::pow((1 - pace_share) * seen_variance, 1.5);
  return {.bias = std::lerp(assumed.bias, centre - 1, trust),
          .pace_deviation = std::sqrt(pace_share * variance),
          .skewness = std::lerp(assumed.skewness, std::clamp(skewness, 0.0, greatest_skewness),
                                trust_in(unseen.size(), trips_behind_assumed_skewness)),
          .variance_per_second = noise * shape.passing_share * usual_trip,
          .deviation_share = std::sqrt(noise * (1 - shape.passing_share)),
          .road_weight = shape.road_weight,
          .trips = unseen.size(),
          .pairs = pace.pairs};
}

}  // namespace tideway
