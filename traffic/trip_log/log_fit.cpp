#include "traffic/trip_log/log_fit.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>

#include "traffic/calibrate/calibration.hpp"
#include "traffic/trip_log/corrections.hpp"

namespace tideway {
namespace {

/// A trip whose residual is farther from the median had an errand on the way, or a wrong clock.
/// Tuned with the penalties.
constexpr double widest_fitted_residual = 1;

// The rest is not tuned.
/// Trips within so many standard deviations of the median set the level of all times.
constexpr double deviations_of_a_direct_trip = 2.5;
constexpr double deviations_to_a_quartile = 0.6745;

/// The spread is judged on trips within a factor of 2 of their prediction.
constexpr double widest_tried_residual = 0.7;

/// No fleet is ten times as slow or as fast as its map. This is the logarithm.
constexpr double widest_shift = 2.3;

/// The few broad factors need no more.
constexpr std::size_t most_broadly_fitted_trips = 5000;
constexpr std::size_t one_tried_in = 5;
constexpr std::size_t most_tried_trips = 1000;

/// The level that the model had counts as so many trips, or as all that calibrated it.
constexpr std::size_t trips_behind_typical_level = 1;
constexpr std::size_t fewest_trips_behind_learnt_level = 20;

double residual_of(const RoutedTrip& trip) {
  return std::log(trip.known.instants.length() / trip.route.duration());
}

double residual_quantile(std::span<const RoutedTrip> trips, double share) {
  assert(!trips.empty() && share >= 0 && share < 1);
  std::vector<double> residuals(trips.size());
  std::ranges::transform(trips, residuals.begin(), residual_of);
  const auto at = residuals.begin() + static_cast<std::ptrdiff_t>(share * residuals.size());
  std::ranges::nth_element(residuals, at);
  return *at;
}

/// The trip at the median always stays.
void keep_near_median(std::vector<RoutedTrip>& trips, double reach) {
  const double median = residual_quantile(trips, 0.5);
  std::erase_if(
      trips, [&](const RoutedTrip& trip) { return std::abs(residual_of(trip) - median) > reach; });
}

/// Detours only ever add time, so the quicker half shows how much direct trips vary.
void keep_direct(std::vector<RoutedTrip>& trips) {
  const double deviation =
      (residual_quantile(trips, 0.5) - residual_quantile(trips, 0.25)) / deviations_to_a_quartile;
  keep_near_median(trips, deviations_of_a_direct_trip * deviation);
}

class LogFitter {
 public:
  LogFitter(ModelDraft& model, const Evidence& evidence, std::span<const Sample> samples,
            const RoadGraph& graph)
      : model_(model),
        evidence_(evidence),
        samples_(samples),
        graph_(graph),
        network_(graph, model.finish(samples, graph, {graph.facts.zone, evidence.holidays})) {}

  LogFit run() && {
    const std::span<const KnownTrip> log = evidence_.logged_trips;
    route(log.first(std::min(log.size(), most_broadly_fitted_trips)));
    if (trips_.empty()) return {};
    correct(model_, broad_terms(trips_, graph_), trips_, network_);
    route(log);
    if (trips_.empty()) return {};

    const std::vector<Prediction> tried = try_out();
    correct(model_, all_terms(trips_, graph_), trips_, network_);
    settle_scale(tried);
    fit_.routes = model_.presumed_passages;
    return std::move(fit_);
  }

 private:
  const Network& network_of(const ModelDraft& model) {
    network_.traffic = model.finish(samples_, graph_, network_.traffic.calendar);
    return network_;
  }

  /// Also scales the model to the median trip, since a city may be far from typical and the
  /// regression moves a factor only so far in each sweep.
  void route(std::span<const KnownTrip> log) {
    trips_ = usual_routes(log, network_of(model_));
    if (trips_.empty()) return;
    fit_.routed = trips_.size();
    keep_near_median(trips_, widest_fitted_residual);
    fit_.fitted = trips_.size();
    const double median = std::clamp(residual_quantile(trips_, 0.5), -widest_shift, widest_shift);
    apply(Scale{std::exp(median)}, model_, graph_);
    log_of_level_ += median;
    model_.presumed_passages = routes_by_edge(trips_, graph_);
    drive_again(trips_, network_of(model_));
  }

  /// Factors flatter the trips that they are fitted to, so the spread is judged on others.
  std::vector<Prediction> try_out() {
    std::vector<KnownTrip> unseen;
    std::vector<RoutedTrip> seen;
    for (std::size_t k = 1; const RoutedTrip& trip : trips_) {
      if (k++ % one_tried_in == 0 && unseen.size() < most_tried_trips) {
        unseen.push_back(trip.known);
      } else {
        seen.push_back(trip);
      }
    }
    if (unseen.empty()) return {};
    ModelDraft trial = model_;
    correct(trial, all_terms(seen, graph_), seen, network_);
    Network network = network_;
    network.traffic = trial.finish(samples_, graph_, network_.traffic.calendar);
    std::vector<RoutedTrip> tried = usual_routes(unseen, network);
    if (!tried.empty()) keep_near_median(tried, widest_tried_residual);
    fit_.unseen = outcomes_of(tried, network);
    return predictions_of(tried, network.traffic);
  }

  void settle_scale(std::span<const Prediction> tried) {
    drive_again(trips_, network_of(model_));
    keep_direct(trips_);
    fit_.pace = PaceEvidence::of(outcomes_of(trips_, network_));
    const Scale scale{fitting_time(trips_, network_), fitting_scale(tried).variation};
    fit_.accuracy = Accuracy::of(tried, scale);
    for (TripOutcome& outcome : fit_.unseen) {
      outcome.predicted *= scale.time;
      outcome.ratio /= scale.time;
    }
    const std::size_t others =
        samples_.empty() ? trips_behind_typical_level
                         : std::max(evidence_.trips.size(), fewest_trips_behind_learnt_level);
    const double say = static_cast<double>(fit_.fitted) / (fit_.fitted + others);
    const double log_of_time = say * (log_of_level_ + std::log(scale.time)) - log_of_level_;
    apply(Scale{std::exp(log_of_time), std::pow(scale.variation, say)}, model_, graph_);
  }

  ModelDraft& model_;
  const Evidence& evidence_;
  std::span<const Sample> samples_;
  const RoadGraph& graph_;
  Network network_;
  std::vector<RoutedTrip> trips_;
  double log_of_level_ = 0;  ///< Of the factor that all times have been given so far.
  LogFit fit_;
};

}  // namespace

LogFit fit_trip_log(ModelDraft& model, const Evidence& evidence, std::span<const Sample> samples,
                    const RoadGraph& graph) {
  if (evidence.logged_trips.empty()) return {};
  return LogFitter(model, evidence, samples, graph).run();
}

}  // namespace tideway
