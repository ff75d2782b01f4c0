#include <gmock/gmock.h>

#include "tests/support/files.hpp"
#include "tests/support/sketch.hpp"

namespace tideway {
namespace {

using test::Sketch;

/// What a vehicle may do with the middle of a short cut that has a long way round it.
class Shortcut {
 public:
  Shortcut& way(const std::string& tags) {
    way_tags_ = tags;
    return *this;
  }
  Shortcut& node(const std::string& tags) {
    map_.node('M', tags);
    return *this;
  }

  /// "through", "stops only" or "closed".
  std::string use(const char* profile = "car", bool backwards = false) const {
    const Sketch map = Sketch(map_).ways("AB CD BEFC").way("BMC", way_tags_);
    const Network network = map.network({.profile = profile});
    const std::string across =
        backwards ? map.path(network, 'D', 'A') : map.path(network, 'A', 'D');
    if (across.find('M') != std::string::npos) return "through";
    EXPECT_EQ(across, backwards ? "DCFEBA" : "ABEFCD");
    const bool serves = snap(network, map['1'])->snap_distance < 1 && map.trip(network, 'A', '1') &&
                        map.trip(network, '1', 'D');
    return serves ? "stops only" : "closed";
  }

 private:
  Sketch map_{"AB1MCD\n\n\n\n\n\n\n\n\n\n.E..F"};
  std::string way_tags_;
};

std::string use_of(const std::string& tags, const char* profile = "car") {
  return Shortcut().way(tags).use(profile);
}

bool passes(const std::string& node_tags, const char* profile = "car") {
  return Shortcut().node(node_tags).use(profile) == "through";
}

TEST(Access, TheMostSpecificKeyWins) {
  EXPECT_EQ(use_of("access=no"), "closed");
  EXPECT_EQ(use_of("access=no|motorcar=yes"), "through");
  EXPECT_EQ(use_of("access=yes|motor_vehicle=agricultural"), "closed");
  EXPECT_EQ(use_of("hgv=no"), "through");
  EXPECT_EQ(use_of("hgv=no", "truck"), "closed");
  EXPECT_EQ(use_of("motor_vehicle=no|goods=delivery", "van"), "stops only");
  EXPECT_EQ(use_of("vehicle:backward=no"), "through");
  EXPECT_EQ(Shortcut().way("vehicle:backward=no").use("car", true), "stops only");
}

TEST(Access, RestrictedRoadsServeStopsButAreNoShortcut) {
  for (const char* value : {"destination", "delivery", "private", "private;delivery",
                            "no; delivery", "never_heard_of_it"}) {
    EXPECT_EQ(use_of(std::string("access=") + value), "stops only") << value;
  }
  EXPECT_EQ(use_of("access=private;yes"), "through");
}

TEST(Access, PathsAreClosedUnlessATagOpensThemToVehicles) {
  EXPECT_EQ(use_of("highway=footway|access=permissive"), "closed");
  EXPECT_EQ(use_of("highway=pedestrian|motor_vehicle=delivery"), "stops only");
  EXPECT_EQ(use_of("highway=steps|motor_vehicle=yes"), "closed");
  EXPECT_EQ(use_of("smoothness=impassable"), "closed");
}

TEST(Access, ATripToADestinationRoadTakesNoPrivateOne) {
  const Sketch map = Sketch(
                         "A.B.C2G\n"
                         "....1\n"
                         "..E.F")
                         .ways("AB BE EF")
                         .way("BC", "access=private")
                         .way("FC", "access=destination")
                         .way("CG", "access=private");
  EXPECT_EQ(map.path('A', '1'), "ABEFC");
  EXPECT_EQ(map.path('1', 'A'), "CFEBA");
  EXPECT_EQ(map.path('A', '2'), "ABCG");
}

TEST(Access, AnUntaggedStreetBehindARestrictedOneIsReachable) {
  const Sketch map = Sketch("A.B.C.D.E1F")
                         .ways("AB BC EF")
                         .way("CD", "access=private")
                         .way("DE", "access=destination");
  EXPECT_EQ(map.path('A', '1'), "ABCDEF");
  EXPECT_EQ(map.path('1', 'A'), "FEDCBA");
}

TEST(Access, ATripMayLeaveOneRestrictedZoneAndEnterAnother) {
  const Sketch map = Sketch("A1B.C.D.E2F").ways("AB EF", "access=destination").ways("BC CD DE");
  EXPECT_EQ(map.path('1', '2'), "ABCDEF");
}

TEST(Access, SizeLimitsAreComparedWithTheVehicle) {
  EXPECT_EQ(use_of("maxheight=2.2"), "through");
  EXPECT_EQ(use_of("maxheight=2.2", "van"), "closed");
  EXPECT_EQ(use_of("maxheight=default", "truck"), "through");
  EXPECT_EQ(use_of("maxheight=3;2.5", "van"), "closed");
  EXPECT_EQ(use_of("maxheight=3; 2.8", "van"), "through");
  for (const char* tags : {"maxheight:physical=12'6\"", "maxwidth=2,3 m", "maxlength=10",
                           "maxweight=7.5 t", "maxweightrating:hgv=12", "maxaxleload=8"}) {
    EXPECT_EQ(use_of(tags, "van"), "through") << tags;
    EXPECT_EQ(use_of(tags, "truck"), "closed") << tags;
  }
}

TEST(Access, ConditionsOnTheVehicleAreSettled) {
  EXPECT_EQ(use_of("maxweight=7.5|maxweight:conditional=none @ delivery", "truck"), "stops only");
  EXPECT_EQ(use_of("maxweight=7.5|maxweight:destination=none", "truck"), "stops only");
  EXPECT_EQ(use_of("motor_vehicle:conditional=no @ (weight>3.5)", "van"), "through");
  EXPECT_EQ(use_of("motor_vehicle:conditional=no @ (weight>=3.5)", "van"), "closed");
  EXPECT_EQ(use_of("access:conditional=destination @ (length > 8 m)", "truck"), "stops only");
}

TEST(Access, ABanAtCertainHoursAlwaysHoldsButLeavesItsStopsReachable) {
  for (const char* tags :
       {"motor_vehicle:conditional=no @ (Mo-Fr 07:00-09:00; Sa 10:00-12:00)",
        "access=no|access:conditional=delivery @ 06:00-11:00",
        "highway=pedestrian|vehicle:conditional=yes @ (sunset-sunrise)",
        "hgv:conditional=no @ (22:00-06:00 AND weight>7.5)", "maxweight:conditional=7.5 @ (Su)"}) {
    EXPECT_EQ(use_of(tags, "truck"), "stops only") << tags;
  }
}

TEST(Access, AConditionThatCannotBeSettledIsCounted) {
  const RoadGraph graph = Sketch("A.B").way("AB", "access:conditional=no @ wet").graph();
  EXPECT_THAT(graph.facts.skipped,
              testing::ElementsAre(testing::Pair(testing::HasSubstr("conditions ignored"), 1)));
}

void expect_use(const char* use, const char* profile, std::initializer_list<const char*> ways) {
  for (const char* tags : ways) EXPECT_EQ(use_of(tags, profile), use) << profile << ": " << tags;
}

TEST(Access, ThePlainKeyOpensTracksAndLetsDeliveriesIntoPedestrianStreets) {
  expect_use("through", "van",
             {"highway=track|access=yes", "highway=pedestrian|vehicle:forward=yes"});
  expect_use("stops only", "van",
             {"highway=track|access=private", "highway=pedestrian|access=delivery",
              "highway=pedestrian|access:conditional=delivery @ (06:00-11:00)"});
  expect_use("closed", "van",
             {"highway=track", "highway=track|access=forestry", "highway=pedestrian|access=yes",
              "highway=pedestrian|access=private", "highway=footway|access=destination"});
}

TEST(Access, OneUsableLaneIsEnough) {
  expect_use("through", "truck",
             {"hgv:lanes=no!yes", "access:lanes=!no", "access=no|motor_vehicle:lanes=yes!no",
              "maxheight:lanes=3!4.5", "maxwidth:lanes=2!", "hgv:lanes:backward=no!no"});
  expect_use("closed", "truck",
             {"hgv:lanes=no!no", "access=no|access:lanes=!no", "maxheight=3|maxheight:lanes=2!"});
  EXPECT_NE(use_of("motor_vehicle:lanes:forward=no"), "through");
}

TEST(Access, BusRoadsAreNotDrivenThrough) {
  expect_use("closed", "van", {"access=designated|psv=yes", "access=designated|bus=designated"});
  expect_use("stops only", "van",
             {"highway=service|service=bus", "highway=service|psv=designated",
              "oneway=yes|lanes=1|lanes:psv=1", "oneway=yes|bus:lanes=designated!designated",
              "lanes:forward=1|lanes:psv:forward=1", "oneway=yes|hov:lanes=designated"});
  expect_use("through", "van",
             {"access=designated", "psv=designated", "lanes=2|lanes:psv=1",
              "oneway=yes|bus:lanes=!designated", "access=designated|psv=yes|motorcar=yes"});
}

TEST(Access, CarParksAndDrivewaysAreNoShortcut) {
  expect_use(
      "stops only", "car",
      {"highway=service|service=parking_aisle", "highway=service|service=driveway|access=yes",
       "highway=service|service=drive-through", "highway=service|service=alley"});
  expect_use("through", "car", {"highway=service"});
}

TEST(Access, ATrucksLimitsHaveManySpellings) {
  for (const char* tags : {"width=2.3", "est_width=2.4 m", "hgv:maxweight=7.5",
                           "maxgcweightrating=12", "maxunladenweight=5", "maxweight=10 tons",
                           "maxheight=12′6″", "maxheight=below_default", "maxweight:goods=7.5"}) {
    EXPECT_EQ(use_of(tags, "van"), "through") << tags;
    EXPECT_EQ(use_of(tags, "truck"), "closed") << tags;
  }
  expect_use("closed", "truck", {"goods=no", "motor_vehicle=no|goods=yes"});
  expect_use("through", "truck",
             {"goods=no|hgv=yes", "width=narrow", "width=2|maxwidth:physical=3"});
}

TEST(Access, ALimitIsWaivedOnlyByATagThatSpeaksOfIt) {
  expect_use("stops only", "truck",
             {"maxweight=5|hgv:conditional=destination @ (weight>5)", "maxweight=3.5|hgv=delivery",
              "maxlength=8|access:conditional=delivery @ (length>8)",
              "maxweight=5|maxweight:except=psv;delivery"});
  expect_use("through", "truck", {"maxweight=5|maxweight:conditional=none @ hgv"});
  expect_use(
      "closed", "truck",
      {"maxweight=12|hgv:conditional=destination @ (weight>5)", "maxweight=7.5|hgv=delivery",
       "maxweight=3.5|access=destination", "maxheight=3|hgv:conditional=delivery @ (height>3)"});
}

TEST(Access, AWaiverUnderThePlainKeyReachesTheOnlyLimitThere) {
  expect_use("stops only", "truck",
             {"maxweight:hgv=7.5|maxweight:conditional=none @ destination",
              "maxweightrating=7.5|maxweight:conditional=none @ (psv, delivery)"});
  expect_use("closed", "truck",
             {"maxweight=7.5|maxweightrating=12|maxweight:conditional=none @ delivery",
              "maxlength=8|maxweight:conditional=none @ delivery"});
}

TEST(Access, ExceptForAccessAdmitsVisitorsOnly) {
  expect_use("stops only", "truck",
             {"maxweight=7.5|maxweight:except=access",
              "maxweight=7.5|maxweight:conditional=none @ access"});
}

TEST(Access, LanesLiftNoCondition) {
  expect_use("stops only", "van",
             {"access:conditional=no @ (07:00-09:00)|access:lanes=yes!no",
              "access:conditional=no @ (07:00-09:00)|access:lanes:forward=yes!no"});
  expect_use("closed", "truck", {"hgv:conditional=no @ (weight>7.5)|hgv:lanes=no!yes"});
  expect_use("through", "van", {"access:conditional=no @ (07:00-09:00)|access:forward=yes"});
}

TEST(Access, LimitsAreReadAsSignsAreCopied) {
  for (const char* tags : {"maxheight=12'6", "maxheight=12'-6\"", "maxheight=12 feet 6 inches",
                           "maxheight=3.5 metre", "maxweight=7500", "maxweight=7,500"}) {
    EXPECT_EQ(use_of(tags, "van"), "through") << tags;
    EXPECT_EQ(use_of(tags, "truck"), "closed") << tags;
  }
}

TEST(Access, PassengerBoatsTakeNoVehicles) {
  const auto crosses = [](const std::string& tags) {
    return Sketch("A.B.C.D").ways("AB CD").way("BC", "route=ferry|" + tags).graph().roads.size() ==
           3;
  };
  for (const char* tags : {"ferry=footway", "bicycle=yes", "foot=yes|access=yes"}) {
    EXPECT_FALSE(crosses(tags)) << tags;
  }
  for (const char* tags : {"", "foot=no", "foot=yes|ferry=secondary", "foot=yes|motorcar=yes"}) {
    EXPECT_TRUE(crosses(tags)) << tags;
  }
}

TEST(Profile, AvoidsOrExcludesTollsMotorwaysAndFords) {
  const test::Scratch scratch;
  const Path avoids =
      scratch.write("a.json", R"({"based_on": "truck", "avoid": ["toll", "ford"]})");
  const Path excludes = scratch.write("b.json", R"({"exclude": ["toll", "ford", "motorway"]})");
  expect_use("stops only", avoids.c_str(), {"toll=yes", "toll:hgv=yes", "toll:N3=yes", "ford=yes"});
  expect_use("through", avoids.c_str(), {"toll=yes|toll:hgv=no", "toll:backward=yes", "ford=no"});
  expect_use("closed", excludes.c_str(), {"toll=yes", "ford=yes", "highway=motorway_link"});
  expect_use("through", excludes.c_str(), {"toll:hgv=yes", "toll:N3=yes"});
  EXPECT_FALSE(passes("ford=yes", avoids.c_str()));
  EXPECT_FALSE(passes("barrier=toll_booth", avoids.c_str()));
  EXPECT_TRUE(passes("ford=yes"));
}

TEST(Profile, AnAvoidedFerryIsTakenOnlyWhereThereIsNoBridge) {
  const test::Scratch scratch;
  const ImportOptions options{.profile = scratch.write("p.json", R"({"avoid": ["ferry"]})")};
  Sketch map("A1B.C2D\n..E.F", 5000);
  map.ways("AB CD").way("BC", "route=ferry|duration=00:01");
  EXPECT_EQ(map.path('1', '2', options), "ABCD");
  map.way("BEFC");
  EXPECT_EQ(map.path('1', '2'), "ABCD");
  EXPECT_EQ(map.path('1', '2', options), "ABEFCD");
}

TEST(Profile, DangerousGoodsKeepToTheirRoadsAndTunnels) {
  const test::Scratch scratch;
  const Path fuel =
      scratch.write("p.json", R"({"dangerous_goods": ["water"], "tunnel_code": "D"})");
  expect_use("closed", fuel.c_str(),
             {"hazmat=no", "hazmat:water=no", "hazmat:D=no", "hazmat:E=no",
              "hazmat:adr_tunnel_cat=E", "access:conditional=no @ hazmat"});
  expect_use("stops only", fuel.c_str(), {"hazmat=destination"});
  expect_use("through", fuel.c_str(),
             {"hazmat:explosive=no", "hazmat:C=no", "hazmat:adr_tunnel_cat=C"});
  expect_use("through", "truck", {"hazmat=no", "access:conditional=no @ hazmat"});
}

TEST(OneWay, IsStatedOrImplied) {
  for (const char* tags :
       {"oneway=yes", "oneway=1", "junction=roundabout", "highway=motorway",
        "oneway:conditional=yes @ (07:00-09:00)", "oneway=yes|oneway:conditional=no @ (Su)"}) {
    EXPECT_EQ(Shortcut().way(tags).use(), "through") << tags;
    EXPECT_NE(Shortcut().way(tags).use("car", true), "through") << tags;
  }
  EXPECT_EQ(Shortcut().way("oneway=-1").use(), "stops only");
  EXPECT_EQ(Shortcut().way("highway=motorway|oneway=no").use("car", true), "through");
  EXPECT_EQ(Shortcut().way("oneway=reversible").use(), "closed");
}

TEST(OneWay, AtCertainHoursBindsEvenATripThatStartsOnIt) {
  const Sketch map = Sketch(
                         "A1.B\n"
                         "D..C")
                         .way("AB", "oneway:conditional=yes @ (07:00-09:00)")
                         .ways("BC CD DA", "oneway=yes");
  EXPECT_EQ(map.path('1', 'A'), "ABCDA");
}

TEST(Barriers, LowKerbsPassAndHeightBarsAreMeasured) {
  for (const char* tags : {"kerb=lowered", "kerb=flush", "kerb=rolled", "highway=crossing"}) {
    EXPECT_TRUE(passes(std::string("barrier=kerb|") + tags)) << tags;
  }
  EXPECT_FALSE(passes("barrier=kerb|kerb=raised"));
  EXPECT_TRUE(passes("barrier=height_restrictor|maxheight=2.1"));
  EXPECT_FALSE(passes("barrier=height_restrictor|maxheight=2.1", "van"));
}

TEST(Barriers, AnAccessTagBeatsTheKindOfBarrier) {
  EXPECT_FALSE(passes("barrier=bollard"));
  EXPECT_TRUE(passes("barrier=bollard|motorcar=yes"));
  EXPECT_TRUE(passes("barrier=gate|access=no|motorcar=yes"));
  EXPECT_FALSE(passes("barrier=gate|access=private"));
  EXPECT_FALSE(passes("barrier=gate|locked=yes"));
  EXPECT_TRUE(passes("highway=crossing|access=no"));
}

TEST(Barriers, StopsBeforeABollardAndBehindAPrivateGateAreServed) {
  EXPECT_EQ(Shortcut().node("barrier=bollard").use(), "stops only");
  const Sketch map = Sketch("A.B.C.G1D").ways("AB BC CGD").node('G', "barrier=gate|access=private");
  EXPECT_EQ(map.path('A', '1'), "ABCGD");
  EXPECT_EQ(map.path('1', 'A'), "DGCBA");
}

}  // namespace
}  // namespace tideway
