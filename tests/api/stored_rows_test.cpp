#include "api/solve/stored_rows.hpp"

#include <gmock/gmock.h>

#include "api/matrix/build_matrix.hpp"
#include "tests/support/files.hpp"
#include "tests/support/sketch.hpp"

namespace tideway::planning {
namespace {

using testing::HasSubstr;

/// A matrix of five stops along a street, to be used on other imports of the drawing.
class StoredRowsTest : public testing::Test {
 protected:
  StoredRowsTest() {
    MatrixJob job{.departures = morning};
    for (const char stop : stops) job.origins.push_back({{stop}, street[stop]});
    build_matrix(street.network(), job, file);
  }

  static test::Sketch drawn() {
    return test::Sketch(
        "A1B2C3D4E5F\n"
        "\n\n\n"
        "G.H.I.J.K.L");
  }

  /// From the first stop to the last.
  Leg leg_on(const Network& network) {
    MatrixRequest request;
    std::vector<std::optional<Site>> sites;
    for (const char stop : stops) {
      sites.emplace_back(Site{street[stop]});
      request.targets.push_back(snap(network, street[stop]).value());
      request.origins.push_back({request.targets.back(), morning});
    }
    const Monitor monitor{.on_warning = [this](const std::string& text) { warnings += text; }};
    return stored_rows(file, network, request, sites, monitor)->row(0).back();
  }

  static constexpr std::string_view stops = "12345";
  static constexpr TimeRange morning{test::tuesday_at(8), test::tuesday_at(9)};
  test::Sketch street = drawn().way("ABCDEF");
  test::Scratch scratch;
  Path file = scratch / "old.matrix";
  std::string warnings;
};

TEST_F(StoredRowsTest, AMatrixOfAnotherImportIsTestedAndUsed) {
  const Leg stored = leg_on(street.network());
  EXPECT_EQ(warnings, "");
  EXPECT_EQ(leg_on(drawn().ways("ABC CDEF FL").node('C', "highway=stop").network()), stored);
  EXPECT_THAT(warnings, HasSubstr("20 of 20 tested legs"));
  EXPECT_THAT(warnings, HasSubstr("It is used"));
}

TEST_F(StoredRowsTest, LegsAreComputedAfreshIfManyHaveChanged) {
  EXPECT_GT(leg_on(drawn().ways("ABC CIJD DEF").network()).distance(morning.start), 1500);
  EXPECT_THAT(warnings, HasSubstr("computed afresh"));
}

TEST_F(StoredRowsTest, LegsAreComputedAfreshIfAStopIsCutOff) {
  EXPECT_FALSE(leg_on(drawn().ways("AB BC CD EFL").network()).reachable());
  EXPECT_THAT(warnings, HasSubstr("have gained or lost their way"));
}

TEST_F(StoredRowsTest, AMatrixOfOtherStreetsOrOtherTrafficIsRefused) {
  const Network other = drawn().ways("AG BH CI DJ EK FL GHIJKL").network();
  EXPECT_THAT(test::error_of([&] { leg_on(other); }), HasSubstr("was made for another map"));
  EXPECT_THAT(test::error_of([&] {
                leg_on({other.graph, typical_traffic(other.graph)});
              }),
              HasSubstr(R"(with the traffic "none", not "typical")"));
}

}  // namespace
}  // namespace tideway::planning
