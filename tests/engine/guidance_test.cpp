#include <fmt/format.h>
#include <gmock/gmock.h>

#include "engine/guidance/instructions.hpp"
#include "engine/guidance/road_names.hpp"
#include "tests/support/sketch.hpp"

namespace tideway::guidance {
namespace {

using test::Sketch;
using testing::ElementsAre;

/// Such as "turn left Mill Lane; roundabout right 2 High Street". It leaves out both ends.
std::string told(const Sketch& map, char from, char to, const ImportOptions& options = {}) {
  const Network network = map.network(options);
  const Trip trip = map.trip(network, from, to).value();
  std::vector<std::string> lines;
  for (const Instruction& each : instructions_for(trip, map[from], map[to], network)) {
    if (each.cue.action == Action::depart || each.cue.action == Action::arrive) continue;
    const std::string_view name = network.graph.name(network.graph.edges[each.onto].road);
    lines.push_back(fmt::format(
        "{} {}{}{}{}", name_of(each.cue.action), name_of(*each.cue.modifier),
        each.exit ? fmt::format(" {}", *each.exit) : "", name.empty() ? "" : " ", name));
  }
  return fmt::format("{}", fmt::join(lines, "; "));
}

Sketch crossroads() {
  return Sketch(
             "..N..\n"
             "..2..\n"
             "W1X3E\n"
             "..4..\n"
             "..S..")
      .way("WXE", "name=High")
      .way("NX", "name=North")
      .way("XS", "name=South");
}

TEST(Guidance, NamesEachWayOverACrossroads) {
  EXPECT_EQ(told(crossroads(), '1', '2'), "turn left North");
  EXPECT_EQ(told(crossroads(), '1', '4'), "turn right South");
  EXPECT_EQ(told(crossroads(), '1', '3'), "");
  EXPECT_EQ(told(crossroads(), '2', '4'), "new name straight South");
  EXPECT_EQ(told(crossroads(), 'X', '4'), "") << "a start on the junction is no turn";
}

TEST(Guidance, TheModifierFollowsTheAngle) {
  const Sketch map = Sketch(
                         "B...C...D\n"
                         "\n"
                         "A.1.X...E\n"
                         "\n"
                         "F...G...H")
                         .way("AXE", "name=High")
                         .ways("XB XC XD XF XG XH");
  EXPECT_EQ(told(map, '1', 'B'), "turn sharp left");
  EXPECT_EQ(told(map, '1', 'C'), "turn left");
  EXPECT_EQ(told(map, '1', 'F'), "turn sharp right");
  EXPECT_EQ(told(map, '1', 'G'), "turn right");
  EXPECT_THAT(told(map, '1', 'D'), testing::EndsWith("slight left"));
  EXPECT_THAT(told(map, '1', 'H'), testing::EndsWith("slight right"));
}

TEST(Guidance, ABendIsNoTurnUnlessAnotherRoadGoesOn) {
  const std::string drawing =
      "A1B.D\n"
      "..2..\n"
      "..C..";
  EXPECT_EQ(told(Sketch(drawing).ways("AB BC", "name=High"), '1', '2'), "");
  EXPECT_EQ(told(Sketch(drawing).way("AB", "name=High").way("BC", "name=Low"), '1', '2'),
            "new name right Low");
  const Sketch junction = Sketch(drawing).way("ABC", "name=High").way("BD", "name=Mill");
  EXPECT_EQ(told(junction, '1', '2'), "continue right High");
  EXPECT_EQ(told(junction, '1', 'D'), "turn straight Mill");
  EXPECT_EQ(told(Sketch(drawing).way("ABD", "name=High").way("BC", "name=Mill"), '2', '1'),
            "end of road left High");
}

TEST(Guidance, ATurnIsMeasuredAcrossAJunctionJustBeyondIt) {
  // The side street leaves at a right angle, but after 3 m it runs on beside the main road.
  const Sketch map = Sketch(
                         "A....1....B..............E\n"
                         "..........C.........2....D",
                         3)
                         .way("ABE", "name=High")
                         .way("BC", "name=Low|maxspeed=20")
                         .way("CD", "name=Low");
  EXPECT_EQ(told(map, '1', '2'), "fork slight right Low");
  EXPECT_EQ(told(map, '2', '1'), "turn slight left High");
}

TEST(Guidance, EqualBranchesAreAForkButADrivewayIsNone) {
  const std::string drawing =
      "......C\n"
      "A1B....\n"
      "......D";
  const Sketch fork =
      Sketch(drawing).way("AB", "name=Stem").way("BC", "name=Upper").way("BD", "name=Lower");
  EXPECT_EQ(told(fork, '1', 'C'), "fork slight left Upper");
  EXPECT_EQ(told(fork, '1', 'D'), "fork slight right Lower");
  const Sketch yard = Sketch(drawing).way("ABC", "name=Stem").way("BD", "highway=service");
  EXPECT_EQ(told(yard, '1', 'C'), "");
  EXPECT_EQ(told(yard, '1', 'D'), "turn slight right");
}

TEST(Guidance, TakesTheRampMergesAndLeavesByTheExit) {
  const Sketch map = Sketch(
                         "A.........B...C...D.........E\n"
                         "..F.......................G..\n"
                         "..1.......................2..\n"
                         "..H.......................I..")
                         .way("ABCDE", "highway=motorway|ref=A 1")
                         .ways("FB DG", "highway=motorway_link|oneway=yes")
                         .way("EIHA", "name=Back")
                         .way("HF", "name=In")
                         .way("GI", "name=Out");
  EXPECT_EQ(told(map, '1', '2'),
            "on ramp right; merge slight left A 1; off ramp slight right; new name right Out");
}

TEST(Guidance, ANameThatLastsAFewMetresIsNotTold) {
  const Sketch map =
      Sketch("A.1...BC...2.D", 10).ways("AB CD", "name=High").way("BC", "name=Square");
  EXPECT_EQ(told(map, '1', '2'), "");
  const Sketch slip = Sketch(
                          "A.1.B...E\n"
                          "....C\n\n\n\n"
                          "....2\n"
                          "....D",
                          10)
                          .way("ABE", "name=High")
                          .way("BC")
                          .way("CD", "name=Low");
  EXPECT_EQ(told(slip, '1', '2'), "turn right Low");
}

TEST(Guidance, ANumberIsToldOnlyIfItIsNew) {
  const Sketch map = Sketch("A1B.C.D2E")
                         .way("AB", "ref=IP 1")
                         .way("BC", "ref=IP1")
                         .way("CD", "ref=E 80;IP 1")
                         .way("DE", "ref=A 3");
  EXPECT_EQ(told(map, '1', '2'), "new name straight A 3");
}

Sketch ring(const std::string& nodes, const std::string& east = "name=East",
            const std::string& own = "") {
  return Sketch(
             "....N....\n"
             "....2....\n"
             "....B....\n"
             ".........\n"
             "W1A...C3E\n"
             ".....5...\n"
             "....D....\n"
             "....4....\n"
             "....S....",
             20)
      .way(nodes, "junction=roundabout|" + own)
      .way("WA", "name=West")
      .way("BN", "name=North")
      .way("CE", east)
      .way("DS", "name=South");
}

TEST(Guidance, CountsTheExitsOfARoundabout) {
  EXPECT_EQ(told(ring("ADCBA"), '1', '4'),
            "roundabout right 1 South; exit roundabout right 1 South");
  EXPECT_EQ(told(ring("ADCBA"), '1', '2'),
            "roundabout right 3 North; exit roundabout right 3 North");
  EXPECT_EQ(told(ring("ABCDA"), '1', '4', {.driving_side = DrivingSide::left}),
            "roundabout left 3 South; exit roundabout left 3 South");
  for (const std::string no_exit : {"oneway=-1", "highway=service", "access=private"}) {
    EXPECT_THAT(told(ring("ADCBA", no_exit), '1', '2'), testing::StartsWith("roundabout right 2"))
        << no_exit;
  }
  EXPECT_EQ(told(ring("ADCBA", "", "name=Circus"), '1', '4'),
            "rotary right 1 South; exit rotary right 1 South");
}

TEST(Guidance, ATripMayBeginOrEndOnARoundabout) {
  EXPECT_EQ(told(ring("ADCBA"), '1', '5'), "roundabout right");
  EXPECT_EQ(told(ring("ADCBA"), '5', '2'), "exit roundabout right 2 North");
}

TEST(Guidance, TellsOfAFerryAndOfTurningRound) {
  const Sketch river =
      Sketch("A1B..C2D").ways("AB CD").way("BC", "route=ferry|motorcar=yes|name=Boat");
  EXPECT_EQ(told(river, '1', '2'), "notification straight Boat; notification straight");
  EXPECT_THAT(told(Sketch("..N\n..2\nW1X.E")
                       .ways("WX XE", "name=High")
                       .way("NX", "name=North")
                       .restriction("no_left_turn", "WX X NX"),
                   '1', '2'),
              testing::EndsWith("continue uturn High; turn right North"));
}

TEST(Guidance, AnIntersectionListsItsRoadsAndWhichMayBeEntered) {
  const Sketch map = Sketch(
                         "..N..\n"
                         "W1X3E\n"
                         "..S..")
                         .way("WXE", "name=High")
                         .ways("NX XS", "oneway=yes")
                         .ways("SEN SWN");
  const Network network = map.network();
  const Trip trip = map.trip(network, '1', '3').value();
  const auto all =
      instructions_for(trip, map.beside('1', {0, 20}), map.beside('3', {0, -20}), network);
  ASSERT_EQ(all.size(), 2);
  EXPECT_EQ(all.front().cue.modifier, Modifier::left);
  EXPECT_EQ(all.back().cue.modifier, Modifier::right);
  const Intersection& crossing = all.front().intersections.at(1);
  std::vector<std::string> arms;
  arms.reserve(crossing.arms.size());
  for (const Arm& arm : crossing.arms)
    arms.push_back(fmt::format("{} {}", arm.bearing, arm.may_enter));
  EXPECT_THAT(arms, ElementsAre("0 false", "90 true", "180 true", "270 false"));
  EXPECT_EQ(crossing.in, 3);
  EXPECT_EQ(crossing.out, 1);
}

TEST(Guidance, ASummaryHasTheTwoLongestRoadsInTheOrderOfDriving) {
  const Sketch map =
      Sketch("A..BC....D").way("AB", "name=First").way("BC", "name=Short").way("CD", "ref=N 12");
  const Network network = map.network();
  EXPECT_EQ(summary_of(map.trip(network, 'A', 'D').value(), network.graph), "First, N 12");
}

}  // namespace
}  // namespace tideway::guidance
