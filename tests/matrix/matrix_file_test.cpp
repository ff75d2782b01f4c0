#include "matrix/file/matrix_file.hpp"

#include <gmock/gmock.h>

#include "api/matrix/build_matrix.hpp"
#include "tests/support/files.hpp"
#include "tests/support/sketch.hpp"
#include "tests/support/small_town.hpp"

namespace tideway {
namespace {

using test::error_of;
using test::small_town;
using test::tuesday_at;
using testing::HasSubstr;

class MatrixFileTest : public testing::Test {
 protected:
  MatrixFileTest() {
    for (const Coordinate point : test::random_points(network.graph, 11, 1)) {
      job.origins.push_back({std::to_string(job.origins.size()), point});
    }
  }

  Path build(const std::string& name, Shard shard = {}) {
    job.shard = shard;
    build_matrix(network, job, scratch / name);
    return scratch / name;
  }

  Network network{small_town(), typical_traffic(small_town())};
  MatrixJob job{.departures = {tuesday_at(7), tuesday_at(10)}};
  test::Scratch scratch;
};

TEST_F(MatrixFileTest, HoldsTheLegsThatWereFound) {
  job.origins.resize(4);
  for (const auto& [percent, rounding] : {std::pair(1.0, 0.051), {0.0, 0.001}}) {
    job.tolerance_percent = percent;
    const MatrixFile file(build("day.matrix"));
    MatrixRequest request{.tolerance_percent = percent};
    for (const MatrixStop& stop : job.origins) {
      request.targets.push_back(*snap(network, stop.location));
      request.origins.push_back({request.targets.back(), job.departures});
    }
    const std::vector<Leg> legs = prepare_rows(network, request)->row(1);
    for (std::size_t target = 0; target < legs.size(); ++target) {
      EXPECT_FALSE(is_ever_faster(file.leg(1, target), legs[target], rounding));
      EXPECT_FALSE(is_ever_faster(legs[target], file.leg(1, target), rounding));
      EXPECT_NEAR(file.leg(1, target).distance(tuesday_at(8.1)),
                  legs[target].distance(tuesday_at(8.1)), 0.5);
    }
  }
}

TEST_F(MatrixFileTest, ShardsMergeIntoTheBytesOfOneRun) {
  job.targets = {job.origins.begin() + 2, job.origins.begin() + 7};
  const std::string whole = test::read_bytes(build("whole"));
  for (const std::uint32_t count : {3, 13}) {
    std::vector<Path> shards;
    for (std::uint32_t number = count; number > 0; --number) {
      shards.push_back(build(std::to_string(number), {number, count}));
    }
    merge_matrices(shards, scratch / "merged");
    EXPECT_TRUE(test::read_bytes(scratch / "merged") == whole) << count;
  }
}

TEST_F(MatrixFileTest, AStoppedMergeWritesNothing) {
  const std::vector<Path> shards{build("1", {1, 2}), build("2", {2, 2})};
  const std::atomic<bool> is_stopped = true;
  EXPECT_THROW(merge_matrices(shards, scratch / "merged", {.cancel_flag = &is_stopped}), Cancelled);
  EXPECT_FALSE(exists(scratch / "merged"));
}

TEST_F(MatrixFileTest, MergingRefusesMissingRepeatedAndForeignShards) {
  const Path first = build("first", {1, 2});
  job.departures.end += 60;
  const Path foreign = build("foreign", {2, 2});
  const auto refusal = [&](const std::vector<Path>& shards) {
    return error_of([&] { merge_matrices(shards, scratch / "merged"); });
  };
  EXPECT_THAT(refusal({first}), HasSubstr("shard 2 of 2 is missing"));
  EXPECT_THAT(refusal({first, first}), HasSubstr("given twice"));
  EXPECT_THAT(refusal({first, foreign}), HasSubstr("foreign: not a shard of the same matrix"));
  EXPECT_THAT(error_of([&] { MatrixFile(first).require_whole(); }), HasSubstr("only shard 1 of 2"));
}

TEST_F(MatrixFileTest, IsRefusedForAnotherMapTrafficOrClosures) {
  const MatrixFile file(build("day.matrix"));
  const auto refusal = [&](const Network& other) {
    return error_of([&] { file.require_network(other); });
  };
  const test::Sketch street = test::Sketch("AB").way("AB");
  Closures closures;
  closures.close(RoadId(0));
  EXPECT_EQ(refusal(network), "no error");
  EXPECT_THAT(refusal(street.network()), HasSubstr("for another map"));
  EXPECT_THAT(refusal(street.network({.profile = "van"})),
              HasSubstr("for the car profile, not van"));
  EXPECT_THAT(refusal({network.graph, free_flow_traffic(network.graph)}),
              HasSubstr(R"(traffic "typical", not "none")"));
  EXPECT_THAT(refusal({network.graph, network.traffic, closures}), HasSubstr("other closures"));
}

TEST_F(MatrixFileTest, AnAlteredRowIsRefusedWhenItIsRead) {
  const MatrixFile whole(build("day.matrix"));
  std::string bytes = test::read_bytes(whole.path());
  bytes[bytes.find(whole.row(4)) + 60] ^= 1;
  const MatrixFile altered(scratch.write("altered.matrix", bytes));
  EXPECT_EQ(altered.leg(3, 0), whole.leg(3, 0));
  EXPECT_THAT(error_of([&] { altered.leg(4, 0); }), HasSubstr("damaged in its row for stop 4"));
}

TEST_F(MatrixFileTest, AnInterruptedRunLeavesTheEarlierFile) {
  const Path path = scratch.write("day.matrix", "yesterday");
  job.origins.resize(2000, job.origins.front());
  job.targets = {job.origins.front()};
  std::atomic<bool> cancelled = false;
  const Monitor monitor{.on_progress = [&](std::string_view stage, std::size_t,
                                           std::size_t) { cancelled = stage == "Travel times"; },
                        .cancel_flag = &cancelled};
  EXPECT_THROW(build_matrix(network, job, path, monitor), Cancelled);
  EXPECT_EQ(test::read_bytes(path), "yesterday");
  EXPECT_THAT(scratch.file_names(), testing::ElementsAre("day.matrix"));
}

}  // namespace
}  // namespace tideway
