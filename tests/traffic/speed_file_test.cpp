#include <gmock/gmock.h>

#include "tests/support/files.hpp"
#include "tests/traffic/logger.hpp"
#include "traffic/learn.hpp"

namespace tideway {
namespace {

using testing::HasSubstr;

/// The nodes A to E have the ids 65 to 69. The edges A-C and C-D are 400 m and 200 m long.
class SpeedFileTest : public testing::Test {
 protected:
  void learn_from(std::string_view text) {
    options.speed_files = {scratch.write("speeds.csv", text)};
    result = learn(options, graph);
  }

  Seconds seconds(std::string_view ends, Slot slot) const {
    const TrafficModel& model = result.estimate.value().model;
    return model.seconds(model.edges[test::edge_of(ends, graph)], slot);
  }

  Seconds usual(std::string_view ends, Slot slot) const {
    const TrafficModel model = typical_traffic(graph);
    return model.seconds(model.edges[test::edge_of(ends, graph)], slot);
  }

  static constexpr Slot tuesday_at_8 = slot_of(1, 8);
  test::Scratch scratch;
  RoadGraph graph = test::Sketch("A-B-C-D\n    E").way("ABCD").way("CE", "oneway=yes").graph();
  LearnOptions options{.speed_hours = Hours::parse("Tue", "8")};
  LearnResult result;
};

TEST_F(SpeedFileTest, OsrmSpeedsHoldForTheirSegmentDirectionAndHourAlone) {
  learn_from("65,66,3.6\n67,68,7.2,2.5,a comment\n");
  EXPECT_NEAR(seconds("AC", tuesday_at_8), 200 + usual("AC", tuesday_at_8) / 2, 1);
  EXPECT_NEAR(seconds("CD", tuesday_at_8), 100, 1);
  EXPECT_NEAR(seconds("DC", tuesday_at_8), usual("DC", tuesday_at_8), 1e-3);
  EXPECT_NEAR(seconds("CD", slot_of(1, 9)), usual("CD", slot_of(1, 9)), 1e-3);
}

TEST_F(SpeedFileTest, AnHourThatAFileOverrulesIsWarnedOf) {
  std::string warnings;
  const Monitor monitor{
      .on_warning = [&](const std::string& text) { warnings += with_flags(text); }};
  options.speed_files = {scratch.write(
      "uber.csv", "hour_of_day,osm_start_node_id,osm_end_node_id,speed_kph_mean\n9,67,68,7.2\n")};
  result = learn(options, graph, monitor);
  EXPECT_THAT(warnings, HasSubstr("--hour does not apply"));
  EXPECT_NEAR(seconds("CD", slot_of(1, 9)), 100, 1);
  warnings.clear();
  options.speed_hours = Hours::parse("Tue", "all");
  learn(options, graph, monitor);
  EXPECT_EQ(warnings, "");
}

TEST_F(SpeedFileTest, APairOfJunctionsCoversTheWayBetweenThem) {
  learn_from("from_node;to_node;speed\n68;65;3,6\n");
  EXPECT_NEAR(seconds("DC", tuesday_at_8), 200, 1);
  EXPECT_NEAR(seconds("CA", tuesday_at_8), 400, 1);
}

TEST_F(SpeedFileTest, RejectedRowsAreCountedByReasonAndNoneAppliedIsAnError) {
  learn_from("65,66,30\n69,67,30\n1,2,30\n65,69,30\n66,65,0\n");
  for (const char* part : {"applied 1 of 5 rows", "1 against a one-way", "1 with a node on no road",
                           "1 whose nodes share no way", "1 with no speed"}) {
    EXPECT_THAT(result.summary.text, HasSubstr(part));
  }
  EXPECT_THAT(test::error_of([&] { learn_from("1,2,30\n"); }), HasSubstr("applied 0 of 1 row"));
  options.speed_hours.reset();
  EXPECT_THAT(test::error_of([&] { learn_from("65,66,30\n"); }), HasSubstr("--weekday and --hour"));
}

TEST_F(SpeedFileTest, UberTablesAverageTimesRatherThanSpeeds) {
  options.speed_hours.reset();
  learn_from(
      "year,month,day,hour,osm_start_node_id,osm_end_node_id,speed_kph_mean,speed_kph_stddev\n"
      "2026,3,3,8,67,68,3.6,1\n2026,3,10,8,67,68,36,\n");
  EXPECT_NEAR(seconds("CD", tuesday_at_8), (200 + 20) / 2.0, 1);
  learn_from(
      "year,quarter,hour_of_day,osm_start_node_id,osm_end_node_id,speed_mph_mean\n"
      "2019,2,17,67,68,10\n");
  EXPECT_NEAR(seconds("CD", slot_of(5, 17)), 200 / 4.4704, 0.5);
}

TEST_F(SpeedFileTest, TheFilesOfOneRunAddUp) {
  options.speed_files = {scratch.write("a.csv", "65,66,3.6\n67,68,3.6\n"),
                         scratch.write("b.csv", "66,67,3.6\n67,68,36\n")};
  result = learn(options, graph);
  EXPECT_NEAR(seconds("AC", tuesday_at_8), 400, 1);
  EXPECT_NEAR(seconds("CD", tuesday_at_8), 20, 1);
}

TEST_F(SpeedFileTest, TheLaterRowWinsForItsOwnSegmentsAlone) {
  options.speed_files = {scratch.write("a.csv", "65,68,3.6\n68,65,36\n66,65,1\n66,65,3.6\n"),
                         scratch.write("b.csv", "from,to,speed\n66,67,36\n")};
  result = learn(options, graph);
  EXPECT_NEAR(seconds("AC", tuesday_at_8), 200 + 20, 1);
  EXPECT_NEAR(seconds("CD", tuesday_at_8), 200, 1);
  EXPECT_NEAR(seconds("CA", tuesday_at_8), 20 + 200, 1);
}

TEST_F(SpeedFileTest, AnyCommentMayFollowTheRate) {
  for (const char* comment : {"a, b, c, d", "\"open", "\"a\" and \"b\", 5\" of snow",
                              "a;b;c;d;e;f|g", "from_node,to_node,speed", "caf\xE9"}) {
    learn_from(fmt::format("65,67,3.6,,{0}\r\n67,68,7.2,1.5,{0}\r\n68,67,36", comment));
    EXPECT_THAT(result.summary.text, HasSubstr("applied 3 of 3 rows")) << comment;
    EXPECT_NEAR(seconds("CD", tuesday_at_8), 100, 1) << comment;
  }
  EXPECT_THAT(test::error_of([&] { learn_from("65,67,3.6\n\n67,68,fast\n"); }),
              HasSubstr("line 3: \"fast\" is not a speed"));
  EXPECT_THAT(test::error_of([&] { learn_from("65,67,3.6\n67,x,30\n"); }),
              HasSubstr("line 2: \"x\" is not a node's id"));
}

TEST_F(SpeedFileTest, AFractionOfAnHourIsNotCutOff) {
  const std::string table = "hour,osm_start_node_id,osm_end_node_id,speed_kph_mean\n7.5,65,66,20\n";
  EXPECT_THAT(test::error_of([&] { learn_from(table); }),
              testing::HasSubstr("column hour: \"7.5\" is not a whole number"));
}

TEST_F(SpeedFileTest, ARefreshKeepsStatedSpeedsUntilNewerOnesReplaceThem) {
  learn_from("65,67,3.6\n67,68,3.6\n");
  options.previous = scratch / "old.traffic";
  save_traffic(options.previous, result.evidence, result.estimate->model, graph);
  learn_from("67;68;36,0\n");
  EXPECT_NEAR(seconds("AC", tuesday_at_8), 400, 1);
  EXPECT_NEAR(seconds("CD", tuesday_at_8), 20, 1);
  EXPECT_EQ(result.evidence.statements.size(), 2);
}

TEST(Hours, ReadAndWriteAsListsOfRanges) {
  const Hours hours = Hours::parse("Monday-wed,holiday", "7-9,23");
  std::bitset<slot_count> slots;
  for (const Slot slot : all_slots) slots[slot.index()] = hours.contains(Hours::of(slot));
  EXPECT_EQ(describe_slots(slots.set(slot_of(5, 0).index())), "mon-wed,holiday 7-9,23; sat 0");
  EXPECT_THAT(test::error_of([] { Hours::parse("all", "24"); }), HasSubstr("no hour"));
  EXPECT_THAT(test::error_of([] { Hours::parse("fri-mon", "8"); }), HasSubstr("no weekday"));
}

}  // namespace
}  // namespace tideway
