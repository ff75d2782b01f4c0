#include <gmock/gmock.h>

#include "base/time/time_text.hpp"
#include "tests/support/files.hpp"

namespace tideway {
namespace {

using test::error_of;
using testing::HasSubstr;

TEST(Time, EverySpellingOfAnInstantAgrees) {
  const Zone rome = Zone::named("Europe/Rome");
  for (const char* text :
       {"1773126000", "2026-03-10T08:00", "2026-03-10 8:00:00 AM", "2026-03-10T07:00:00Z",
        "2026-03-10T03:30:00.0-03:30", "2026-03-10T09:00+02", "2026-03-10 09:00:00 +0200"}) {
    EXPECT_EQ(parse_time(text, rome), 1773126000) << text;
  }
  EXPECT_EQ(rome.iso(1773126000), "2026-03-10T08:00:00+01:00");
}

TEST(Time, WhatIsNotATimeIsRefusedWithItsCause) {
  for (const char* text : {"2026-02-30T08:00", "2026-03-10T25:00", "2026-03-10", "08:00", "28800",
                           "10/03/2026 08:00", "2026-03-10T08:00+1", "2026-03-10T", ""}) {
    EXPECT_THAT(error_of([&] { parse_time(text, Zone()); }), HasSubstr("is not a time")) << text;
  }
  EXPECT_THAT(error_of([] { parse_time("1773126000000", Zone()); }), HasSubstr("milliseconds"));
}

TEST(Time, TwelveHourClocksTurnAtNoon) {
  EXPECT_EQ(parse_clock("12:30 AM"), 1800);
  EXPECT_EQ(parse_clock("12:30 pm"), 45000);
  EXPECT_EQ(parse_clock("13:30 PM"), std::nullopt);
}

TEST(Zone, ARepeatedTimeIsTheFirstAndASkippedOneMovesOn) {
  const Zone rome = Zone::named("Europe/Rome");
  EXPECT_EQ(rome.iso(parse_time("2026-10-25T02:30", rome)), "2026-10-25T02:30:00+02:00");
  EXPECT_EQ(rome.iso(parse_time("2026-03-29T02:30", rome)), "2026-03-29T03:30:00+02:00");
}

TEST(Zone, LocalHoursTileTimeEvenWhereTheClockMovesByHalfAnHour) {
  for (const char* name :
       {"Europe/Lisbon", "Asia/Kathmandu", "Australia/Lord_Howe", "Pacific/Chatham"}) {
    const Zone zone = Zone::named(name);
    LocalHour hour = zone.hour_at(zone.instant(Date(2026, 1, 1)));
    while (hour.date.year() == 2026) {
      const LocalHour next = zone.hour_at(hour.instants.end);
      ASSERT_EQ(next.instants.start, hour.instants.end) << name;
      ASSERT_EQ(zone.hour_at(next.instants.end - 0.5).instants, next.instants) << name;
      hour = next;
    }
  }
}

TEST(Zone, IsNamedWithCare) {
  EXPECT_THAT(error_of([] { Zone::named("Europe/Lisboa"); }), HasSubstr("Europe/Lisbon"));
}

}  // namespace
}  // namespace tideway
