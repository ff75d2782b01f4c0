#include "tests/formats/sheets/sheets_fixture.hpp"

namespace tideway::planning {
namespace {

TEST_F(Sheets, AskForNinetyFivePercentUnlessToldOtherwise) {
  EXPECT_DOUBLE_EQ(orders_with("service_min", "5").problem.on_time, 0.95);
  options.on_time = 0;
  EXPECT_EQ(orders_with("service_min", "5").problem.on_time, 0);
}

TEST_F(Sheets, ServiceVariesByTwoFifthsUnlessAColumnSays) {
  EXPECT_DOUBLE_EQ(stop("service_min", "5").service_deviation, 120);
  EXPECT_DOUBLE_EQ(stop("service_min,service_deviation_min", "5,\n5,1").service_deviation, 120);
  EXPECT_EQ(stop("service_min,service_deviation_min", "5,1").service_deviation, 60);
  EXPECT_EQ(stop("service_min,service_deviation_s", "5,0").service_deviation, 0);
}

TEST_F(Sheets, AnOrdersOwnChanceIsReadAsPeopleWriteIt) {
  for (const char* cell : {"99", "99%", "99 %", "0.99"}) {
    EXPECT_DOUBLE_EQ(stop("on_time", cell).on_time.value(), 0.99) << cell;
  }
  EXPECT_THAT(stop_error("on_time", "95\n100"), HasSubstr("row 3, column on_time"));
}

TEST_F(Sheets, ARecordOfPastPunctualityIsNoChance) {
  EXPECT_FALSE(stop("on_time", "1\n0").on_time);
  EXPECT_FALSE(stop("on_time", "yes\nno").on_time);
}

}  // namespace
}  // namespace tideway::planning
