#include "engine/search/alternatives.hpp"

#include <algorithm>

#include <gmock/gmock.h>

#include "engine/search/router.hpp"
#include "tests/support/sketch.hpp"
#include "tests/support/small_town.hpp"

namespace tideway {
namespace {

std::vector<std::string> other_paths(const test::Sketch& map) {
  const Network network = map.network();
  std::vector<std::string> paths;
  for (const Trip& trip :
       alternatives_to(map.trip(network, '1', '2').value(), snap(network, map['1']).value(),
                       snap(network, map['2']).value(), 3, network)) {
    paths.push_back(test::letters_of(trip, network.graph));
  }
  return paths;
}

TEST(Alternatives, OfferAParallelRoadButNeitherALongWayRoundNorALayBy) {
  const test::Sketch map = test::Sketch(
                               "....C...............D....\n"
                               "A1B.......G.H.........E2F\n"
                               "...........I.............\n"
                               "\n\n\n\n\n"
                               "....J...............K....")
                               .ways("ABGHEF GIH BJKE");
  EXPECT_THAT(other_paths(map), testing::IsEmpty());
  EXPECT_THAT(other_paths(test::Sketch(map).way("BCDE")), testing::ElementsAre("ABCDEF"));
}

bool is_legal(const Trip& trip, const SearchGraph& search) {
  StateId state = search.start_on(trip.steps.front().edge);
  for (const Step& step : std::span(trip.steps).subspan(1)) {
    const auto arcs = search.arcs_from(state);
    const auto arc = std::ranges::find(arcs, step.turn, &Arc::turn);
    if (arc == arcs.end() || search.edge_of[arc->head] != step.edge) return false;
    state = arc->head;
  }
  return true;
}

Metres shared_by(const Trip& trip, const Trip& other, const RoadGraph& graph) {
  Metres shared = 0;
  for (const Step& step : trip.steps) {
    if (std::ranges::count(other.steps, step.edge, &Step::edge) == 0) continue;
    shared += step.stretch.share() * graph.length(step.edge);
  }
  return shared;
}

TEST(Alternatives, AreLegalLittleSlowerAndUnlikeEachOtherWithOrWithoutBounds) {
  const Network network(test::small_town(), test::erratic_traffic(test::small_town(), 1, 1.5));
  const LowerBounds bounds(network, std::bitset<slot_count>().set());
  const std::vector<Place> places = test::random_places(network, 30, 2);
  Router router(network);
  std::size_t found = 0;
  for (std::size_t k = 1; k < places.size(); ++k) {
    const Place& from = places[k - 1];
    const Place& to = places[k];
    std::vector<Trip> known{router.route(from, to, test::tuesday_at(7.95)).value()};
    const std::vector<Trip> others = alternatives_to(known[0], from, to, 3, network);
    EXPECT_EQ(alternatives_to(known[0], from, to, 3, network, &bounds).size(), others.size());
    for (const Trip& other : others) {
      EXPECT_TRUE(is_legal(other, network.search));
      EXPECT_LT(distance_between(line_of(other, network.graph).front(), from.location), 0.2);
      EXPECT_LT(distance_between(line_of(other, network.graph).back(), to.location), 0.2);
      EXPECT_GE(other.duration(), known.back().duration() - 1e-3);
      EXPECT_LE(other.duration(), 1.25 * known[0].duration());
      EXPECT_LE(shared_by(other, known[0], network.graph), 0.75 * other.distance);
      known.push_back(other);
    }
    found += others.size();
  }
  EXPECT_GT(found, 10);
}

}  // namespace
}  // namespace tideway
