#include <cmath>

#include <gtest/gtest.h>

#include "osm/rules/quantities.hpp"
#include "tests/support/sketch.hpp"

namespace tideway {
namespace {

using test::Sketch;

double kmh_on(const std::string& tags, const char* profile = "car", bool backwards = false) {
  const RoadGraph graph = Sketch("A.B").way("AB", tags).graph({.profile = profile});
  const Road& road = graph.roads[RoadId(0)];
  const Edge& edge = graph.edges[backwards ? road.backward : road.forward];
  return std::round(36.0 * road.length / edge.seconds) / 10;
}

TEST(Speed, IsFourFifthsOfTheLimitInAnySpelling) {
  EXPECT_EQ(kmh_on("maxspeed=50"), 40);
  EXPECT_EQ(kmh_on("maxspeed=30 mph"), 38.6);
  EXPECT_EQ(kmh_on("maxspeed=RU:urban"), 48);
  EXPECT_EQ(kmh_on("maxspeed=PT:urban"), 40);
  EXPECT_EQ(kmh_on("maxspeed=walk"), 5.6);
  EXPECT_EQ(kmh_on("maxspeed=50;30"), 24);
  EXPECT_EQ(kmh_on("source:maxspeed=DE:zone30"), 24);
  EXPECT_EQ(kmh_on("highway=motorway|maxspeed=none"), 112);
  EXPECT_EQ(kmh_on("maxspeed=50|maxspeed:backward=20", "car", true), 16);
}

TEST(Speed, ANonsensicalLimitLeavesTheSpeedOfTheClass) {
  for (const char* limit : {"0", "1", "-30", "fast", "5000", "none", "signals", "nan", "1e9"}) {
    EXPECT_EQ(kmh_on(std::string("maxspeed=") + limit), 25) << limit;
  }
  EXPECT_EQ(kmh_on("highway=living_street|maxspeed=none"), 10);
  EXPECT_EQ(kmh_on("highway=living_street|maxspeed=50"), 10);
}

TEST(Speed, IsCappedBySurfaceAndVehicle) {
  EXPECT_EQ(kmh_on("highway=primary|surface=cobblestone"), 30);
  EXPECT_EQ(kmh_on("highway=motorway|maxspeed=130", "truck"), 85);
  EXPECT_EQ(kmh_on("highway=primary|maxspeed=100|maxspeed:hgv=60", "truck"), 45);
  EXPECT_EQ(kmh_on("maxspeed=50|maxspeed:conditional=20 @ (weight>7.5)", "truck"), 15);
  EXPECT_EQ(kmh_on("maxspeed=50|maxspeed:conditional=20 @ (22:00-06:00)"), 40);
}

TEST(Quantities, ReadUnitsAndRefuseNonsense) {
  EXPECT_NEAR(*osm::parse_length("11'6\""), 3.505, 0.001);
  EXPECT_NEAR(*osm::parse_length("12 ft 3 in"), 3.734, 0.001);
  EXPECT_EQ(osm::parse_length("350 cm"), 3.5);
  EXPECT_EQ(osm::parse_weight("7,5"), 7.5);
  EXPECT_EQ(osm::parse_weight("3500 kg"), 3.5);
  EXPECT_NEAR(*osm::parse_weight("10,000 lbs"), 4.536, 0.001);
  for (const char* text : {"90", "1:30", "01:30:00", "PT1H30M"}) {
    EXPECT_EQ(osm::parse_duration(text), 5400) << text;
  }
  EXPECT_EQ(osm::parse_duration("PT720H"), 30 * seconds_per_day);
  EXPECT_EQ(osm::parse_duration("99999999999999999999"), std::nullopt);
  for (const char* text : {"", "0", "m", "3 4", "3.5.1", "-2", "3 furlongs"}) {
    EXPECT_EQ(osm::parse_length(text), std::nullopt) << text;
  }
}

constexpr Seconds per_block = 100 / metres_per_second(25);

/// Two blocks of street, and 3 km of water with a junction on the way.
Sketch strait(const std::string& tags) {
  return Sketch(
             "AB.........M...................CD\n"
             "...........E")
      .ways("AB CD")
      .way("BMC", tags)
      .way("ME", "route=ferry");
}

TEST(Ferry, TakesItsDurationOnceAfterBoardingAtAnyHour) {
  const Sketch map = strait("route=ferry|duration=00:40");
  const Network network(map.graph(), typical_traffic(map.graph()));
  EXPECT_NEAR(map.trip(network, 'A', 'D', test::tuesday_at(2))->duration(),
              2 * per_block + 600 + 2400, 0.1);
  EXPECT_NEAR(map.trip(network, 'A', 'D', test::tuesday_at(8))->duration(),
              2.5 * per_block + 600 + 2400, 0.1);
}

TEST(Ferry, WithoutADurationSailsAtTheProfilesSpeed) {
  const Sketch map = strait("route=ferry");
  EXPECT_NEAR(map.trip(map.network(), 'A', 'D')->duration(),
              2 * per_block + 600 + 3000 / metres_per_second(15), 0.1);
  EXPECT_EQ(strait("route=ferry|foot=yes").path('A', 'D'), "none");
}

/// What a trip from the south arm of a crossroads loses at the junction.
Seconds delay_towards(char arm, DrivingSide side, const std::string& junction_tags = "") {
  const Sketch map = Sketch(".N\nWXE\n.S").ways("SX XN WX XE").node('X', junction_tags);
  const Seconds whole = map.trip(map.network({.driving_side = side}), 'S', arm)->duration();
  return std::round(10 * (whole - 2 * per_block)) / 10;
}

TEST(Delay, OfATurnIsMirroredForLeftHandTraffic) {
  EXPECT_EQ(delay_towards('N', DrivingSide::right), 0);
  EXPECT_EQ(delay_towards('E', DrivingSide::right), 2);
  EXPECT_EQ(delay_towards('W', DrivingSide::right), 5.5);
  EXPECT_EQ(delay_towards('E', DrivingSide::left), 5.5);
  EXPECT_EQ(delay_towards('W', DrivingSide::left), 2);
  EXPECT_EQ(delay_towards('E', DrivingSide::right, "highway=traffic_signals"), 4);
}

TEST(Delay, OfASignalAlongARoadFollowsItsDirection) {
  const Sketch map = Sketch("ASB").way("ASB").node(
      'S', "highway=traffic_signals|traffic_signals:direction=forward");
  EXPECT_NEAR(map.trip(map.network(), 'A', 'B')->duration(), 2 * per_block + 2, 0.01);
  EXPECT_NEAR(map.trip(map.network(), 'B', 'A')->duration(), 2 * per_block, 0.01);
}

TEST(Delay, OfTurningRoundIsCharged) {
  const Sketch map = Sketch("ABC\n.D").ways("AB BC BD").restriction("no_right_turn", "AB B BD");
  EXPECT_NEAR(map.trip(map.network(), 'A', 'D')->duration(), 4 * per_block + 27.5 + 5.5, 0.05);
}

}  // namespace
}  // namespace tideway
