#include <numeric>

#include "base/io/line_input.hpp"
#include "tests/traffic/logger.hpp"
#include "tests/traffic/trace_files.hpp"

namespace tideway {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::UnorderedElementsAre;

class TraceFormatTest : public test::TraceFiles {
 protected:
  static std::string sentence(std::string_view body) {
    return fmt::format("${}*{:02X}\r\n", body,
                       std::accumulate(body.begin(), body.end(), 0, std::bit_xor()));
  }
  static std::string rmc(std::string_view clock, std::string_view date, char status = 'A') {
    return sentence(
        fmt::format("GNRMC,{},{},0500.000,N,00130.000,W,9.1,84.4,{},,,A", clock, status, date));
  }
  static std::string gga(std::string_view clock, int quality = 1) {
    return sentence(
        fmt::format("GPGGA,{},0500.000,N,00130.000,W,{},08,0.9,5.4,M,46.9,M,,", clock, quality));
  }
  static std::string feature(std::string_view type, std::string_view coordinates,
                             std::string_view properties) {
    return fmt::format(
        R"({{"type":"Feature","geometry":{{"type":"{}","coordinates":{}}},"properties":{{{}}}}})",
        type, coordinates, properties);
  }
  static std::string collection(const std::string& features) {
    return "{\"type\":\"FeatureCollection\",\n\"features\":[" + features + "]}";
  }
  static std::string gpx_segment(int second, int lon) {
    return fmt::format(
        "<trkseg><trkpt lon='{}' lat='5'><time>2026-03-10T08:00:{:02}Z</time></trkpt></trkseg>",
        lon, second);
  }
};

TEST_F(TraceFormatTest, NmeaGivesEachFixOnceAndDropsTheVoidAndTheGarbled) {
  std::string garbled = rmc("080003", "100326");
  garbled[22] = '9';
  EXPECT_THAT(
      tracks_in("00,N*4F\r\n" + gga("080000") + rmc("080000", "100326") + sentence("GPGSV,1,1,00") +
                sentence("PGRMC,A,218.8,100") + rmc("080001.50", "100326") + gga("080001.50") +
                gga("080002", 0) + rmc("080002", "100326", 'V') + garbled + gga("080004")),
      ElementsAre("0@-1.5 1.5@-1.5 4@-1.5 "));
  EXPECT_EQ(tally[Fate::invalid], 1);
  EXPECT_THAT(warnings, HasSubstr("line 10: the checksum is wrong"));
}

TEST_F(TraceFormatTest, NmeaWithoutADateOfItsOwnTakesTheNearestAcrossMidnight) {
  const std::string both = "57599@-1.5 57601@-1.5 ";
  EXPECT_THAT(tracks_in(rmc("235959", "100326") + gga("000001")), ElementsAre(both));
  EXPECT_THAT(tracks_in(gga("235959") + rmc("000001", "110326")), ElementsAre(both));
  EXPECT_THAT(tracks({scratch.write("van_20260310.log", gga("235959") + gga("000001"))}),
              ElementsAre(both));
  EXPECT_THAT(refusal(gga("235959")), HasSubstr("has times but no date"));
  // The log resumes two days later, at nearly the same time of day.
  EXPECT_THAT(
      tracks_in(rmc("080000", "100326") + gga("080001") + gga("080500") + rmc("080500", "120326")),
      ElementsAre("0@-1.5 1@-1.5 173100@-1.5 "));
}

TEST_F(TraceFormatTest, GeoJsonGivesTheSameTrackInEveryShape) {
  const std::string first = feature("Point", "[1,5]", R"("time":"2026-03-10T08:00:00Z")");
  const std::string second = feature("Point", "[2,5,30]", R"("time":"2026-03-10T08:00:15Z")");
  for (
      const std::string& text : {
          collection(fmt::format("{},{}", first, second)),
          fmt::format("{}\n{}\n", first, second),
          fmt::format("\x1e{}\n\x1e{}\n", first, second),
          feature(
              "LineString", "[[1,5],[2,5]]",
              R"("time":"2026-03-10","coordTimes":["2026-03-10T08:00:00Z","2026-03-10T08:00:15Z"])"),
          feature("LineString", "[[1,5],[2,5]]",
                  R"("coordinateProperties":{"times":[1773129600000,1773129615000]})"),
          collection(feature("Point", "[9,9]", R"("name":"depot")") + "," +
                     feature("LineString", "[[1,5,0,1773129600],[2,5,0,1773129615]]", "")),
          std::string(
              R"({"data":[{"ts":1773129600,"gps":{"lat":5,"lng":1}},{"ts":1773129615,"gps":{"lat":5,"lng":2}}]})"),
      }) {
    SCOPED_TRACE(text);
    EXPECT_NO_THROW(EXPECT_THAT(tracks_in(text), ElementsAre("0@1 15@2 ")));
  }
  EXPECT_EQ(warnings, "");
  EXPECT_THAT(tracks_in(first + "\n" + second + "\n" + first.substr(0, 30)),
              ElementsAre("0@1 15@2 "));
  EXPECT_THAT(warnings, HasSubstr("item 3: this line is broken JSON"));
}

TEST_F(TraceFormatTest, GeoJsonWithoutTimesIsRefusedWithTheWayOut) {
  EXPECT_THAT(refusal(feature("LineString", "[[1,5],[2,5]]", "")), HasSubstr("coordTimes"));
  EXPECT_THAT(refusal(feature("LineString", "[[1,5],[2,5]]", R"("times":[1773129600])")),
              HasSubstr("2 points but 1 time"));
  const std::string odd = feature("Point", "[1,5]", R"("q":1773129600)");
  EXPECT_THAT(refusal(odd), HasSubstr("--column timestamp=NAME"));
  options.table.columns["timestamp"] = "q";
  EXPECT_THAT(tracks_in(odd), ElementsAre("0@1 "));
}

TEST_F(TraceFormatTest, SegmentsBreakATrackAndTracksAtOneTimeStayApart) {
  EXPECT_THAT(tracks_in(feature("MultiLineString", "[[[1,5]],[[2,5]]]",
                                R"("coordTimes":[[1773129600],[1773129605]])")),
              ElementsAre("0@1 | 5@2 "));
  const auto track = [](const std::string& segments) {
    return "<trk><name>Log</name>" + segments + "</trk>";
  };
  EXPECT_THAT(tracks_in("<gpx>" + track(gpx_segment(0, 1) + gpx_segment(5, 2)) +
                        track(gpx_segment(9, 3)) + track(gpx_segment(2, 7)) + "</gpx>"),
              UnorderedElementsAre("0@1 | 5@2 | 9@3 ", "| 2@7 "));
}

TEST(Cleaning, ABreakInTheRecordingEndsADrive) {
  const test::Sketch map("A-----B");
  test::Logger log{map};
  const std::vector<Fix> fixes = log.drive("AB").fixes;
  FixTally tally;
  ASSERT_EQ(clean(fixes, tally).size(), 1);
  const std::vector<Drive> drives = clean(fixes, tally, std::array{fixes[6].time});
  ASSERT_EQ(drives.size(), 2);
  EXPECT_EQ(drives[1].front().arrival, fixes[6].time);
  // Unless each fix has a segment of its own.
  std::vector<Instant> all(fixes.size());
  std::ranges::transform(fixes, all.begin(), &Fix::time);
  EXPECT_EQ(clean(fixes, tally, all).size(), 1);
}

TEST(LineInput, GivesTheLinesOfALongTextWhateverEndsThem) {
  const test::Scratch scratch;
  for (const char* end : {"\n", "\r\n", "\r"}) {
    std::string text;
    for (int line = 1; line < 40'000; ++line) text += std::to_string(line) + end;
    LineInput lines(scratch.write("lines", text + "40000"), {}, 100);
    for (int line = 1; line <= 40'000; ++line) ASSERT_EQ(lines.next(), std::to_string(line));
    EXPECT_THAT(lines.place(), testing::EndsWith("line 40000"));
    EXPECT_FALSE(lines.next());
  }
}

}  // namespace
}  // namespace tideway
