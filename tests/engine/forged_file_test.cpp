#include <cstring>

#include <gmock/gmock.h>

#include "engine/graph/map_file.hpp"
#include "engine/traffic/traffic_file.hpp"
#include "matrix/file/matrix_file.hpp"
#include "tests/support/files.hpp"
#include "tests/support/sketch.hpp"

// Files whose checksums are right, and whose contents are not.

namespace tideway {
namespace {

using testing::HasSubstr;

template <typename Key, typename Value>
void change_last(Array<Key, Value>& array, const auto& change) {
  std::vector<Value> values(array.begin(), array.end());
  change(values.back());
  array = std::move(values);
}

class ForgedFile : public testing::Test {
 protected:
  std::string refusal_of_map(auto member, const auto& change) const {
    RoadGraph forged = graph;
    change_last(forged.*member, change);
    save_map(forged, path);
    return test::error_of([&] { open_map(path); });
  }

  std::string refusal_of_matrix(TimeRange departures, const Leg& leg) const {
    const MatrixFacts facts{.departures = departures, .origins = {{"a"}}, .targets = {{"b"}}};
    MatrixWriter writer(path, facts);
    writer.add_row(RowCodec(facts).encode({&leg, 1}));
    writer.commit();
    return test::error_of([&] { MatrixFile(path).leg(0, 0); });
  }

  RoadGraph graph = test::Sketch("A-B-C\n  D").ways("AB BC BD").graph();
  test::Scratch scratch;
  Path path = scratch / "forged";
};

TEST_F(ForgedFile, AMapsPartsMustAgree) {
  EXPECT_EQ(refusal_of_map(&RoadGraph::edges, [](Edge&) {}), "no error");
  EXPECT_THAT(refusal_of_map(&RoadGraph::edges, [](Edge& edge) { edge.reversed = !edge.reversed; }),
              HasSubstr("damaged in its edges"));
  EXPECT_THAT(refusal_of_map(&RoadGraph::edges, [](Edge& edge) { edge.head = edge.tail; }),
              HasSubstr("damaged in its turns"));
  EXPECT_THAT(refusal_of_map(&RoadGraph::point_offsets, [](float& offset) { offset += 1; }),
              HasSubstr("damaged in its roads"));
}

TEST_F(ForgedFile, AMapsValuesMustBePossible) {
  EXPECT_THAT(refusal_of_map(&RoadGraph::edges, [](Edge& edge) { edge.seconds = 1e30F; }),
              HasSubstr("damaged in its edges"));
  EXPECT_THAT(
      refusal_of_map(&RoadGraph::roads, [](Road& road) { std::memset(&road.is_link, 2, 1); }),
      HasSubstr("damaged in its roads"));
  EXPECT_THAT(refusal_of_map(&RoadGraph::points,
                             [](ShapePoint& point) { point.location.lat = 2'000'000'000; }),
              HasSubstr("damaged in its points"));
}

TEST_F(ForgedFile, NoEdgeOfAModelTakesAges) {
  TrafficModel model = free_flow_traffic(graph);
  change_last(model.edges, [](Link& link) { link.seconds = 1e6F; });
  model.triples = std::vector<Triple>(model.triples.size(), {.mean = 1e6F});
  ContainerWriter writer(path, traffic_format);
  add_model(writer, model);
  add_holidays(writer, {});
  writer.commit(graph.identity);
  EXPECT_THAT(test::error_of([&] { open_traffic_model(path, graph); }),
              HasSubstr("damaged in its edge_times"));
}

TEST_F(ForgedFile, AMatrixKeepsToTheCalendar) {
  EXPECT_EQ(refusal_of_matrix({0, 1}, Leg::constant(60)), "no error");
  EXPECT_THAT(refusal_of_matrix({0, 1e300}, {}), HasSubstr("damaged in its departures"));
  EXPECT_THAT(refusal_of_matrix({1, 0}, {}), HasSubstr("damaged in its departures"));
  EXPECT_THAT(refusal_of_matrix({0, 1}, Leg::constant(1e13)), HasSubstr("damaged in its rows"));
}

}  // namespace
}  // namespace tideway
