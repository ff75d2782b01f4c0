#include <gmock/gmock.h>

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
