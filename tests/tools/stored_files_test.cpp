#include <gmock/gmock.h>

#include "tests/support/files.hpp"

namespace tideway::test {
namespace {

using testing::HasSubstr;

std::string stored(std::string_view name) {
  return Path(TIDEWAY_SOURCE_DIR) / "tests/fixtures/v1" / name;
}

std::string output_of(const std::vector<std::string>& arguments) {
  const Outcome outcome = run_tideway(arguments);
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  return outcome.out;
}

std::string routes_under(const std::string& traffic) {
  return output_of({"route", "--map", stored("town.map"), "--traffic", traffic, "--queries",
                    stored("routes.csv"), "--nodes"});
}

TEST(StoredFiles, AMapGivesTheSameRoutes) {
  EXPECT_EQ(routes_under("none"), read_bytes(stored("routes-free.csv")));
}

TEST(StoredFiles, AModelGivesTheSameRoutes) {
  EXPECT_EQ(routes_under(stored("town.traffic")), read_bytes(stored("routes-learnt.csv")));
}

TEST(StoredFiles, AModelIsRefreshedWithAllItsEvidence) {
  const Scratch scratch;
  EXPECT_THAT(output_of({"learn", "--map", stored("town.map"), "--previous", stored("town.traffic"),
                         "-o", scratch / "new.traffic"}),
              HasSubstr("to fit 68 trips"));
  EXPECT_THAT(output_of({"info", scratch / "new.traffic"}),
              testing::AllOf(HasSubstr("676 passages of 216 edges"), HasSubstr("with 1 holiday"),
                             HasSubstr("1 file, up to 2026-03-09"), HasSubstr("1 edge, by speed")));
}

TEST(StoredFiles, AMatrixGivesTheSameLegs) {
  EXPECT_EQ(output_of({"lookup", stored("town.matrix"), "--queries", stored("legs.csv")}),
            read_bytes(stored("legs-answered.csv")));
}

TEST(StoredFiles, APlanIsDrivenAsItWasPlanned) {
  EXPECT_THAT(output_of({"check", stored("orders.json"), stored("plan.json"), "--map",
                         stored("town.map"), "--traffic", stored("town.traffic")}),
              HasSubstr("Cost 4643.93, distance 8.4 km"));
}

}  // namespace
}  // namespace tideway::test
