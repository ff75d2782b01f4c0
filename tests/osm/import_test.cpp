#include "osm/import.hpp"

#include <gmock/gmock.h>

#include "engine/graph/map_file.hpp"
#include "tests/support/files.hpp"
#include "tests/support/sketch.hpp"
#include "tools/generate/town.hpp"

namespace tideway {
namespace {

using test::error_of;
using test::Sketch;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Pair;

class ImportTest : public testing::Test {
 protected:
  Path town_as(const char* name) const {
    write_osm(generate_town(fewest_town_edges, 1).map, scratch / name);
    return scratch / name;
  }

  test::Scratch scratch;
};

TEST_F(ImportTest, EveryFormatGivesTheSameGraphWhateverItsName) {
  const std::uint64_t identity = import_osm(town_as("town.osm.pbf")).identity;
  for (const char* name : {"town.osm", "town.osm.gz", "town.osm.bz2", "town.osm.pbf"}) {
    const Path misnamed = scratch.write("download", test::read_bytes(town_as(name)));
    EXPECT_EQ(import_osm(misnamed).identity, identity) << name;
  }
}

TEST_F(ImportTest, ATruncatedFileIsRefusedByName) {
  for (const char* name : {"town.osm", "town.osm.gz", "town.osm.bz2", "town.osm.pbf"}) {
    const std::string bytes = test::read_bytes(town_as(name));
    for (const std::size_t size : {std::size_t{20}, bytes.size() / 2, bytes.size() - 3}) {
      const Path cut = scratch.write(name, bytes.substr(0, size));
      EXPECT_THAT(error_of([&] { import_osm(cut); }), HasSubstr(std::string(name) + ": truncated"))
          << size;
    }
  }
}

TEST_F(ImportTest, WhatIsNoMapOrHasNoRoadIsRefused) {
  EXPECT_THAT(error_of([&] { import_osm(scratch / "absent.pbf"); }), HasSubstr("no such file"));
  EXPECT_THAT(error_of([&] { import_osm(scratch.write("a.osm", "id,lon,lat")); }),
              HasSubstr("not a map"));
  EXPECT_THAT(error_of([] { Sketch("A.B").way("AB", "highway=footway").graph(); }),
              HasSubstr("has no road for the car profile"));
}

TEST_F(ImportTest, IdsMayBeNegativeHugeAndUnsorted) {
  const RoadGraph graph = import_osm(scratch.write("odd.osm", R"(<osm version="0.6">
    <way id="-7"><nd ref="-1"/><nd ref="17179869185"/><nd ref="17179869185"/><nd ref="3"/>
      <tag k="highway" v="residential"/></way>
    <node id="17179869185" lon="10.001" lat="45"/>
    <node id="-1" lon="10" lat="45"/><node id="3" lon="10.002" lat="45"/></osm>)"));
  EXPECT_EQ(graph.roads[RoadId(0)].way, -7);
  const auto node = [](OsmId id) { return testing::Field(&ShapePoint::node, id); };
  EXPECT_THAT(std::vector(graph.points.begin(), graph.points.end()),
              ElementsAre(node(-1), node(17179869185), node(3)));
}

TEST(Import, AWayIsCutWhereItsNodesAreMissing) {
  const Sketch map = Sketch("A.B.......C.D").way("ABxCD").way("yAz");
  EXPECT_EQ(map.path('A', 'B'), "AB");
  EXPECT_EQ(map.path('A', 'D'), "none");
  EXPECT_THAT(map.graph().facts.skipped,
              ElementsAre(Pair(HasSubstr("cut short"), 1), Pair(HasSubstr("fewer than two"), 1)));
}

TEST(Import, ARoadKeepsItsShapeBetweenJunctions) {
  const Sketch map = Sketch("A.B\n..C.D\n....E").way("ABCD", "name=Mill Lane").way("DE");
  const Network network = map.network();
  EXPECT_EQ(network.graph.junction_count(), 3);
  const Trip trip = map.trip(network, 'E', 'B').value();
  EXPECT_EQ(line_of(trip, network.graph).size(), 4);
  EXPECT_NEAR(trip.distance, 400, 0.1);
  EXPECT_EQ(network.graph.name(network.graph.edges[trip.steps.back().edge].road), "Mill Lane");
}

TEST_F(ImportTest, SignpostsAreKeptAndStored) {
  const Sketch map = Sketch("A.B.C").way(
      "AB",
      "name=Ring|ref=A 1|destination=Braga;Vigo|destination:ref=A 3|destination:backward=Faro");
  save_map(Sketch(map).way("BC").graph(), scratch / "signs.map");
  const RoadGraph graph = open_map(scratch / "signs.map");
  for (const RoadId id : graph.roads.ids()) {
    const Road& road = graph.roads[id];
    const bool is_signed = road.way == map.id_of("AB");
    EXPECT_EQ(graph.ref(id), is_signed ? "A 1" : "");
    EXPECT_EQ(graph.destination(road.forward), is_signed ? "A 3: Braga, Vigo" : "");
    EXPECT_EQ(graph.destination(road.backward), is_signed ? "Faro" : "");
  }
}

TEST(Import, TheDrivingSideComesFromRoundaboutsOrElseTheZone) {
  const auto side_of = [](const char* ways, const char* tags, const ImportOptions& options) {
    return Sketch(".A\nD.B\n.C").ways(ways, tags).graph(options).facts.driving_side;
  };
  const ImportOptions london{.zone = Zone::named("Europe/London")};
  EXPECT_EQ(side_of("ABCDA", "junction=roundabout", {}), DrivingSide::left);
  EXPECT_EQ(side_of("AB BC CD DA", "junction=roundabout", {}), DrivingSide::left);
  EXPECT_EQ(side_of("ADCBA", "junction=roundabout", london), DrivingSide::right);
  EXPECT_EQ(side_of("ADCBA", "", london), DrivingSide::left);
  EXPECT_EQ(side_of("ABCDA", "junction=roundabout", {.driving_side = DrivingSide::right}),
            DrivingSide::right);
}

TEST_F(ImportTest, AUsersProfileOverlaysABuiltInOne) {
  const Path profile =
      scratch.write("bakery.json",
                    R"({"based_on": "van", "size": {"height": 3.1}, "speeds": {"service": null}})");
  const Sketch map =
      Sketch("A.B.C.D").way("AB").way("BC", "maxheight=3").way("CD", "highway=service");
  EXPECT_EQ(map.graph({.profile = "van"}).roads.size(), 3);
  const RoadGraph graph = map.graph({.profile = profile});
  EXPECT_EQ(graph.roads.size(), 1);
  EXPECT_EQ(graph.facts.profile, "bakery");
  EXPECT_THAT(graph.facts.skipped, Contains(Pair(HasSubstr("too large or heavy"), 1)));
}

TEST_F(ImportTest, AWrongProfileIsNamedWithItsPath) {
  const auto refusal = [&](const char* text) {
    return error_of(
        [&] { Sketch("AB").way("AB").graph({.profile = scratch.write("p.json", text)}); });
  };
  EXPECT_THAT(refusal(R"({"size": {"heigth": 3}})"),
              HasSubstr(R"(size.heigth: unknown key; did you mean "height")"));
  EXPECT_THAT(refusal(R"({"speeds": {"primary": 0}})"),
              HasSubstr("speeds.primary: expected more than zero"));
  EXPECT_THAT(refusal(R"({"avoid": ["hills"]})"), HasSubstr("avoid[0]: expected toll, ferry"));
  EXPECT_THAT(refusal(R"({"tunnel_code": "D"})"), HasSubstr("tunnel_code: needs dangerous_goods"));
  EXPECT_THAT(refusal(R"({"based_on": "bus"})"), HasSubstr("based_on: expected car, van or truck"));
}

TEST(Import, RealMapsKeepTheirMainNetworkWhole) {
  for (const char* name :
       {"portland.osm.pbf", "moscow.osm.gz", "campo-grande.osm.gz", "malta.osm.pbf"}) {
    const Path path = test::real_data("osm") / name;
    SKIP_WITHOUT(path);
    const RoadGraph graph = import_osm(path);
    EXPECT_GT(std::ranges::count(graph.search.connections, main_component, &Connection::leads_to),
              0.85 * graph.edges.size())
        << name;
    EXPECT_EQ(graph.facts.driving_side == DrivingSide::left, path.stem() == "malta.osm") << name;
  }
}

}  // namespace
}  // namespace tideway
