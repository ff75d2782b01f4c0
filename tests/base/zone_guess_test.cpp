#include "base/time/zone_guess.hpp"

#include <vector>

#include <gtest/gtest.h>

namespace tideway {
namespace {

ZoneGuess guess_at(Coordinate point) { return guess_zone({&point, 1}); }

TEST(ZoneGuess, IsRightAndSureAwayFromBorders) {
  const std::vector<std::pair<Coordinate, const char*>> cities{
      {{18.07, 59.33}, "Europe/Stockholm"},     {{10.75, 59.91}, "Europe/Oslo"},
      {{-8.61, 41.15}, "Europe/Lisbon"},        {{-8.41, 43.36}, "Europe/Madrid"},
      {{-4.49, 48.39}, "Europe/Paris"},         {{24.03, 49.84}, "Europe/Kyiv"},
      {{-84.39, 33.75}, "America/New_York"},    {{-106.49, 35.08}, "America/Denver"},
      {{-54.6, -20.5}, "America/Campo_Grande"}, {{72.88, 19.08}, "Asia/Kolkata"},
      {{104.07, 30.66}, "Asia/Shanghai"},       {{145.77, -16.92}, "Australia/Brisbane"}};
  for (const auto& [city, zone] : cities) {
    const ZoneGuess guess = guess_at(city);
    EXPECT_EQ(guess.zone.name(), zone);
    EXPECT_FALSE(guess.rival) << zone;
  }
}

TEST(ZoneGuess, NamesARivalOnlyWhereTheClocksDiffer) {
  const ZoneGuess badajoz = guess_at({-6.97, 38.88});
  EXPECT_EQ(badajoz.zone.name(), "Europe/Madrid");
  EXPECT_EQ(badajoz.rival.value_or(Zone()).name(), "Europe/Lisbon");
  const ZoneGuess aachen = guess_at({6.08, 50.78});
  EXPECT_EQ(aachen.zone.name(), "Europe/Berlin");
  EXPECT_FALSE(aachen.rival);
}

TEST(ZoneGuess, KnowsZonesThatAreYoungerThanItsTowns) {
  EXPECT_EQ(guess_at({46.0, 51.55}).zone.name(), "Europe/Saratov");
}

TEST(ZoneGuess, AMapAcrossABorderGetsTheZoneOfMostOfIt) {
  const std::vector<Coordinate> points{{-3.70, 40.42}, {-9.14, 38.72}, {-8.61, 41.15}};
  const ZoneGuess guess = guess_zone(points);
  EXPECT_EQ(guess.zone.name(), "Europe/Lisbon");
  EXPECT_EQ(guess.rival.value_or(Zone()).name(), "Europe/Madrid");
}

}  // namespace
}  // namespace tideway
