#include "traffic/model/summary.hpp"

#include <bitset>
#include <cmath>
#include <utility>

#include "base/core/runs.hpp"
#include "base/core/text.hpp"
#include "traffic/roads/main_road.hpp"
#include "traffic/speeds/hours.hpp"

namespace tideway {
namespace {

struct Share {
  Metres part = 0;
  Metres whole = 0;

  double percent() const { return whole > 0 ? 100 * part / whole : 0; }
};

void describe_accuracy(Description& out, const Accuracy& accuracy) {
  const auto [trips, error, bias, inside] = accuracy;
  if (trips == 0) return out.line("Error", "too few trips to hold any out");
  out.line("Error", "{:.1f} % on {}; bias {:+.1f} %; {:.0f} % within p10 to p90", 100 * error,
           counted(trips, "held-out trip"), 100 * bias, 100 * inside);
}

}  // namespace

void describe_spread(Description& out, const TripSpread& spread) {
  constexpr Seconds drive = 10 * seconds_per_minute;
  const double share = std::hypot(spread.pace_deviation, std::sqrt(spread.variance(drive)) / drive);
  out.line("Spread", "{:.0f} % on a drive of 10 minutes, which runs {:.0f} % {} on average; {}",
           100 * share, 100 * std::abs(spread.bias), spread.bias < 0 ? "under" : "over",
           spread.trips > 0 ? "from " + counted(spread.trips, "held-out trip")
                            : "assumed, for want of held-out trips");
  out.line("Drivers' pace", "{:.0f} % of deviation, for a whole day; {}",
           100 * spread.pace_deviation,
           spread.pairs > 0 ? "from " + counted(spread.pairs, "pair") + " of one vehicle's trips"
                            : "assumed, for want of trips by the same vehicles");
}

void describe_evidence(Description& out, const Evidence& evidence) {
  double passages = 0;
  std::size_t edges = 0;
  std::bitset<slot_count> slots;
  for (EdgeId last; const Observation& seen : evidence.observations) {
    passages += seen.moments.count();
    if (std::exchange(last, seen.edge) != seen.edge) ++edges;
    slots.set(seen.slot.index());
  }
  std::size_t stated = 0;
  for_each_run(std::span(evidence.statements), std::mem_fn(&Statement::edge),
               [&](auto) { ++stated; });
  if (edges > 0) {
    out.line("Observed", "{} of {}", counted(std::llround(passages), "passage"),
             counted(edges, "edge"));
    out.line("Hours seen", "{}", describe_slots(slots));
  }
  if (!evidence.logged_trips.empty()) {
    out.line("Logged", "{}, known by their ends alone",
             counted(evidence.logged_trips.size(), "trip"));
  }
  if (stated > 0) out.line("Stated", "{}, by speed files", counted(stated, "edge"));
}

std::string describe_estimate(const Evidence& evidence, const Estimate& estimate,
                              const RoadGraph& graph) {
  IdVector<EdgeId, bool> known(graph.edges.size());
  for (const Observation& seen : evidence.observations) known[seen.edge] = true;
  for (const Statement& said : evidence.statements) known[said.edge] = true;
  for (const EdgeId edge : estimate.log.routes.ids()) {
    if (estimate.log.routes[edge] > 0) known[edge] = true;
  }
  Share main_roads;
  Share side_streets;
  for (const EdgeId edge : known.ids()) {
    Share& share = is_main_road(graph.road_of(edge)) ? main_roads : side_streets;
    share.whole += graph.length(edge);
    if (known[edge]) share.part += graph.length(edge);
  }
  Description out;
  describe_evidence(out, evidence);
  out.line("Coverage", "{:.1f} % of main roads and {:.1f} % of side streets, by length",
           main_roads.percent(), side_streets.percent());
  if (evidence.logged_trips.empty()) {
    out.line("Buckets", "{} in the week's {} hours, holidays included", estimate.buckets.count(),
             slot_count);
  } else {
    const LogFit& log = estimate.log;
    out.line("Fitted", "{}; left out {} far from their predicted time, and {} without a route",
             counted(log.fitted, "logged trip"), with_thousands(log.routed - log.fitted),
             with_thousands(evidence.logged_trips.size() - log.routed));
  }
  if (!evidence.trips.empty()) {
    out.line("Calibration", "{:+.1f} % on all times, to fit {} from door to door",
             100 * (estimate.scale.time - 1), counted(evidence.trips.size(), "trip"));
  }
  if (!evidence.observations.empty() || !evidence.logged_trips.empty()) {
    describe_accuracy(out, estimate.accuracy);
  }
  describe_spread(out, estimate.model.spread);
  return out.text;
}

}  // namespace tideway
