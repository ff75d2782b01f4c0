#include <gmock/gmock.h>

#include "engine/traffic/traffic_file.hpp"
#include "tests/support/files.hpp"
#include "tests/traffic/logger.hpp"
#include "traffic/holidays.hpp"
#include "traffic/learn.hpp"
#include "traffic/store/carried_model.hpp"
#include "traffic/store/merge_shards.hpp"

namespace tideway {
namespace {

using test::error_of;
using testing::HasSubstr;

class RefreshTest : public testing::Test {
 protected:
  /// Eight vans drive the road at noon, so many days after a Tuesday.
  Path day_of_traces(int day, double speed) {
    std::string text = "vehicle_id,timestamp,lon,lat\n";
    for (int van = 0; van < 8; ++van) {
      test::Logger log{map, 5, 3, test::tuesday_at(24 * day + 12) + van, Random(8 * day + van)};
      text += log.drive("12", speed).rows(fmt::format("van {}", van));
    }
    return scratch.write(fmt::format("day {}.csv", day), text);
  }

  Path learnt(const LearnOptions& options, std::string_view name) {
    const LearnResult result = learn(options, graph, monitor);
    Path path = scratch / name;
    if (result.estimate) {
      save_traffic(path, result.evidence, result.estimate->model, graph);
    } else {
      save_shard(path, result.evidence, result.label, graph);
    }
    return path;
  }

  Moments passages_of(std::string_view ends, const Path& model) {
    Moments sum;
    for (const Observation& seen : load_evidence(model, graph, monitor).observations) {
      if (seen.edge == test::edge_of(ends, graph)) sum += seen.moments;
    }
    return sum;
  }

  static bool are_equal(const Path& a, const Path& b) {
    return test::read_bytes(a) == test::read_bytes(b);
  }

  static constexpr std::string_view drawing = "A-1-B-X-C---D---E-2-F\n      Y";
  test::Sketch map = test::Sketch(drawing).ways("AB BXC CD DE EF");
  RoadGraph graph = map.graph();
  test::Scratch scratch;
  std::string warnings;
  Monitor monitor{.on_warning = [this](const std::string& text) { warnings += text; }};
  Path first = day_of_traces(0, 10);
  Path second = day_of_traces(7, 5);
  Path old = learnt({.traces = {first}}, "old.traffic");
};

TEST_F(RefreshTest, LearningOneFileAfterAnotherIsLearningBothAtOnce) {
  EXPECT_TRUE(are_equal(learnt({.traces = {second}, .previous = old, .priors = ""}, "a.traffic"),
                        learnt({.traces = {second, first}}, "b.traffic")));
  EXPECT_EQ(passages_of("CD", scratch / "a.traffic").count(), 16);
}

TEST_F(RefreshTest, AFileThatWasLearntBeforeChangesNothing) {
  EXPECT_TRUE(are_equal(learnt({.traces = {first}, .previous = old}, "again.traffic"), old));
  EXPECT_THAT(warnings, HasSubstr("the previous model has learnt from it"));
}

TEST_F(RefreshTest, AWeekOldPassageCountsHalfUnderAWeeksHalfLife) {
  for (const LearnOptions& options :
       {LearnOptions{.traces = {second}, .previous = old, .half_life = 7},
        LearnOptions{.traces = {first, second}, .half_life = 7}}) {
    const Moments aged = passages_of("CD", learnt(options, "aged.traffic"));
    EXPECT_EQ(aged.count(), 4 + 8);
    EXPECT_NEAR(aged.mean(), (4 * 40 + 8 * 80) / 12.0, 1);
  }
}

TEST_F(RefreshTest, OneWrongClockAgesNothing) {
  test::Logger log{map, 5, 3, test::tuesday_at(24 * 3650)};
  const Path stray =
      scratch.write("stray.csv", "vehicle_id,timestamp,lon,lat\n" + log.drive("1B").rows("van 9"));
  const Path aged =
      learnt({.traces = {second, stray}, .previous = old, .half_life = 7}, "a.traffic");
  EXPECT_EQ(passages_of("CD", aged).count(), 4 + 8);
  EXPECT_THAT(warnings, HasSubstr("taken to end on 2026-03-17"));
}

TEST_F(RefreshTest, TripsAgeWithThePassagesAndALossOfAllIsReported) {
  ASSERT_FALSE(load_evidence(old, graph, monitor).trips.empty());
  const Path aged =
      learnt({.traces = {day_of_traces(364, 5)}, .previous = old, .half_life = 7}, "a.traffic");
  EXPECT_THAT(warnings, HasSubstr("leaves next to nothing of the model"));
  const std::vector<KnownTrip> trips = load_evidence(aged, graph, monitor).trips;
  ASSERT_FALSE(trips.empty());
  for (const KnownTrip& trip : trips) EXPECT_GT(trip.instants.start, test::tuesday_at(24 * 364));
  learnt({.traces = {second}, .previous = aged, .half_life = 7}, "b.traffic");
  EXPECT_THAT(warnings, HasSubstr("leaves next to nothing of the traces"));
}

TEST_F(RefreshTest, ShardsMergeToTheBytesOfOneRun) {
  LearnOptions options{.traces = {second}, .previous = old, .half_life = 30};
  const Path whole = learnt(options, "whole.traffic");
  std::vector<Path> shards;
  for (const std::uint32_t number : {3, 1, 2}) {
    options.shard = {number, 3};
    shards.push_back(learnt(options, fmt::format("{}.traffic", number)));
  }
  merge_traffic_shards(shards, scratch / "merged.traffic");
  EXPECT_TRUE(are_equal(scratch / "merged.traffic", whole));

  const std::atomic<bool> is_stopped = true;
  EXPECT_THROW(
      merge_traffic_shards(shards, scratch / "stopped.traffic", {.cancel_flag = &is_stopped}),
      Cancelled);
  EXPECT_FALSE(exists(scratch / "stopped.traffic"));

  const auto refusal = [&](const std::vector<Path>& parts) {
    return error_of([&] { merge_traffic_shards(parts, scratch / "bad.traffic"); });
  };
  EXPECT_THAT(refusal({shards[0], shards[1]}), HasSubstr("shard 2/3 is missing"));
  EXPECT_THAT(refusal({shards[0], shards[0]}), HasSubstr("both shard 3"));
  options.traces = {day_of_traces(8, 7)};
  EXPECT_THAT(refusal({shards[0], shards[1], learnt(options, "other.traffic")}),
              HasSubstr("different jobs"));
  EXPECT_THAT(error_of([&] { open_traffic_model(shards[1], graph); }), HasSubstr("merge"));
}

TEST_F(RefreshTest, AModelFollowsItsRoadsOntoANewerMap) {
  // A new street splits B-C at X, and C-D-E has become one way.
  graph = test::Sketch(drawing).ways("XY AB BXC CDE EF").graph();
  EXPECT_THAT(error_of([&] { open_traffic_model(old, graph); }), HasSubstr("learn --previous"));
  const Path carried = learnt({.previous = old}, "carried.traffic");
  EXPECT_NEAR(passages_of("BX", carried).mean(), 20, 1);
  EXPECT_NEAR(passages_of("XC", carried).mean(), 20, 1);
  EXPECT_NEAR(passages_of("CE", carried).mean(), 80, 2);
  EXPECT_EQ(passages_of("CE", carried).count(), 8);
  EXPECT_EQ(passages_of("EC", carried).count(), 0);

  // C-D is split at two new nodes, as for a bridge, and D-E has given way to a detour.
  graph = test::Sketch("A-1-B-X-CPQ-D---E-2-F\n      Y       Z")
              .ways("AB BXC CP PQ QD DZ ZE EF")
              .graph();
  const Path bridged = learnt({.previous = old}, "bridged.traffic");
  EXPECT_NEAR(passages_of("PQ", bridged).mean(), 10, 1);
  EXPECT_NEAR(passages_of("QD", bridged).mean(), 20, 1);
  EXPECT_EQ(passages_of("DZ", bridged).count(), 0);

  graph = test::Sketch("P-Q").way("PQ").graph();
  EXPECT_THAT(error_of([&] { learn({.previous = old}, graph); }), HasSubstr("shares no road"));
}

TEST_F(RefreshTest, AModelOfAnotherImportIsCarriedOverOnOpening) {
  const Network before(graph, open_or_carry_model(old, graph, monitor));
  EXPECT_EQ(warnings, "");
  const RoadGraph newer = test::Sketch(drawing).ways("XY AB BXC CDE EF").graph();
  const Network after(newer, open_or_carry_model(old, newer, monitor));
  EXPECT_THAT(warnings, HasSubstr("another import"));
  const auto seconds = [&](const Network& network) {
    return map.trip(network, 'B', 'E').value().duration();
  };
  EXPECT_NEAR(seconds(after), seconds(before), 0.05 * seconds(before));
  EXPECT_GT(seconds({newer, typical_traffic(newer)}), 1.3 * seconds(after));
}

TEST_F(RefreshTest, AModelOfAnotherPlaceIsRefusedThoughItsNodesHaveTheSameIds) {
  for (const RoadGraph& other : {test::Sketch("P-Q").way("PQ").graph(),
                                 test::Sketch(drawing, 130).ways("AB BXC CD DE EF").graph()}) {
    EXPECT_THAT(error_of([&] { open_or_carry_model(old, other, monitor); }),
                HasSubstr("only 0 % of what it knows lies on this one"));
  }
}

TEST_F(RefreshTest, ObservationsKeepTheirInstantsWhenTheZoneIsCorrected) {
  for (const auto& [zone, slot] : {std::pair("Europe/Rome", slot_of(1, 13)),
                                   {"America/New_York", slot_of(1, 8)},
                                   {"Pacific/Auckland", slot_of(2, 1)}}) {
    const RoadGraph moved = map.graph({.zone = Zone::named(zone)});
    EXPECT_EQ(load_evidence(old, moved, monitor).observations.at(0).slot, slot) << zone;
  }
  EXPECT_THAT(warnings, HasSubstr("moved 4 hours earlier"));
}

TEST_F(RefreshTest, HolidaysAreADayTypeOfTheirOwn) {
  const Path dates = scratch.write("holidays.txt", "2026-03-17,St Patrick's Day\n2026-12-25\n");
  const Path path = learnt({.traces = {second}, .previous = old, .holidays = dates}, "h.traffic");
  const Network network(graph, open_traffic_model(path, graph));
  const auto seconds = [&](int day) {
    return map.trip(network, 'C', 'D', test::tuesday_at(24 * day + 12)).value().duration();
  };
  const int christmas = static_cast<int>(Date(2026, 12, 25) - Date(2026, 3, 10));
  EXPECT_NEAR(seconds(14), 40, 6);
  EXPECT_NEAR(seconds(christmas), 80, 12);
}

TEST(Holidays, AreReadInAnySpellingThatSettlesTheMonth) {
  const test::Scratch scratch;
  const auto read = [&](std::string_view text, const TableOptions& options = {}) {
    return read_holidays(scratch.write("days.csv", text), options, {});
  };
  const std::vector days{Date(2026, 5, 1), Date(2026, 12, 25)};
  EXPECT_EQ(read("Feriado;Data\nTrabalho;01/05/2026\nNatal;25/12/2026\n"), days);
  EXPECT_EQ(read("1 May 2026\n25.12.2026\n"), days);
  EXPECT_THAT(error_of([&] { read("05/01/2026\n"); }), HasSubstr("--date-order"));
  EXPECT_EQ(read("05/01/2026\n", {.date_order = DateOrder::month_first}).front(), days.front());
}

TEST_F(RefreshTest, TracesOfAnotherPlaceAreRefusedWithTheReason) {
  const Coordinate a = map['B'];
  const Coordinate b = map['C'];
  const Path swapped = scratch.write(
      "swapped.csv",
      fmt::format("ts,lat,lon\n1773129600,{}\n1773129660,{}\n", to_string(a), to_string(b)));
  EXPECT_THAT(error_of([&] { learn({.traces = {swapped}}, graph); }), HasSubstr("look swapped"));
}

}  // namespace
}  // namespace tideway
