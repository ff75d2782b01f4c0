#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

#include <fmt/format.h>
#include <gmock/gmock.h>

#include "api/roads/via_route.hpp"
#include "base/io/json.hpp"
#include "engine/graph/map_file.hpp"
#include "formats/plan/polyline.hpp"
#include "tests/support/files.hpp"
#include "tests/support/sketch.hpp"
#include "tests/support/small_town.hpp"
#include "tools/serve/service.hpp"

// What must hold of OSRM's replies on any map, tried on a generated town.

namespace tideway::serve {
namespace {

using Line = std::vector<Coordinate>;

class OsrmInTown : public testing::Test {
 protected:
  /// The reply stays readable until the next one.
  Json ask(std::string_view name, const Line& points, std::string_view options) {
    static Service service = [] {
      const test::Scratch scratch;
      save_map(test::small_town(), scratch / "town.map");
      return Service({{.map = {scratch / "town.map"}, .traffic = "none"}}, {}, {}, {});
    }();
    std::string list;
    for (const Coordinate point : points) list += (list.empty() ? "" : ";") + to_string(point);
    document_.emplace(
        service.answer({"GET", fmt::format("/{}/v1/car/{}?{}", name, list, options)}).body,
        "reply");
    return document_->root();
  }

 private:
  std::optional<JsonDocument> document_;
};

Line line_in(const Json& step) {
  Line line;
  for (const Json& point : step["geometry"]["coordinates"].items())
    line.push_back(point.coordinate());
  return line;
}

/// From the line's first point to the point 10 m along it.
double heading_out_of(const Line& line) {
  Metres left = 10;
  for (std::size_t k = 1; k < line.size(); ++k) {
    const Metres length = distance_between(line[k - 1], line[k]);
    if (length >= left) return bearing(line[0], interpolate(line[k - 1], line[k], left / length));
    left -= length;
  }
  return bearing(line.front(), line.back());
}

void expect_turn_in_geometry(const Json& before, const Json& step) {
  // The word for a side to keep to may be said of a road that runs straight.
  static const std::map<std::string_view, std::pair<double, double>> angles{
      {"straight", {-22, 22}},      {"slight right", {-12, 42}}, {"slight left", {-42, 12}},
      {"right", {38, 122}},         {"left", {-122, -38}},       {"sharp right", {118, 172}},
      {"sharp left", {-172, -118}}, {"uturn", {168, 180}}};
  Line behind = line_in(before);
  std::ranges::reverse(behind);
  const Line ahead = line_in(step);
  const Json maneuver = step["maneuver"];
  EXPECT_LT(distance_between(behind.front(), maneuver["location"].coordinate()), 0.1);
  EXPECT_LT(distance_between(ahead.front(), maneuver["location"].coordinate()), 0.1);
  const double angle = std::remainder(heading_out_of(ahead) - heading_out_of(behind) - 180, 360);
  const std::string_view modifier = maneuver["modifier"].string();
  const auto [least, most] = angles.at(modifier);
  EXPECT_THAT(modifier == "uturn" ? std::abs(angle) : angle,
              testing::AllOf(testing::Ge(least), testing::Le(most)))
      << modifier << " at " << maneuver["location"].excerpt();
}

double total_of(const std::vector<Json>& parts, std::string_view key) {
  double total = 0;
  for (const Json& part : parts) total += part[key].number();
  return total;
}

TEST_F(OsrmInTown, EveryManoeuvreAgreesWithTheTurnInTheGeometry) {
  std::size_t turns = 0;
  const Line points = test::random_points(test::small_town(), 30, 1);
  for (const Json& leg : ask("route", points, "steps=true&geometries=geojson")["routes"]
                             .items(1)[0]["legs"]
                             .items()) {
    const std::vector<Json> steps = leg["steps"].items();
    EXPECT_EQ(steps.front()["maneuver"]["type"].string(), "depart");
    EXPECT_EQ(steps.back()["maneuver"]["type"].string(), "arrive");
    EXPECT_NEAR(total_of(steps, "distance"), leg["distance"].number(), 1e-6);
    EXPECT_NEAR(total_of(steps, "duration"), leg["duration"].number(), 1e-6);
    for (std::size_t k = 1; k + 1 < steps.size(); ++k, ++turns) {
      expect_turn_in_geometry(steps[k - 1], steps[k]);
    }
  }
  EXPECT_GT(turns, 80);
}

TEST_F(OsrmInTown, AnnotationsLineUpWithTheGeometry) {
  Line points = test::random_points(test::small_town(), 12, 2);
  // A leg of no length, and one that a polyline rounds to none.
  points.push_back(points.back());
  points.push_back(LocalPlane(points.back()).coordinate({0.2, 0.2}));
  for (const std::string more :
       {"", "&waypoints=0;4;13", "&continue_straight=false&waypoints=0;13"}) {
    const Json route =
        ask("route", points, "annotations=true&overview=full" + more)["routes"].items(1)[0];
    const Line line = decode_polyline(route["geometry"].string()).value();
    std::size_t point = 0;
    for (const Json& leg : route["legs"].items()) {
      const std::vector<double> lengths = leg["annotation"]["distance"].numbers();
      EXPECT_EQ(leg["annotation"]["nodes"].items().size(), lengths.size() + 1);
      EXPECT_EQ(leg["annotation"]["duration"].items().size(), lengths.size());
      for (const Metres length : lengths) {
        EXPECT_NEAR(distance_between(line.at(point), line.at(point + 1)), length, 1.5);
        ++point;
      }
    }
    EXPECT_EQ(point + 1, line.size());
  }
}

/// By trying every order. A round trip returns to the first point of the order.
Seconds quickest_tour(const std::vector<std::vector<double>>& table, bool is_round, bool from_first,
                      bool to_last) {
  std::vector<std::size_t> order(table.size());
  std::iota(order.begin(), order.end(), 0);
  Seconds best = never;
  do {
    if ((from_first && order.front() != 0) || (to_last && order.back() + 1 != order.size()))
      continue;
    Seconds total = is_round ? table[order.back()][order.front()] : 0;
    for (std::size_t k = 1; k < order.size(); ++k) total += table[order[k - 1]][order[k]];
    best = std::min(best, total);
  } while (std::ranges::next_permutation(order).found);
  return best;
}

TEST_F(OsrmInTown, ATripIsTheQuickestOfAllOrdersThatItsEndsAllow) {
  const Line points = test::random_points(test::small_town(), 6, 3);
  std::vector<std::vector<double>> table;
  for (const Json& row : ask("table", points, "")["durations"].items())
    table.push_back(row.numbers());
  for (unsigned shape = 1; shape < 8; ++shape) {
    const bool is_round = (shape & 1U) != 0;
    const bool from_first = (shape & 2U) != 0;
    const bool to_last = (shape & 4U) != 0;
    const Json reply = ask("trip", points,
                           fmt::format("roundtrip={}&source={}&destination={}", is_round,
                                       from_first ? "first" : "any", to_last ? "last" : "any"));
    const Json trip = reply["trips"].items(1)[0];
    EXPECT_NEAR(trip["duration"].number(), quickest_tour(table, is_round, from_first, to_last),
                0.5);
    std::vector<std::size_t> order(points.size());
    const std::vector<Json> waypoints = reply["waypoints"].items(points.size());
    for (std::size_t k = 0; k < order.size(); ++k)
      order.at(waypoints[k]["waypoint_index"].natural()) = k;
    const std::vector<Json> legs = trip["legs"].items(is_round ? 6 : 5);
    for (std::size_t k = 0; k < legs.size(); ++k) {
      EXPECT_NEAR(legs[k]["duration"].number(), table[order[k]][order[(k + 1) % 6]], 0.2) << shape;
    }
  }
}

/// By trying every anchor of every waypoint.
Instant earliest_without_turning(const NetworkService& service, const Place& from,
                                 std::span<const Place> rest, Instant time) {
  if (rest.size() == 1) return service.route(from, rest[0], time).value().arrival();
  Instant best = never;
  for (const Anchor& anchor : rest[0].anchors) {
    Place facing = rest[0];
    facing.anchors = {anchor};
    const Instant arrival = service.route(from, facing, time).value().arrival();
    best = std::min(best, earliest_without_turning(service, facing, rest.subspan(1), arrival));
  }
  return best;
}

TEST(ViaRoute, DrivingOnIsAsQuickAsTheBestChoiceOfDirections) {
  const NetworkService service(
      {test::small_town(), test::erratic_traffic(test::small_town(), 1, 2)}, {},
      NetworkService::Lifetime::one_request);
  const Instant departure = test::tuesday_at(7.9);
  for (std::uint64_t seed = 0; seed < 4; ++seed) {
    const std::vector<Place> places = test::random_places(*service.network(), 4, seed);
    const std::vector<Trip> legs =
        route_through(service, places, departure, AtWaypoints::drives_on, {});
    ASSERT_EQ(legs.size(), 3);
    for (std::size_t k = 1; k < legs.size(); ++k) {
      EXPECT_EQ(legs[k].steps.front().edge, legs[k - 1].steps.back().edge);
      EXPECT_EQ(legs[k].departure(), legs[k - 1].arrival());
    }
    EXPECT_NEAR(
        legs.back().arrival(),
        earliest_without_turning(service, places[0], std::span(places).subspan(1), departure),
        1e-3);
  }
}

}  // namespace
}  // namespace tideway::serve
