#include <algorithm>
#include <map>
#include <set>

#include <gmock/gmock.h>

#include "base/core/random.hpp"
#include "engine/search/router.hpp"
#include "tests/support/sketch.hpp"

namespace tideway {
namespace {

using test::Sketch;
using testing::Contains;
using testing::HasSubstr;
using testing::Pair;

/// The left turn from 1 to 2 is at B; without it the way leads round the block.
Sketch crossroads() {
  return Sketch(
             "....C.F\n"
             "....2\n"
             "A.1.B.E\n"
             "\n"
             "\n"
             "\n"
             "\n"
             "....D")
      .ways("AB BC BE BD EFC");
}

bool turns_left(const std::string& tags, const char* profile = "car") {
  return crossroads().restriction(tags, "AB B BC").path('1', '2', {.profile = profile}) == "ABC";
}

TEST(Restriction, ForbidsOrOrdersATurn) {
  EXPECT_EQ(crossroads().path('1', '2'), "ABC");
  EXPECT_EQ(crossroads().restriction("no_left_turn", "AB B BC").path('1', '2'), "ABEFCB");
  EXPECT_EQ(crossroads().restriction("no_left_turn", "AB B BC").path('2', '1'), "CBA");
  EXPECT_EQ(crossroads().restriction("only_right_turn", "AB B BD").path('1', '2'), "ABDBC");
}

TEST(Restriction, BindsOnlyTheVehiclesThatItNames) {
  EXPECT_TRUE(turns_left("restriction=no_left_turn|except=psv;motorcar"));
  EXPECT_FALSE(turns_left("restriction=no_left_turn|except=psv;motorcar", "truck"));
  EXPECT_FALSE(turns_left("restriction=no_left_turn|except=motorcycle"));
  for (const char* tags :
       {"restriction:hgv=no_left_turn", "type=restriction:hgv|restriction=no_left_turn",
        "restriction:conditional=no_left_turn @ (weight>7.5)"}) {
    EXPECT_TRUE(turns_left(tags)) << tags;
    EXPECT_FALSE(turns_left(tags, "truck")) << tags;
  }
  EXPECT_TRUE(turns_left("no_left_turn_on_red"));
}

TEST(Restriction, AtCertainHoursAlwaysHoldsUnlessItCutsOffAStop) {
  const std::string timed = "restriction:conditional=no_left_turn @ (Mo-Fr 07:00-09:00)";
  EXPECT_FALSE(turns_left(timed));
  EXPECT_FALSE(turns_left("restriction=no_left_turn|hour_on=7|hour_off=9"));
  Sketch map(
      "..C\n"
      "..2\n"
      "A1B\n"
      "D.E");
  map.way("BC").ways("AB BEDA", "oneway=yes").restriction(timed, "AB B BC");
  EXPECT_EQ(map.path('1', '2'), "ABC");
}

TEST(Restriction, TwoContradictoryOrdersAllowEitherTurn) {
  const Sketch map = crossroads()
                         .restriction("only_left_turn", "AB B BC")
                         .restriction("only_right_turn", "AB B BD");
  EXPECT_EQ(map.path('1', '2'), "ABC");
  EXPECT_EQ(map.path('1', 'D'), "ABD");
  EXPECT_NE(map.path('1', 'E'), "ABE");
}

TEST(Restriction, AnOrderIntoTheExitOfAOneWayStreetIsVoidAndCounted) {
  const Sketch map = Sketch(
                         "..C\n"
                         "A1B.D")
                         .ways("AB BD")
                         .way("CB", "oneway=yes")
                         .restriction("only_left_turn", "AB B CB");
  EXPECT_EQ(map.path('1', 'D'), "ABD");
  EXPECT_THAT(map.graph().facts.skipped, Contains(Pair(HasSubstr("cannot be driven"), 1)));
}

TEST(Restriction, ABrokenOneIsCounted) {
  const RoadGraph graph = crossroads()
                              .restriction("no_left_turn", "AB BC")
                              .restriction("no_left_turn", "AB B XY")
                              .graph();
  EXPECT_EQ(graph.facts.turn_restrictions, 0);
  EXPECT_THAT(graph.facts.skipped, Contains(Pair(HasSubstr("via or to is missing"), 1)));
  EXPECT_THAT(graph.facts.skipped, Contains(Pair(HasSubstr("not in the graph"), 1)));
}

TEST(Restriction, AnExceptionForVisitorsHoldsForTheStopsAlongTheNextWay) {
  Sketch map = Sketch("A1B.C2D3E\n....F\n\n\n..G...H").ways("AB BCD CF DE BGHD");
  map.restriction("restriction=no_entry|except=psv;destination", "AB B BCD");
  EXPECT_EQ(map.path('1', '2'), "ABCD");
  EXPECT_EQ(map.path('1', '3'), "ABGHDE");
}

TEST(Restriction, AnExceptionForVisitorsLetsThemOutAgain) {
  Sketch map = Sketch("A1B.C.D2E\nG.......F").ways("AB BCD EFGA", "oneway=yes").way("DE");
  map.restriction("restriction=no_straight_on|except=delivery", "AB B BCD");
  EXPECT_EQ(map.path('1', '2'), "ABCDE");
  EXPECT_THAT(map.path('2', '1'), testing::EndsWith("FGAB"));
}

TEST(Restriction, ItsNameSaysWhichSideOfAnUnsplitWayIsMeant) {
  const Sketch map = Sketch("..C.F\n..2\nA1B.E\n..3\n..D.G").ways("AB BE DBC CFEGD");
  const Sketch onto = Sketch(map).restriction("no_left_turn", "AB B DBC");
  EXPECT_NE(onto.path('1', '2'), "ABC");
  EXPECT_EQ(onto.path('1', '3'), "ABD");
  const Sketch ordered = Sketch(map).restriction("only_right_turn", "AB B DBC");
  EXPECT_NE(ordered.path('1', '2'), "ABC");
  EXPECT_EQ(ordered.path('1', '3'), "ABD");
  const Sketch out_of = Sketch(map).restriction("no_left_turn", "DBC B AB");
  EXPECT_NE(out_of.path('3', '1'), "DBA");
  EXPECT_EQ(out_of.path('2', '1'), "CBA");
}

TEST(Restriction, BetweenTwoUnsplitStreetsIsAmbiguous) {
  const Sketch map = Sketch(".C\nABE\n.D").ways("ABE DBC").restriction("no_left_turn", "ABE B DBC");
  EXPECT_THAT(map.graph().facts.skipped, Contains(Pair(HasSubstr("ambiguous"), 1)));
}

/// A dual carriageway with a gap from B to E, in two ways, and a side street off the gap.
Sketch carriageways() {
  return Sketch(
             "D2E.....F\n"
             "G3M\n"
             "A1B.....C")
      .ways("AB BCFE ED DA", "oneway=yes")
      .ways("BM ME MG");
}

TEST(Restriction, ViaWaysBindsOnlyThoseWhoDriveTheWholeChain) {
  for (const char* members : {"AB BM ME ED", "AB ME BM ED"}) {
    const Sketch map = carriageways().restriction("no_u_turn", members);
    EXPECT_THAT(map.path('1', '2'), testing::AllOf(testing::EndsWith("ED"), testing::Ne("ABMED")));
    EXPECT_EQ(map.path('1', '3'), "ABMG");
    EXPECT_EQ(map.path('3', '2'), "GMED");
    EXPECT_EQ(map.path('B', '2'), "BMED");
  }
}

TEST(Restriction, AnOrderViaWaysBindsFromItsStart) {
  const Sketch map =
      carriageways().way("DG", "oneway=yes").restriction("only_u_turn", "AB BM ME ED");
  EXPECT_EQ(map.path('1', '3'), "ABMEDGM");
}

/// A grid of one-way blocks under many overlapping bans.
class BannedGrid {
 public:
  explicit BannedGrid(Random& random) {
    for (const char* street : {"ABCD", "HGFE", "IJKL", "PONM", "MIEA", "BFJN", "OKGC", "DHLP"}) {
      for (int k = 0; k < 3; ++k) {
        onward_[street[k]] += street[k + 1];
        map.way({street + k, 2}, "oneway=yes");
      }
    }
    while (bans_.size() < 8) {
      std::string ban(1, static_cast<char>('A' + random.below(16)));
      std::string members;
      for (std::size_t edges = 3 + random.below(2); edges > 0; --edges) {
        ban += onward_[ban.back()][random.below(onward_[ban.back()].size())];
        members += (members.empty() ? "" : " ") + ban.substr(ban.size() - 2);
      }
      if (bans_.insert(ban).second) map.restriction("no_straight_on", members);
    }
  }

  bool is_legal(const std::string& path) const {
    return std::ranges::none_of(
        bans_, [&](const std::string& ban) { return path.find(ban) != std::string::npos; });
  }

  /// Breadth first over the last few junctions driven; zero if there is no legal path.
  std::size_t fewest_blocks(char from, char to) const {
    std::vector<std::string> paths{{from}};
    std::set<std::string> seen;
    for (std::size_t k = 0; k < paths.size(); ++k) {
      if (paths[k].back() == to) return paths[k].size() - 1;
      for (const char next : onward_.at(paths[k].back())) {
        const std::string path = paths[k] + next;
        const std::string recent = path.substr(std::max<std::size_t>(path.size(), 4) - 4);
        if (is_legal(path) && seen.insert(recent).second) paths.push_back(path);
      }
    }
    return 0;
  }

  /// Blocks so long that no turn's delay outweighs one.
  Sketch map{"ABCD\nEFGH\nIJKL\nMNOP", 1000};

 private:
  std::map<char, std::string> onward_;
  std::set<std::string> bans_;
};

/// Not by snapping, which would shun the junctions that the bans make traps of.
Place junction(const RoadGraph& graph, char name) {
  Place place;
  for (const EdgeId edge : graph.edges.ids()) {
    if (graph.start_of(edge).node == name) place.anchors.push_back({edge, 0});
    if (graph.end_of(edge).node == name) place.anchors.push_back({edge, 1});
  }
  return place;
}

TEST(Restriction, OverlappingChainsAgreeWithASearchOverWholeHistories) {
  Random random(1);
  std::size_t compared = 0;
  for (int trial = 0; trial < 20; ++trial) {
    const BannedGrid grid(random);
    const Network network = grid.map.network();
    Router router(network);
    for (char from = 'A'; from <= 'P'; ++from) {
      for (char to = 'A'; to <= 'P'; ++to) {
        if (from == to) continue;
        const auto trip =
            router.route(junction(network.graph, from), junction(network.graph, to), 0);
        ASSERT_EQ(trip.has_value(), grid.fewest_blocks(from, to) > 0);
        if (!trip) continue;
        const std::string path = test::letters_of(trip, network.graph);
        ASSERT_TRUE(grid.is_legal(path)) << path;
        ASSERT_EQ(path.size() - 1, grid.fewest_blocks(from, to)) << path;
        ++compared;
      }
    }
  }
  EXPECT_GT(compared, 4000);
}

}  // namespace
}  // namespace tideway
