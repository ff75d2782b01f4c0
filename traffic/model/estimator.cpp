#include "traffic/model/estimator.hpp"

#include <cmath>
#include <optional>

#include <tbb/parallel_invoke.h>

#include "base/core/runs.hpp"
#include "traffic/estimate/anomalies.hpp"
#include "traffic/estimate/buckets.hpp"
#include "traffic/estimate/link_times.hpp"
#include "traffic/estimate/side_streets.hpp"
#include "traffic/spread/spread_fit.hpp"

namespace tideway {
namespace {

/// Leaves out the jams that belong to one edge, lest they colour its neighbours and other hours.
std::vector<Sample> without_local_jams(std::span<const Sample> samples,
                                       const Background& background) {
  std::vector<Sample> ordinary;
  for_each_run(samples, std::mem_fn(&Sample::edge), [&](std::span<const Sample> of_edge) {
    const EdgeId edge = of_edge.front().edge;
    const float level = background.level(edge);
    Week expected;
    for (const Slot slot : all_slots) expected[slot.index()] = level * background.shape(edge, slot);
    const std::optional<Week> anomalies = find_anomalies(of_edge, expected);
    for (const Sample& sample : of_edge) {
      if (!anomalies || (*anomalies)[sample.slot.index()] <= 1) ordinary.push_back(sample);
    }
  });
  return ordinary;
}

ModelDraft draft_of(const TrafficModel& model) {
  ModelDraft draft;
  IdVector<CurveId, CurveId> curves;
  for (const CurveId curve : model.curves.ids()) {
    WeekTimes week;
    for (const Slot slot : all_slots) {
      const Triple& triple = model.triple({1, curve}, slot);
      week.seconds[slot.index()] = triple.mean;
      week.variation[slot.index()] = triple.deviation / triple.mean;
    }
    curves.add(draft.add(week).curve);
  }
  for (const Link& link : model.edges) draft.edges.add({link.seconds, curves[link.curve]});
  for (const Link& link : model.turns) draft.turns.add({link.seconds, curves[link.curve]});
  return draft;
}

void apply(std::span<const Statement> of_edge, ModelDraft& model, const RoadGraph& graph) {
  const EdgeId edge = of_edge.front().edge;
  WeekTimes week = model.times_of(model.edges[edge]);
  const Week estimated = week.seconds;
  for (const Statement& said : of_edge) {
    for (const Slot slot : all_slots) {
      if (!said.hours.contains(Hours::of(slot))) continue;
      week.seconds[slot.index()] = std::lerp(
          estimated[slot.index()], said.seconds_per_metre * graph.road_of(edge).length, said.share);
      if (said.variation > 0) week.variation[slot.index()] = said.variation;
    }
  }
  model.edges[edge] = model.add(week);
}

/// Makes one model. The evidence and the graph must outlive it.
class Estimator {
 public:
  /// Makes a draft from the passages alone.
  Estimator(const Evidence& evidence, const RoadGraph& graph, const RoadIndex& index);

  /// Fits the draft to the evidence's traced trips, and returns what that took.
  Calibration calibrate();
  /// Instead of that, for a draft of nearly the same passages.
  void adopt(const Calibration& calibration);
  /// Among the trips that calibrated it.
  PaceEvidence pace() const { return pace_; }

  /// Adds the logged trips and the stated speeds to the calibrated draft.
  Estimate finish() &&;

 private:
  void correct_roads(ModelDraft& model, const RoadFactors& factors) const;
  TrafficModel uncalibrated() const;

  const Evidence& evidence_;
  const RoadGraph& graph_;
  Calendar calendar_;
  std::vector<Sample> samples_;
  SideStreets side_streets_;
  SlotGroups buckets_;
  ModelDraft draft_;
  Scale scale_;
  PaceEvidence pace_;
};

Estimator::Estimator(const Evidence& evidence, const RoadGraph& graph, const RoadIndex& index)
    : evidence_(evidence),
      graph_(graph),
      calendar_{graph.facts.zone, evidence.holidays},
      samples_(samples_of(evidence.observations, graph)),
      side_streets_(samples_, graph, index) {
  const TrafficModel typical = typical_traffic(graph);
  Background background(graph, typical);
  background.fit(samples_);
  const std::vector<Sample> ordinary = without_local_jams(samples_, background);
  if (ordinary.size() < samples_.size()) background.fit(ordinary);
  buckets_ = merge_into_buckets(evidence.observations, background.rhythm().weeks());
  background.settle(buckets_, ordinary);
  draft_ = samples_.empty() ? draft_of(typical) : time_links(background, samples_, graph);
}

void Estimator::correct_roads(ModelDraft& model, const RoadFactors& factors) const {
  apply(factors, model, graph_);
  side_streets_.slow(model, graph_);
}

/// Side streets follow their main roads, so the draft's own are slowed only once those are final.
TrafficModel Estimator::uncalibrated() const {
  ModelDraft model = draft_;
  correct_roads(model, {});
  return model.finish(samples_, graph_, calendar_);
}

Calibration Estimator::calibrate() {
  if (evidence_.trips.empty()) {
    adopt({});
    return {};
  }
  Network network(graph_, uncalibrated());
  std::vector<RoutedTrip> trips = usual_routes(evidence_.trips, network);
  // The factors are fitted to these very trips, and then flatter their spread.
  const double variation = fitting_scale(predictions_of(trips, network.traffic)).variation;
  RoadFactors factors = RoadFactors::fit(trips, graph_);
  correct_roads(draft_, factors);
  network.traffic = draft_.finish(samples_, graph_, calendar_);
  scale_ = {fitting_time(trips, network), variation};
  pace_ = PaceEvidence::of(outcomes_of(trips, network, scale_.time));
  return {std::move(factors), scale_};
}

void Estimator::adopt(const Calibration& calibration) {
  correct_roads(draft_, calibration.roads);
  scale_ = calibration.scale;
}

Estimate Estimator::finish() && {
  apply(scale_, draft_, graph_);
  LogFit log = fit_trip_log(draft_, evidence_, samples_, graph_);
  for_each_run(std::span(evidence_.statements), std::mem_fn(&Statement::edge),
               [&](std::span<const Statement> of_edge) { apply(of_edge, draft_, graph_); });
  return {draft_.finish(samples_, graph_, calendar_), buckets_, scale_, std::move(log)};
}

/// How a model does on trips that it has not seen.
struct Trial {
  Accuracy accuracy;
  std::vector<TripOutcome> outcomes;
};

Trial trial_of(const Network& network, std::span<const KnownTrip> unseen) {
  const std::vector<RoutedTrip> trips = fastest_routes(unseen, network);
  return {Accuracy::of(predictions_of(trips, network.traffic)), outcomes_of(trips, network)};
}

Evidence without_held_out(const Evidence& evidence) {
  return {.observations = without(evidence.observations, evidence.held_out_observations),
          .trips = evidence.trips,
          .statements = evidence.statements,
          .holidays = evidence.holidays,
          .logged_trips = evidence.logged_trips};
}

}  // namespace

Estimate estimate_traffic(const Evidence& evidence, const RoadGraph& graph,
                          const RoadIndex& index) {
  const bool has_trial = !evidence.held_out_trips.empty();
  const Evidence rest = has_trial ? without_held_out(evidence) : Evidence();
  std::optional<Estimator> of_all;
  std::optional<Estimator> of_rest;
  tbb::parallel_invoke([&] { of_all.emplace(evidence, graph, index); },
                       [&] {
                         if (has_trial) of_rest.emplace(rest, graph, index);
                       });
  // No held-out trip takes part in it, so it serves both.
  const Calibration calibration = of_all->calibrate();
  const PaceEvidence traced_pace = of_all->pace();
  Estimate estimate;
  Trial trial;
  tbb::parallel_invoke(
      [&] { estimate = std::move(*of_all).finish(); },
      [&] {
        if (!of_rest) return;
        of_rest->adopt(calibration);
        trial = trial_of({graph, std::move(*of_rest).finish().model}, evidence.held_out_trips);
      });
  // Traces tell a slow trip from a detour, and a log does not.
  const LogFit& log = estimate.log;
  const bool tries_the_log = trial.outcomes.size() < fewest_trips_for_a_spread &&
                             log.accuracy.trips > trial.accuracy.trips;
  estimate.accuracy = tries_the_log ? log.accuracy : trial.accuracy;
  estimate.model.spread = fit_spread(tries_the_log ? log.unseen : trial.outcomes,
                                     traced_pace.pairs > 0 ? traced_pace : log.pace);
  return estimate;
}

}  // namespace tideway
