#include <algorithm>
#include <string>
#include <vector>

#include <gmock/gmock.h>

#include "base/core/random.hpp"
#include "base/io/gzip.hpp"
#include "osm/import.hpp"
#include "osm/osm_writer.hpp"
#include "tests/support/files.hpp"
#include "tools/generate/town.hpp"

namespace tideway {
namespace {

RoadGraph import_objects(const std::string& objects) {
  const std::string xml = R"(<osm version="0.6">)" + objects + "</osm>";
  return import_osm(test::Scratch().write("copies.osm", xml), {.zone = Zone()});
}

constexpr const char* three_nodes = R"(<node id="1" lon="8" lat="50"/>
  <node id="2" lon="8.001" lat="50"/><node id="3" lon="8.002" lat="50"/>)";

std::string street(const std::string& attributes, const std::string& nodes,
                   const std::string& tags = "") {
  std::string xml = "<way " + attributes + R"(><tag k="highway" v="residential"/>)" + tags;
  for (const char node : nodes) xml += std::string(R"(<nd ref=")") + node + R"("/>)";
  return xml + "</way>";
}

/// Expects the two copies to give what `meant` alone gives, in either order.
void expect_wins(const std::string& meant, const std::string& other, const std::string& rest) {
  const std::uint64_t alone = import_objects(meant + rest).identity;
  EXPECT_EQ(import_objects(meant + rest + other).identity, alone) << meant;
  EXPECT_EQ(import_objects(other + rest + meant).identity, alone) << meant;
}

TEST(Copies, ASkeletonTakesNoTagsAway) {
  expect_wins(R"(<node id="2" lon="8.001" lat="50"><tag k="barrier" v="bollard"/></node>)", "",
              three_nodes + street(R"(id="1")", "123"));
  expect_wins(street(R"(id="1")", "12"), R"(<way id="1"><nd ref="1"/><nd ref="2"/></way>)",
              three_nodes);
}

TEST(Copies, TheNewestVersionHoldsEvenWithoutTags) {
  expect_wins(street(R"(id="1" version="2")", "21", R"(<tag k="oneway" v="yes"/>)"),
              street(R"(id="1" version="1")", "123"), three_nodes);
  expect_wins(R"(<node id="2" version="3" lon="8.001" lat="50.001"/>)",
              R"(<node id="2" version="2" lon="8" lat="51"><tag k="barrier" v="block"/></node>)",
              three_nodes + street(R"(id="1")", "123"));
}

TEST(Copies, AWayThatAnExtractCutShortGivesWayToTheWholeOne) {
  expect_wins(street(R"(id="1" version="4")", "123"), street(R"(id="1" version="4")", "12"),
              three_nodes);
}

TEST(Copies, ADeletedObjectIsGoneAndCounted) {
  const RoadGraph graph = import_objects(three_nodes + street(R"(id="1")", "12") +
                                         street(R"(id="2" version="1")", "23") +
                                         R"(<way id="2" version="2" visible="false"/>)");
  EXPECT_EQ(graph.roads.size(), 1);
  EXPECT_THAT(graph.facts.skipped,
              testing::ElementsAre(testing::Pair(testing::HasSubstr("deleted"), 1)));
}

TEST(Copies, WhatWasDeletedInAnEditorIsGone) {
  const std::string kept = three_nodes + street(R"(id="1" action="modify")", "12");
  const std::string edited = kept + street("id='2' action='delete'", "23");
  EXPECT_EQ(import_objects(edited).identity, import_objects(kept).identity);
  const test::Scratch scratch;
  const Path packed = scratch.write(
      "a.osm.gz", gzipped("<osm version='0.6' generator='JOSM'>" + edited + "</osm>"));
  EXPECT_EQ(import_osm(packed, {.zone = Zone()}).roads.size(), 1);
}

TEST(Copies, ADownloadThatOverpassGaveUpIsRefused) {
  const std::string objects = three_nodes + street(R"(id="1")", "12");
  EXPECT_THAT(test::error_of([&] {
                import_objects(objects + "<remark> runtime error: Query timed out </remark>");
              }),
              testing::HasSubstr("is incomplete"));
}

TEST(Ferries, MayBeTaggedOnlyOnTheirRelation) {
  const auto with_route = [](const std::string& tags) {
    return import_objects(R"(<relation id="1"><member type="way" ref="2" role=""/>
      <tag k="type" v="route"/><tag k="route" v="ferry"/>)" +
                          tags + "</relation>" + three_nodes + street(R"(id="1")", "12") +
                          R"(<way id="2"><nd ref="2"/><nd ref="3"/></way>)");
  };
  const RoadGraph graph = with_route(R"(<tag k="duration" v="00:10"/>)");
  const auto ferry = std::ranges::find(graph.roads, RoadClass::ferry, &Road::road_class);
  ASSERT_NE(ferry, graph.roads.end());
  EXPECT_NEAR(graph.edges[ferry->forward].seconds, 600, 1);
  EXPECT_EQ(with_route(R"(<tag k="motor_vehicle" v="no"/>)").roads.size(), 1);
}

TEST(Copies, AFileOfChangesIsNoMap) {
  const test::Scratch scratch;
  const Path changes = scratch.write("a.osc", std::string(R"(<osmChange version="0.6"><create>)") +
                                                  three_nodes + "</create></osmChange>");
  EXPECT_THAT(test::error_of([&] { import_osm(changes); }), testing::HasSubstr("holds changes"));
}

TEST(Copies, ATownGivenTwiceInAnyOrderIsTheSameTown) {
  const test::Scratch scratch;
  OsmExtract town = generate_town(fewest_town_edges, 1).map;
  const auto imported = [&](const char* name) {
    write_osm(town, scratch / name);
    return import_osm(scratch / name, {.zone = Zone()});
  };
  const RoadGraph once = imported("once.osm.pbf");
  ASSERT_GT(once.facts.turn_restrictions, 0);
  Random random(1);
  const auto repeat = [&](auto& objects) {
    const auto copies = objects;
    objects.insert(objects.end(), copies.begin(), copies.end());
    for (std::size_t k = 1; k < objects.size(); ++k)
      std::swap(objects[k], objects[random.below(k)]);
  };
  repeat(town.nodes);
  repeat(town.ways);
  repeat(town.restrictions);
  const RoadGraph twice = imported("twice.osm.pbf");
  EXPECT_EQ(twice.identity, once.identity);
  EXPECT_EQ(twice.facts.turn_restrictions, once.facts.turn_restrictions);
}

}  // namespace
}  // namespace tideway
