#include <cmath>

#include <gmock/gmock.h>

#include "base/core/random.hpp"
#include "tests/traffic/logger.hpp"
#include "traffic/model/estimator.hpp"
#include "traffic/observe/direct_trips.hpp"
#include "traffic/spread/roughness.hpp"
#include "traffic/spread/spread_fit.hpp"
#include "traffic/trace/cleaning.hpp"

namespace tideway {
namespace {

/// Ten trips for each vehicle. The noise is that of exp(N(0, 0.3²)), whose skewness is 0.95.
std::vector<TripOutcome> outcomes_under(const TripSpread& truth, std::size_t vehicles) {
  Random random(1);
  std::vector<TripOutcome> outcomes;
  for (std::uint64_t vehicle = 1; vehicle <= vehicles; ++vehicle) {
    const double pace = random.normal(truth.bias, truth.pace_deviation);
    for (int k = 0; k < 10; ++k) {
      const Seconds predicted = 180 * std::exp(random.uniform(0, 2.5));
      const double roughness = random.uniform(0.2, 1.8);
      const double noise = (std::exp(random.normal(0, 0.3)) - 1.046) / 0.321;
      const Seconds deviation = std::sqrt(truth.variance(predicted, roughness));
      outcomes.push_back({predicted, 1 + pace + noise * deviation / predicted, roughness, vehicle});
    }
  }
  return outcomes;
}

TEST(SpreadFit, FindsTheSpreadThatTheTripsWereMadeWith) {
  for (const TripSpread& truth :
       {TripSpread{-0.03, 0.04, 0.95, 8, 0.03, 0.8}, TripSpread{0.1, 0.1, 0.95, 2, 0.2, 0}}) {
    const std::vector<TripOutcome> outcomes = outcomes_under(truth, 200);
    const TripSpread fitted = fit_spread(outcomes, PaceEvidence::of(outcomes));
    EXPECT_NEAR(fitted.bias, truth.bias, 0.02);
    EXPECT_NEAR(fitted.pace_deviation / truth.pace_deviation, 1, 0.2);
    EXPECT_NEAR(fitted.skewness, truth.skewness, 0.35);
    EXPECT_NEAR(fitted.road_weight, truth.road_weight, 0.25);
    for (const Seconds duration : {200, 600, 1800}) {
      EXPECT_NEAR(std::sqrt(fitted.variance(duration) / truth.variance(duration)), 1, 0.2);
    }
    EXPECT_EQ(fitted.trips, 2000);
    EXPECT_EQ(fitted.pairs, 200 * 45);
  }
}

TEST(SpreadFit, AssumesWhatTheEvidenceIsTooThinFor) {
  const std::vector<TripOutcome> few = outcomes_under({.bias = 0.5}, 3);
  EXPECT_EQ(fit_spread(few, PaceEvidence::of(few)), TripSpread());

  std::vector<TripOutcome> nameless = outcomes_under({}, 20);
  for (TripOutcome& outcome : nameless) outcome.vehicle_day = 0;
  const TripSpread fitted = fit_spread(nameless, PaceEvidence::of(nameless));
  EXPECT_EQ(fitted.trips, 200);
  EXPECT_EQ(fitted.pairs, 0);
  EXPECT_NEAR(fitted.pace_deviation, TripSpread().pace_deviation, 0.02);
}

TEST(Variations, AnHourKeepsItsOwnDeviationOnItsOwnEdge) {
  const test::Sketch map =
      test::Sketch("A---B---C---D---E---F").ways("AB BC CD DE EF", "highway=secondary");
  const RoadGraph graph = map.graph();
  ObservationSum sum;
  for (std::size_t hour = 6; hour < 20; ++hour) {
    for (const std::string_view letters : {"ABC", "BCD", "CDE", "DEF"}) {
      const Seconds swing = hour == 8 && letters == "BCD" ? 20 : 4;
      for (const Seconds time : {30 - swing, 30 + swing}) {
        sum.add({{test::passages(letters, graph, slot_of(1, hour), 15, time)}});
      }
    }
  }
  const Network network(graph,
                        estimate_traffic({std::move(sum).total()}, graph, RoadIndex(graph)).model);
  const TrafficModel& model = network.traffic;
  const auto variation = [&](std::string_view ends, std::size_t hour) {
    const Triple& triple = model.triple(model.edges[test::edge_of(ends, graph)], slot_of(1, hour));
    return triple.deviation / triple.mean;
  };
  // Each call of `passages` scatters its own times by 11.5 % as well.
  EXPECT_NEAR(variation("BC", 8), std::hypot(20.0 / 30, 0.115), 0.07);
  EXPECT_NEAR(variation("BC", 11), std::hypot(4.0 / 30, 0.115), 0.05);
  EXPECT_LT(variation("DE", 8), 0.3);

  const Roughness roughness(model, graph);
  const auto at = [&](double hour) {
    return roughness.of(map.trip(network, 'B', 'C', test::tuesday_at(hour)).value());
  };
  EXPECT_GT(at(8.5), 4 * at(11.5));
}

TEST(WholeTrips, IncludeAStopOnTheWayOnlyUnderATripId) {
  const test::Sketch map = test::Sketch("A---------B---------C").ways("AB BC");
  const RoadGraph graph = map.graph();
  test::Logger log{map};
  log.drive("AB", 5).stand('B', 240).drive("BC", 5);
  FixTally tally;
  MatchedTrack track{.drives = clean(log.fixes, tally),
                     .pieces = test::pieces_of(log.fixes, graph)};
  EXPECT_EQ(whole_trips_of(track, graph).size(), 2);
  track.is_one_trip = true;
  EXPECT_EQ(direct_trips_of(track, graph).size(), 2);
  const std::vector<KnownTrip> whole = whole_trips_of(track, graph);
  ASSERT_EQ(whole.size(), 1);
  EXPECT_NEAR(whole.front().instants.length(), 640, 15);
}

TEST(Observations, TakingAPartAwayLeavesTheRest) {
  const RoadGraph graph = test::Sketch("A-B-C-D").ways("AB BC CD").graph();
  const auto sum_of = [](const Observations& observations) {
    ObservationSum sum;
    sum.add(observations);
    return std::move(sum).total();
  };
  const Observation kept = test::passages("ABC", graph, Slot(3), 4, 20);
  const Observation shared = test::passages("ABC", graph, Slot(3), 2, 50);
  const Observation apart = test::passages("BCD", graph, Slot(3), 1, 30);
  EXPECT_EQ(without(sum_of({kept, shared, apart}), sum_of({shared, apart})), Observations{kept});
}

}  // namespace
}  // namespace tideway
