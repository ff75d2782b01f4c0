#include "traffic/observe/passages.hpp"

#include <map>

#include <gmock/gmock.h>

#include "tests/traffic/logger.hpp"

namespace tideway {
namespace {

using testing::DoubleNear;
using testing::ElementsAre;
using testing::Key;
using testing::Pair;

/// A street of 400 m edges that crosses a main road at C. The place 3 is 50 m before it.
class PassagesTest : public testing::Test {
 protected:
  PassagesTest() {
    map.ways("AB BC CD DE").way("XCY", "highway=primary").node('C', "highway=traffic_signals");
  }

  /// By the letter that the edge starts at.
  std::map<char, Seconds> timed() const {
    const RoadGraph graph = map.graph();
    std::map<char, Seconds> seconds;
    for (const Piece& piece : test::pieces_of(log.fixes, graph)) {
      for (const auto stint : stints_of(piece, graph)) {
        for (const EdgePassage& passage : passages_of(stint, piece, graph)) {
          seconds[static_cast<char>(graph.start_of(passage.edge).node)] = passage.instants.length();
        }
      }
    }
    return seconds;
  }

  test::Sketch map{
      "                X\n"
      "A---1---B-2----3C-------D---4---E\n"
      "                Y",
      50};
  test::Logger log{map, 2};
};

TEST_F(PassagesTest, OnlyWholeEdgesAreTimed) {
  log.drive("1B").drive("BC", 5).drive("C4");
  EXPECT_THAT(timed(), ElementsAre(Pair('B', DoubleNear(80, 2)), Pair('C', DoubleNear(40, 2))));
}

TEST_F(PassagesTest, AQueueForTheSignalIsTraffic) {
  log.drive("13").stand('3', 120).drive("34");
  EXPECT_THAT(timed(), ElementsAre(Pair('B', DoubleNear(160, 2)), Pair('C', DoubleNear(40, 2))));
}

TEST_F(PassagesTest, TheSameStandFarFromTheSignalIsADelivery) {
  log.drive("12").stand('2', 120).drive("24");
  EXPECT_THAT(timed(), ElementsAre(Key('C')));
}

TEST_F(PassagesTest, ParkingIsNoTrafficEvenAtTheSignal) {
  log.drive("13").stand('3', 400).drive("34");
  EXPECT_THAT(timed(), ElementsAre(Key('C')));
}

TEST_F(PassagesTest, NothingIsLearntAcrossABreak) {
  log.drive("12").now += 1000;
  log.drive("34");
  EXPECT_THAT(timed(), ElementsAre(Key('C')));
}

}  // namespace
}  // namespace tideway
