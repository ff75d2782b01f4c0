#include "engine/function/arrival_function.hpp"

#include <gtest/gtest.h>
#include <rapidcheck.h>

namespace tideway {
namespace {

constexpr double rounding = 1e-6;

/// Draws a function with flat pieces, steep pieces and changes of path.
ArrivalFunction any_function() {
  Breakpoint point{1.0 * *rc::gen::inRange(0, 500), 1.0 * *rc::gen::inRange(500, 900), 0};
  std::vector<Breakpoint> points(*rc::gen::inRange<std::size_t>(1, 12));
  for (Breakpoint& next : points) {
    point.distance = 100.0 * *rc::gen::inRange(1, 4);
    next = point;
    point.departure += *rc::gen::inRange(1, 200);
    point.arrival = std::max(point.departure, point.arrival + *rc::gen::inRange(0, 400));
  }
  return ArrivalFunction(points);
}

std::vector<Seconds> probes() {
  std::vector<Seconds> times(500);
  for (std::size_t k = 0; k < times.size(); ++k) times[k] = -1000.123 + 9.7 * k;
  return times;
}

bool near(double a, double b) { return std::abs(a - b) < rounding; }

TEST(ArrivalFunction, InterpolatesInsideAndKeepsTheDurationOutside) {
  const ArrivalFunction function({{100, 160, 900}, {200, 320, 1200}});
  EXPECT_EQ(function.arrival(150), 240);
  EXPECT_EQ(function.duration(0), 60);
  EXPECT_EQ(function.duration(999), 120);
  EXPECT_EQ(function.distance(199), 900);
  EXPECT_EQ(function.distance(200), 1200);
}

TEST(ArrivalFunction, AnUnreachableOneNeverArrives) {
  const ArrivalFunction minute = ArrivalFunction::constant(60);
  EXPECT_EQ(ArrivalFunction().arrival(0), never);
  EXPECT_FALSE(compose(minute, {}).reachable());
  EXPECT_EQ(lower_envelope({}, minute), minute);
}

TEST(ArrivalFunction, LatestDepartureIsTheLastThatMeetsTheDeadline) {
  EXPECT_TRUE(rc::check([] {
    const ArrivalFunction function = any_function();
    for (const Seconds deadline : probes()) {
      const Seconds departure = function.latest_departure(deadline);
      RC_ASSERT(near(function.arrival(departure), deadline));
      RC_ASSERT(function.arrival(departure + 0.001) > deadline);
    }
  }));
}

TEST(ArrivalFunction, ComposingEqualsDrivingOneAfterTheOther) {
  EXPECT_TRUE(rc::check([] {
    const ArrivalFunction first = any_function();
    const ArrivalFunction second = any_function();
    const ArrivalFunction both = compose(first, second);
    for (const Seconds time : probes()) {
      const Seconds between = first.arrival(time);
      RC_ASSERT(near(both.arrival(time), second.arrival(between)));
      RC_ASSERT(both.distance(time) == first.distance(time) + second.distance(between));
    }
  }));
}

TEST(ArrivalFunction, TheEnvelopeTakesTheWinnerAndItsDistance) {
  EXPECT_TRUE(rc::check([] {
    const ArrivalFunction a = any_function();
    const ArrivalFunction b = any_function();
    const ArrivalFunction envelope = lower_envelope(a, b);
    RC_ASSERT(!is_ever_faster(a, envelope, rounding) && !is_ever_faster(b, envelope, rounding));
    for (const Seconds time : probes()) {
      const ArrivalFunction& winner = b.arrival(time) < a.arrival(time) - rounding ? b : a;
      RC_ASSERT(near(envelope.arrival(time), winner.arrival(time)));
      RC_ASSERT(envelope.distance(time) == winner.distance(time) ||
                near(a.arrival(time), b.arrival(time)));
    }
  }));
}

TEST(ArrivalFunction, SimplifyingStaysWithinTheTolerance) {
  EXPECT_TRUE(rc::check([] {
    const ArrivalFunction function = any_function();
    const ArrivalFunction simple = function.simplified({.absolute = 40});
    for (const Seconds time : probes()) {
      RC_ASSERT(std::abs(simple.arrival(time) - function.arrival(time)) <= 40 + rounding);
      RC_ASSERT(simple.distance(time) == function.distance(time));
    }
  }));
}

TEST(ArrivalFunction, SimplifyingDropsPointsOnALine) {
  const ArrivalFunction line({{0, 10, 5}, {10, 21, 5}, {20, 30, 5}, {30, 40, 5}});
  EXPECT_EQ(line.simplified({.absolute = 1}).points().size(), 2);
  EXPECT_EQ(line.simplified({.absolute = 0.1}).points().size(), 4);
}

}  // namespace
}  // namespace tideway
