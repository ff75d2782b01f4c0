#include "engine/graph/map_file.hpp"

#include <gmock/gmock.h>

#include "tests/support/files.hpp"
#include "tests/support/sketch.hpp"
#include "tests/support/small_town.hpp"

namespace tideway {
namespace {

using testing::HasSubstr;

TEST(MapFile, ComesBackAsItWasSaved) {
  const test::Scratch scratch;
  save_map(test::small_town(), scratch / "first.map");
  const RoadGraph opened = open_map(scratch / "first.map");
  EXPECT_EQ(identity_of(opened), test::small_town().identity);
  save_map(opened, scratch / "second.map");
  EXPECT_TRUE(test::read_bytes(scratch / "first.map") == test::read_bytes(scratch / "second.map"));
}

TEST(MapFile, ItsIdentityFollowsTheRoadsTheProfileAndTheZone) {
  const test::Sketch map = test::Sketch("A.B.C").ways("AB BC");
  const std::uint64_t identity = map.graph().identity;
  EXPECT_EQ(map.graph().identity, identity);
  EXPECT_NE(map.graph({.profile = "truck"}).identity, identity);
  EXPECT_NE(map.graph({.zone = Zone::named("Europe/Rome")}).identity, identity);
  EXPECT_NE(test::Sketch(map).node('B', "barrier=gate").graph().identity, identity);
}

TEST(MapFile, AReferenceOutOfBoundsIsRefusedEvenUnderRightChecksums) {
  RoadGraph graph = test::small_town();
  std::vector<Turn> turns(graph.turns.begin(), graph.turns.end());
  turns.back().to = EdgeId(graph.edges.size());
  graph.turns = std::move(turns);
  const test::Scratch scratch;
  save_map(graph, scratch / "forged.map");
  EXPECT_THAT(test::error_of([&] { open_map(scratch / "forged.map"); }),
              HasSubstr("forged.map: altered or damaged in its turns"));
}

}  // namespace
}  // namespace tideway
