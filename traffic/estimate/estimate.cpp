#include "traffic/estimate/estimate.hpp"

#include <cmath>

#include "traffic/estimate/buckets.hpp"
#include "traffic/estimate/departures.hpp"
#include "traffic/estimate/link_times.hpp"
#include "traffic/estimate/side_streets.hpp"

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
    const std::optional<Week> departures = find_departures(of_edge, expected);
    for (const Sample& sample : of_edge) {
      if (!departures || (*departures)[sample.slot.index()] <= 1) ordinary.push_back(sample);
    }
  });
  return ordinary;
}

ModelDraft draft_of(const TrafficModel& model) {
  ModelDraft draft;
  IdVector<CurveId, CurveId> curves;
  for (const CurveId curve : model.curves.ids()) {
    Timetable timetable;
    for (const Slot slot : all_slots) {
      const Triple& triple = model.triple({1, curve}, slot);
      timetable.seconds[slot.index()] = triple.mean;
      timetable.variation[slot.index()] = triple.deviation / triple.mean;
    }
    curves.add(draft.add(timetable).curve);
  }
  for (const Link& link : model.edges) draft.edges.add({link.seconds, curves[link.curve]});
  for (const Link& link : model.turns) draft.turns.add({link.seconds, curves[link.curve]});
  return draft;
}

void apply(Calibration calibration, ModelDraft& model, const RoadGraph& graph) {
  const auto factor = static_cast<float>(calibration.time);
  for (const EdgeId edge : graph.edges.ids()) {
    if (graph.road_of(edge).road_class == RoadClass::ferry) continue;
    model.edges[edge].seconds *= factor;
    for (const TurnId turn : graph.turns_from(edge)) model.turns[turn].seconds *= factor;
  }
  model.widen(calibration.variation);
}

void apply(std::span<const Statement> of_edge, ModelDraft& model, const RoadGraph& graph) {
  const EdgeId edge = of_edge.front().edge;
  Timetable timetable = model.timetable(model.edges[edge]);
  const Week estimated = timetable.seconds;
  for (const Statement& said : of_edge) {
    for (const Slot slot : all_slots) {
      if (!said.hours.contains(Hours::of(slot))) continue;
      timetable.seconds[slot.index()] = std::lerp(
          estimated[slot.index()], said.seconds_per_metre * graph.road_of(edge).length, said.share);
      if (said.variation > 0) timetable.variation[slot.index()] = said.variation;
    }
  }
  model.edges[edge] = model.add(timetable);
}

}  // namespace

Estimate estimate_traffic(const Evidence& evidence, const RoadGraph& graph,
                          const RoadIndex& index) {
  const TrafficModel typical = typical_traffic(graph);
  const Calendar calendar{graph.facts.zone, evidence.holidays};
  const std::vector<Sample> samples = samples_of(evidence.observations, graph);
  Background background(graph, typical);
  background.fit(samples);
  const std::vector<Sample> ordinary = without_local_jams(samples, background);
  if (ordinary.size() < samples.size()) background.fit(ordinary);
  const SlotGroups buckets = merge_into_buckets(evidence.observations, background.rhythm().weeks());
  background.settle(buckets, ordinary);

  ModelDraft model = samples.empty() ? draft_of(typical) : time_links(background, samples, graph);
  slow_unseen_side_streets(model, samples, graph, index);
  const Calibration calibration =
      evidence.trips.empty()
          ? Calibration()
          : Calibration::from(predict(evidence.trips, {graph, model.finish({}, calendar)}));
  apply(calibration, model, graph);
  for_each_run(std::span(evidence.statements), std::mem_fn(&Statement::edge),
               [&](std::span<const Statement> of_edge) { apply(of_edge, model, graph); });
  return {model.finish(samples, calendar), buckets, calibration};
}

}  // namespace tideway
