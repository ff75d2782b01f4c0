#include "engine/snap/snap.hpp"

#include <gmock/gmock.h>

#include "engine/graph/geometry.hpp"
#include "engine/search/router.hpp"
#include "tests/support/sketch.hpp"
#include "tests/support/small_town.hpp"

namespace tideway {
namespace {

using test::Sketch;
using test::tuesday_at;
using testing::HasSubstr;

Metres snap_distance(const Sketch& map, char name) {
  return std::round(snap(map.network(), map[name]).value().snap_distance);
}

TEST(Snap, PassesOverADisconnectedCarPark) {
  const Sketch map = Sketch(
                         "A.B.C\n"
                         "D1E")
                         .ways("AB BC")
                         .way("DE", "highway=service");
  EXPECT_EQ(snap_distance(map, '1'), 100);
}

TEST(Snap, PassesOverAStreetThatTurnRulesCutOff) {
  const Sketch map = Sketch(
                         "A.B.C\n"
                         "..1\n"
                         "..D")
                         .ways("AB BC BD")
                         .restriction("no_right_turn", "AB B BD")
                         .restriction("no_left_turn", "BC B BD");
  EXPECT_EQ(snap_distance(map, '1'), 100);
}

TEST(Snap, PassesOverAOneWayStreetThatEndsAtRoadworks) {
  Sketch map(
      "A.B.C\n"
      "..1\n"
      "..D\n"
      "..E");
  map.ways("AB BC").way("BD", "oneway=yes").way("DE", "highway=construction");
  EXPECT_EQ(snap_distance(map, '1'), 100);
  EXPECT_EQ(map.path('1', 'A'), "BA");
}

TEST(Snap, AvoidsTunnelsMotorwaysAndFerriesThatTheIndexStillFinds) {
  for (const char* tags : {"tunnel=yes", "highway=motorway|oneway=no", "route=ferry"}) {
    const Sketch map = Sketch(
                           "A..1..B\n"
                           "C.....D")
                           .way("AB", tags)
                           .way("ACDB");
    EXPECT_EQ(snap_distance(map, '1'), 100) << tags;
    EXPECT_EQ(map.network().index.near(map['1'], 10).size(), 1) << tags;
  }
}

TEST(Snap, AnIslandRoutesWithinItselfButNotToTheMainland) {
  const Sketch map = Sketch(
                         "A.B.C.D.......E1F2G\n"
                         "..............H3I")
                         .ways("AB BC CD EF FG HI");
  EXPECT_EQ(map.path('1', '2'), "EFG");
  EXPECT_EQ(map.path('3', '2'), "EFG") << "the island's larger network wins";
  EXPECT_EQ(map.path('1', 'A'), "none");
}

/// A town, and south of it a street of 1 km that is not joined to it.
Sketch town_and_street() {
  return Sketch(
             "A.B.C\n"
             "..3\n"
             "..4\n"
             "\n"
             "..D1.......2E")
      .ways("AB BC DE");
}

TEST(Snap, TwoPointsOnAStreetStayThereThoughALargerNetworkIsNear) {
  const Sketch map = town_and_street();
  const Network network = map.network();
  for (const Metres radius : {500.0, never}) {
    const Place near_town = snap(network, map['1'], {.radius = radius}).value();
    const Place far_end = snap(network, map['2'], {.radius = radius}).value();
    EXPECT_NEAR(Router(network).route(far_end, near_town, tuesday_at(9)).value().distance, 800, 1);
  }
}

TEST(Snap, APointBetweenTwoNetworksTakesTheLargerUnlessTheOtherIsMuchNearer) {
  const Sketch map = town_and_street();
  const Network network = map.network();
  EXPECT_EQ(snap(network, map.beside('4', {0, -50}))->component, main_component);
  EXPECT_NE(snap(network, map.beside('D', {0, 30}))->component, main_component);
}

TEST(Snap, APointFarFromAllRoadsPrefersTheMainNetworkToAnIsland) {
  // The island is 3 km away, and the town 4 km.
  const Sketch map = Sketch("A.B.C\n..D.E\n\n\n..1", 1000).ways("AB BC DE");
  EXPECT_NEAR(snap(map.network(), map['1'], {.radius = never})->snap_distance, 4000, 10);
}

TEST(Snap, PassesOverATinyFragmentAsFarAsTheRadiusReaches) {
  const Sketch map = Sketch("A.B.C\n\n\n\nD1E").ways("AB BC DE");
  EXPECT_EQ(snap_distance(map, '1'), 400);
  EXPECT_NEAR(snap(map.network(), map['1'], {.radius = 300})->snap_distance, 0, 0.1);
}

TEST(Snap, PassesOverALongFragmentThatIsEverywhereAShortWalkFromTheStreet) {
  const Sketch map = Sketch(
                         "A....B....C\n"
                         "D...1.....E")
                         .ways("AB BC DE");
  EXPECT_EQ(snap_distance(map, '1'), 100);
}

TEST(Snap, ABearingChoosesTheDirectionTheRoadAndThePartOfABend) {
  const Sketch map = Sketch(
                         "A.1.B\n"
                         "....C")
                         .way("ABC");
  const Network network = map.network();
  const auto facing = [&](double degrees, Metres radius = 500) {
    return snap(network, map['1'], {.radius = radius, .bearing = Bearing{degrees, 20}});
  };
  const auto distance_to_a = [&](double degrees) {
    const Place end = snap(network, map['A']).value();
    return Router(network).route(facing(degrees).value(), end, tuesday_at(9)).value().distance;
  };
  EXPECT_NEAR(distance_to_a(280), 200, 0.1);
  EXPECT_NEAR(distance_to_a(80), 800, 0.1);
  EXPECT_NEAR(facing(350)->snap_distance, 200, 0.1);
  EXPECT_FALSE(facing(350, 150));
  EXPECT_FALSE(facing(45, never));
}

TEST(Snap, ABearingAgainstAOneWayStreetTakesTheOtherCarriageway) {
  const Sketch map = Sketch(
                         "A.1.B\n"
                         "D...C")
                         .way("ABCDA", "oneway=yes");
  EXPECT_NEAR(snap(map.network(), map['1'], {.bearing = Bearing{270, 10}})->snap_distance, 100,
              0.1);
}

TEST(Snap, AnUnlimitedRadiusFindsARoadFromAnywhereOnEarth) {
  const Sketch map = Sketch("A.B.C").ways("AB BC");
  const Network network = map.network();
  const Coordinate opposite{map.beside('A', {50, 0}).lon - 180, map['A'].lat};
  for (const Coordinate point : {Coordinate{0, 0}, {0, 90}, {180, -90}, {-179, 3}, opposite}) {
    const Place place = snap(network, point, {.radius = never}).value();
    EXPECT_LT(distance_between(place.location, map['B']), 201);
    EXPECT_NEAR(place.snap_distance, distance_between(point, place.location), 1);
  }
  EXPECT_LT(distance_between(snap(network, {11, 45}, {.radius = never})->location, map['C']), 1);
}

/// From the west end of a two-way street to a house north of it, which is on the driver's left.
std::string path_to_house(const std::string& tags, Side side, DrivingSide driving) {
  const Sketch map = Sketch("A.B.1.C").ways("AB BC", tags);
  const Network network = map.network({.driving_side = driving});
  const Place house = snap(network, map.beside('1', {0, 15}), {.side = side}).value();
  return test::letters_of(
      Router(network).route(snap(network, map['A']).value(), house, tuesday_at(9)), network.graph);
}

TEST(Snap, TheKerbSideFixesTheHeading) {
  EXPECT_EQ(path_to_house("", Side::any, DrivingSide::right), "ABC");
  EXPECT_EQ(path_to_house("", Side::kerb, DrivingSide::right), "ABCB");
  EXPECT_EQ(path_to_house("", Side::kerb, DrivingSide::left), "ABC");
  EXPECT_EQ(path_to_house("", Side::automatic, DrivingSide::right), "ABC");
  EXPECT_EQ(path_to_house("highway=primary", Side::automatic, DrivingSide::right), "ABCB");
}

TEST(Snap, AtTheKerbAVehicleLeavesTheWayItCame) {
  const Sketch map = Sketch("A.1.B").way("AB");
  const Network network = map.network();
  const auto leave = [&](Side side) {
    const Place house = snap(network, map.beside('1', {0, -15}), {.side = side}).value();
    return Router(network).route(house, snap(network, map['A']).value(), tuesday_at(9))->distance;
  };
  EXPECT_NEAR(leave(Side::any), 200, 0.1);
  EXPECT_NEAR(leave(Side::kerb), 600, 0.1);
}

TEST(Snap, StopsMetresApartAreAheadOrRoundTheBlockAndNeverNegative) {
  const Sketch map = Sketch(
                         "A.12.B\n"
                         "D....C",
                         10)
                         .way("ABCDA", "oneway=yes");
  const Network network = map.network();
  const auto distance = [&](char from, char to) {
    return map.trip(network, from, to).value().distance;
  };
  EXPECT_NEAR(distance('1', '2'), 10, 0.1);
  EXPECT_NEAR(distance('2', '1'), 110, 0.1);
  EXPECT_NEAR(distance('B', '2'), 100, 0.1);
  for (const char place : {'1', 'A', 'B'}) {
    EXPECT_EQ(distance(place, place), 0);
    EXPECT_EQ(map.trip(network, place, place)->duration(), 0);
    EXPECT_EQ(map.path(network, place, place).size(), 2);
  }
}

TEST(Snap, NoTurnIsChargedOnTheJunctionWhereATripStartsOrEnds) {
  const Sketch map = Sketch(
                         ".B\n"
                         "AEC\n"
                         ".D")
                         .ways("AE BE CE DE")
                         .node('E', "highway=traffic_signals");
  const Network network = map.network();
  for (const char arm : {'A', 'B', 'C', 'D'}) {
    EXPECT_NEAR(map.trip(network, 'E', arm)->duration(), 100 / metres_per_second(25), 0.01);
    EXPECT_NEAR(map.trip(network, arm, 'E')->duration(), 100 / metres_per_second(25), 0.01);
  }
}

TEST(Snap, APointOffTheMapIsExplained) {
  const Sketch map = Sketch(
                         "A...........B\n\n\n\n\n\n"
                         "C...........1")
                         .way("CAB");
  const Network network = map.network();
  const auto failure = [&](Coordinate point) {
    EXPECT_FALSE(snap(network, point));
    return explain_snap_failure(network, point, {});
  };
  EXPECT_EQ(failure(map['A'].swapped()).status, "swapped");
  EXPECT_THAT(failure({11, 45}).explanation,
              HasSubstr("11,45 is off the map, which spans longitude 10.0000"));
  EXPECT_EQ(failure({400, 95}).status, "off-map");
  EXPECT_EQ(failure(map.beside('1', {-1, 1})).status, "no-road");
  EXPECT_TRUE(snap(network, map['1'], {.radius = 700}));
}

TEST(RoadIndex, FindsWhatAScanOfEveryRoadFinds) {
  const RoadGraph& graph = test::small_town();
  const RoadIndex index(graph);
  for (const Coordinate on_road : test::random_points(graph, 10, 4)) {
    const Coordinate point = LocalPlane(on_road).coordinate({17, -29});
    std::map<RoadId, Metres> found;
    for (const RoadPoint& near : index.near(point, 150)) {
      found[near.road] = near.distance;
      EXPECT_LT(distance_between(point_on(graph, near.road, near.share), near.location), 0.05);
    }
    for (const RoadId road : graph.roads.ids()) {
      Metres nearest = never;
      for (int step = 0; step <= 100; ++step) {
        nearest = std::min(nearest, distance_between(point, point_on(graph, road, step / 100.0)));
      }
      EXPECT_TRUE(found.contains(road) || nearest > 149.9);
      if (found.contains(road)) {
        EXPECT_NEAR(found[road], nearest, 0.1 + graph.roads[road].length / 200);
      }
    }
  }
}

TEST(RoadIndex, TheDistanceToTheRoadsIsThatOfTheNearest) {
  const RoadGraph& graph = test::small_town();
  const RoadIndex index(graph);
  for (const Offset away : {Offset{0, 0}, {300, 40}, {-9'000, 70'000}, {2e6, -1e6}}) {
    const Coordinate point = LocalPlane(graph.facts.bounds.centre()).coordinate(away);
    const std::vector<RoadPoint> all = index.near(point, never);
    ASSERT_EQ(all.size(), graph.roads.size());
    EXPECT_EQ(index.distance_to_roads(point),
              std::ranges::min(all, {}, &RoadPoint::distance).distance);
  }
}

}  // namespace
}  // namespace tideway
