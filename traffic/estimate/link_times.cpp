#include "traffic/estimate/link_times.hpp"

#include <algorithm>
#include <cassert>
#include <map>

#include "traffic/estimate/anomalies.hpp"
#include "traffic/estimate/variations.hpp"

namespace tideway {
namespace {

// Not tuned.
/// A fastest route seeks out the edges whose times are too low, and the less that is known of an
/// edge the likelier that is. So an unseen edge is taken to be this much slower than expected...
constexpr double caution = 0.1;
/// ...and one with this many passages half as much.
constexpr double passages_halving_caution = 2;

/// So many passages are imagined to have gone as for the whole edge.
constexpr double turn_prior_passages = 6;

Week times(Week week, double factor) {
  for (float& value : week) value = static_cast<float>(value * factor);
  return week;
}

Week times(Week week, const std::optional<Week>& factors) {
  if (factors) std::ranges::transform(week, *factors, week.begin(), std::multiplies());
  return week;
}

/// A passage includes the turn at its end, but a route needs the two apart. So each exit gets its
/// own time, the edge takes that of the quickest exit, and each turn takes the rest of its own. No
/// link is then negative. Edges without an anomaly differ from their neighbours only in scale, and
/// share a curve with them, which keeps the model small.
class LinkEstimator {
 public:
  LinkEstimator(const Background& background, std::span<const Sample> samples,
                const RoadGraph& graph)
      : background_(background), graph_(graph), variations_(background, samples) {}

  void add_edge(EdgeId edge, std::span<const Sample> samples) {
    const double level = background_.level(edge);
    if (samples.empty()) return add_alike(edge, level * (1 + caution), unseen_, {});
    const Week usual = times(shape_of(edge), level);
    const std::optional<Week> anomalies = find_anomalies(samples, usual);
    const Week expected = times(usual, anomalies);

    double count = 0;
    for (const Sample& sample : samples) count += sample.count;
    const double margin = 1 + caution / (1 + count / passages_halving_caution);
    std::vector<Exit> exits;
    for (const TurnId turn : graph_.turns_from(edge)) {
      exits.push_back(exit_by(edge, turn, samples, expected));
    }
    const Variations::OfEdge variation = variations_.of_edge(samples, expected);
    if (anomalies ||
        std::ranges::any_of(exits, [](const Exit& exit) { return exit.anomalies.has_value(); })) {
      add_apart(edge, times(expected, margin), variation, exits);
    } else {
      add_alike(edge, level * margin, variation, exits);
    }
  }

  void add_ferry(EdgeId edge) {
    WeekTimes steady;
    steady.seconds.fill(1);
    add_scaled(edge, draft_.add(steady).curve, 1, {});
  }

  ModelDraft draft() && { return std::move(draft_); }

 private:
  /// A passage by one turn: what it takes at free flow, as corrected by its own samples.
  struct Exit {
    Seconds seconds = 0;
    std::optional<Week> anomalies;
  };

  Exit exit_by(EdgeId edge, TurnId turn, std::span<const Sample> of_edge,
               const Week& expected) const {
    const Seconds free_flow = graph_.edges[edge].seconds + graph_.turns[turn].seconds;
    const auto first = std::ranges::find(of_edge, turn, &Sample::turn);
    const std::span samples(first, std::find_if(first, of_edge.end(), [&](const Sample& sample) {
                              return sample.turn != turn;
                            }));
    if (samples.empty()) return {free_flow};
    TimeTaken seen;
    for (const Sample& sample : samples) {
      seen.add(sample, sample.free_flow * expected[sample.slot.index()]);
    }
    const double ratio = seen.shrunk_ratio(0, turn_prior_passages);
    return {free_flow * ratio, find_anomalies(samples, times(expected, ratio))};
  }

  const Week& shape_of(EdgeId edge) {
    const auto [known, is_new] = shapes_.try_emplace(background_.shape_key(edge));
    Week& shape = known->second;
    if (is_new) {
      for (const Slot slot : all_slots) shape[slot.index()] = background_.shape(edge, slot);
    }
    return shape;
  }

  Link add_curve(const Week& seconds, const Variations::OfEdge& variation) {
    return draft_.add({seconds, variations_.week_of(variation)});
  }

  /// For an edge that follows the same curve as the others around it.
  void add_alike(EdgeId edge, double factor, const Variations::OfEdge& variation,
                 std::span<const Exit> exits) {
    if (variation.own_hours) {
      return add_scaled(edge, add_curve(shape_of(edge), variation).curve, factor, exits);
    }
    const auto [known, is_new] =
        curves_.try_emplace({background_.shape_key(edge), variation.grade});
    if (is_new) known->second = add_curve(shape_of(edge), variation).curve;
    add_scaled(edge, known->second, factor, exits);
  }

  /// The edge takes no longer than its quickest passage, and each turn takes the rest of its own.
  void add_scaled(EdgeId edge, CurveId curve, double factor, std::span<const Exit> exits) {
    Seconds along = graph_.edges[edge].seconds;
    for (const Exit& exit : exits) along = std::min(along, exit.seconds);
    draft_.edges.add({static_cast<float>(factor * along), curve});
    for (std::size_t k = 0; const TurnId turn : graph_.turns_from(edge)) {
      const Seconds delay = exits.empty() ? graph_.turns[turn].seconds : exits[k++].seconds - along;
      draft_.turns.add({static_cast<float>(factor * delay), curve});
    }
  }

  /// As `add_scaled`, but slot by slot.
  void add_apart(EdgeId edge, const Week& factors, const Variations::OfEdge& variation,
                 std::span<const Exit> exits) {
    Week along = times(factors, graph_.edges[edge].seconds);
    const auto passage = [&](const Exit& exit) {
      return times(times(factors, exit.seconds), exit.anomalies);
    };
    for (const Exit& exit : exits) {
      std::ranges::transform(along, passage(exit), along.begin(), std::ranges::min);
    }
    draft_.edges.add(add_curve(along, variation));
    for (const Exit& exit : exits) {
      Week delay;
      std::ranges::transform(passage(exit), along, delay.begin(), std::minus());
      draft_.turns.add(add_curve(delay, variation));
    }
  }

  const Background& background_;
  const RoadGraph& graph_;
  Variations variations_;
  Variations::OfEdge unseen_ = variations_.of_edge({}, {});
  std::map<std::uint64_t, Week> shapes_;
  std::map<std::pair<std::uint64_t, int>, CurveId> curves_;
  ModelDraft draft_;
};

}  // namespace

ModelDraft time_links(const Background& background, std::span<const Sample> samples,
                      const RoadGraph& graph) {
  assert(std::ranges::is_sorted(samples, {}, &Sample::edge));
  LinkEstimator estimator(background, samples, graph);
  for (const EdgeId edge : graph.edges.ids()) {
    if (graph.road_of(edge).road_class == RoadClass::ferry) {
      estimator.add_ferry(edge);
    } else {
      estimator.add_edge(edge, std::ranges::equal_range(samples, edge, {}, &Sample::edge));
    }
  }
  return std::move(estimator).draft();
}

}  // namespace tideway
