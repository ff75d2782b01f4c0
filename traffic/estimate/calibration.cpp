#include "traffic/estimate/calibration.hpp"

#include <algorithm>
#include <cmath>

#include <tbb/enumerable_thread_specific.h>
#include <tbb/parallel_for.h>

#include "engine/search/router.hpp"
#include "engine/snap/snap.hpp"
#include "engine/traffic/spread.hpp"

namespace tideway {
namespace {

/// So many trips are imagined to have gone as predicted.
constexpr double imagined_trips = 20;
/// Beyond this the trips were not what they seemed, or the map is not the fleet's.
constexpr double largest_time_factor = 1.3;
constexpr double largest_trip_ratio = 3;
constexpr double largest_variation_factor = 3;
constexpr double widening_step = 1.01;
constexpr double wanted_share_in_interval = 0.8;

std::optional<Prediction> predict_one(const KnownTrip& known, Router& router,
                                      const Network& network) {
  const auto from = snap(network, known.from);
  const auto to = snap(network, known.to);
  const auto trip = from && to ? router.route(*from, *to, known.instants.start) : std::nullopt;
  if (!trip) return std::nullopt;
  return Prediction{trip->duration(), spread_of(*trip, network.traffic).deviation,
                    known.instants.length()};
}

}  // namespace

std::vector<Prediction> predict(std::vector<KnownTrip> trips, const Network& network) {
  // Trips of the same hour read the same triples, which then stay in the cache.
  std::ranges::stable_sort(trips, {}, [](const KnownTrip& trip) { return trip.instants.start; });
  std::vector<std::optional<Prediction>> answers(trips.size());
  tbb::enumerable_thread_specific<Router> routers([&] { return Router(network); });
  tbb::parallel_for(std::size_t{0}, trips.size(), [&](std::size_t k) {
    answers[k] = predict_one(trips[k], routers.local(), network);
  });
  std::vector<Prediction> predictions;
  for (const auto& answer : answers) {
    if (answer) predictions.push_back(*answer);
  }
  return predictions;
}

Accuracy Accuracy::of(std::span<const Prediction> predictions, Calibration calibration) {
  if (predictions.empty()) return {};
  double errors = 0;
  double inside = 0;
  Seconds all_predicted = 0;
  Seconds all_taken = 0;
  for (const auto& [mean, deviation, taken] : predictions) {
    const Seconds predicted = calibration.time * mean;
    const Spread spread =
        Spread::around(predicted, calibration.time * calibration.variation * deviation);
    errors += std::abs(predicted - taken) / taken;
    if (spread.p10 <= taken && taken <= spread.p90) ++inside;
    all_predicted += predicted;
    all_taken += taken;
  }
  const std::size_t trips = predictions.size();
  return {trips, errors / trips, all_predicted / all_taken - 1, inside / trips};
}

Calibration Calibration::from(std::span<const Prediction> predictions) {
  if (predictions.empty()) return {};
  // The mean of the ratios is the likeliest factor when errors grow with the duration.
  double needed = 0;
  for (const Prediction& trip : predictions) {
    needed += std::min(trip.taken / trip.mean, largest_trip_ratio) / predictions.size();
  }
  Calibration exact{std::clamp(needed, 1 / largest_time_factor, largest_time_factor),
                    1 / largest_variation_factor};
  while (exact.variation < largest_variation_factor &&
         Accuracy::of(predictions, exact).share_in_interval < wanted_share_in_interval) {
    exact.variation *= widening_step;
  }
  const double trust = predictions.size() / (predictions.size() + imagined_trips);
  return {std::pow(exact.time, trust), std::pow(exact.variation, trust)};
}

}  // namespace tideway
