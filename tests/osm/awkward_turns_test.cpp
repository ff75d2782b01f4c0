#include <set>
#include <string>
#include <vector>

#include <gmock/gmock.h>

#include "base/core/random.hpp"
#include "engine/graph/needless_turns.hpp"
#include "tests/support/sketch.hpp"

namespace tideway {
namespace {

using test::Sketch;

/// The left turn at B is banned. The main road runs on through C, where only the way is split.
Sketch banned_left_turn() {
  Sketch map(
      "..N\n"
      "..2.......E.F\n"
      "A1B.C.....D.G");
  return map.ways("AB BC CD", "highway=primary").way("BN").restriction("no_left_turn", "AB B BN");
}

TEST(UTurn, IsNotMadeInTheMiddleOfAMainRoad) {
  EXPECT_EQ(banned_left_turn().way("DEFGD", "oneway=yes").path('1', '2'), "ABCDEFGDCBN");
  EXPECT_EQ(banned_left_turn().path('1', '2'), "ABCDCBN");
}

TEST(UTurn, IsMadeAtTheLastChanceBeforeAOneWayRoadOffTheMap) {
  EXPECT_EQ(banned_left_turn().way("DG", "oneway=yes").path('1', '2'), "ABCDCBN");
}

/// Two carriageways merge at M, and the road goes on to R.
Sketch merging_carriageways(const std::string& kind) {
  Sketch map(
      "D.2.C...........S\n"
      "........M.....R\n"
      "A.1.B...........T",
      20);
  return map.ways("ABM MCD DA", kind + "|oneway=yes").way("MR", kind);
}

TEST(Hairpin, IsNotDrivenWhereMainRoadsOrRampsMerge) {
  for (const char* kind : {"highway=trunk", "highway=secondary", "highway=motorway_link"}) {
    const RoadGraph graph = merging_carriageways(kind).way("RTSR", "junction=roundabout").graph();
    for (const StateId state : graph.search.edge_of.ids()) {
      if (graph.start_of(graph.search.edge_of[state]).node != 'A') continue;
      ASSERT_EQ(graph.search.arcs_from(state).size(), 1) << kind;
      EXPECT_EQ(graph.end_of(graph.turns[graph.search.arcs_from(state)[0].turn].to).node, 'R');
    }
  }
  EXPECT_EQ(merging_carriageways("highway=residential").path('1', '2'), "ABMCD");
}

TEST(Hairpin, IsKnownAtABluntMergeWhateverElseDiffers) {
  const auto path = [](const std::string& in, const std::string& out, const char* side_road) {
    Sketch map(
        "D.2...C.........S\n"
        "........M.....R\n"
        "A.1...B.Y.......T",
        20);
    map.way("ABM", in + "|oneway=yes").ways("MCD DA", out + "|oneway=yes").way("MR", in);
    if (side_road != nullptr) map.way("MY", side_road);
    return map.way("RTSR", "junction=roundabout").path('1', '2');
  };
  const std::string round = "ABMRTSRMCD";
  EXPECT_EQ(path("highway=trunk|name=Up", "highway=trunk|name=Down", nullptr), round);
  EXPECT_EQ(path("highway=primary", "highway=secondary", nullptr), round);
  EXPECT_EQ(path("highway=primary", "highway=primary", "highway=service|service=driveway"), round);
  EXPECT_EQ(path("highway=tertiary|name=Up", "highway=tertiary|name=Down", nullptr), "ABMCD");
}

TEST(Hairpin, IsDrivenWhereItIsTheOnlyWayBack) {
  Sketch map = merging_carriageways("highway=primary");
  EXPECT_EQ(map.restriction("no_u_turn", "MR R MR").path('1', '2'), "ABMCD");
}

/// What each passage reaches with so much access, by a search from each.
std::vector<std::set<PassageId>> reach_of_each(const Manoeuvres& manoeuvres, const RoadGraph& graph,
                                               Access level) {
  IdVector<PassageId, std::vector<PassageId>> onward(manoeuvres.edge_of.size());
  for (const Manoeuvre& each : manoeuvres.list) {
    if (access_needed(each, manoeuvres, graph) <= level) onward[each.from].push_back(each.to);
  }
  std::vector<std::set<PassageId>> reach;
  for (const PassageId start : onward.ids()) {
    std::set<PassageId>& seen = reach.emplace_back(std::set{start});
    for (std::vector stack{start}; !stack.empty();) {
      const PassageId passage = stack.back();
      stack.pop_back();
      for (const PassageId next : onward[passage]) {
        if (seen.insert(next).second) stack.push_back(next);
      }
    }
  }
  return reach;
}

RoadGraph random_tangle(Random& random) {
  const std::vector<std::string> kinds{"highway=primary", "highway=residential",
                                       "highway=trunk_link"};
  const std::vector<std::string> rules{
      "", "", "|oneway=yes", "|oneway=yes", "|access=destination", "|access=private"};
  Sketch map("A...B...C...D\nE...F...G...H\nI...J...K...L");
  for (int way = 0; way < 14; ++way) {
    const std::size_t from = random.below(12);
    const std::size_t to = (from + 1 + random.below(11)) % 12;
    const std::string& kind = kinds[random.below(kinds.size())];
    map.way({static_cast<char>('A' + from), static_cast<char>('A' + to)},
            kind + rules[random.below(rules.size())]);
  }
  return map.graph();
}

TEST(NeedlessTurns, ChangeNothingThatCanBeReachedWithAnyAccess) {
  Random random(1);
  std::size_t dropped = 0;
  for (int trial = 0; trial < 40; ++trial) {
    const RoadGraph graph = random_tangle(random);
    const Manoeuvres all = unfold_restrictions(graph, {});
    Manoeuvres kept = all;
    const Partitions partitions = drop_needless_turns(kept, graph);
    dropped += all.list.size() - kept.list.size();
    for (std::size_t level = 0; level < passable.size(); ++level) {
      const auto reach = reach_of_each(all, graph, passable[level]);
      ASSERT_EQ(reach_of_each(kept, graph, passable[level]), reach);
      for (const PassageId a : all.edge_of.ids()) {
        for (const PassageId b : all.edge_of.ids()) {
          ASSERT_EQ(partitions[level].joins(a, b),
                    reach[a.index()].contains(b) && reach[b.index()].contains(a));
        }
      }
    }
  }
  EXPECT_GT(dropped, 100);
}

}  // namespace
}  // namespace tideway
