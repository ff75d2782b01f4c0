#include "base/core/input_limits.hpp"

#include <gmock/gmock.h>

#include "base/io/gzip.hpp"
#include "base/io/json.hpp"
#include "base/io/json_census.hpp"
#include "base/io/line_input.hpp"
#include "base/io/text_input.hpp"
#include "base/table/table_reader.hpp"
#include "base/time/zone.hpp"
#include "tests/support/files.hpp"
#include "traffic/read/trace_reader.hpp"

namespace tideway {
namespace {

using testing::HasSubstr;

std::string refusal_of_json(std::string_view text) {
  return test::error_of([&] { return JsonDocument(text, "x.json"); });
}

std::string refusal_of_table(std::string_view text) {
  const test::Scratch scratch;
  return test::error_of([&] { return TableReader(scratch.write("x.csv", text), "stops"); });
}

TEST(InputLimits, JsonNestsToTheLimitAndNoFurther) {
  const auto nested = [](std::size_t depth) {
    return std::string(depth, '[') + std::string(depth, ']');
  };
  EXPECT_EQ(refusal_of_json(nested(64)), "no error");
  EXPECT_THAT(refusal_of_json(nested(65)), HasSubstr("more than 64 nested levels"));
}

TEST(InputLimits, TheCensusCountsKeysAndValuesButNothingInStringsOrComments) {
  // An object, two keys, an array, and six items, of which two are empty.
  constexpr std::string_view text =
      R"({"a": [1.5e3, "x\\\",[", [ ], {}, null, -2], /* 1,2 */ "b": // [,
    true})";
  EXPECT_FALSE(find_excess(text, {}, 11));
  EXPECT_EQ(find_excess(text, {}, 10).value().offset, text.find("true"));
  EXPECT_THAT(find_excess(std::string(65, '['), {}).value().cause, HasSubstr("64 nested levels"));
  for (const std::string_view broken : {"]]", "\"\\", "/*", "/", "[\"a"})
    EXPECT_FALSE(find_excess(broken, {}));
}

TEST(InputLimits, TheCensusHoldsAnArrayAndItsRowsToTheLimitOfTheirKey) {
  const std::array limits{ArrayLimit{"rows", 2, "place"}};
  EXPECT_FALSE(find_excess(R"({"rows": [[1,2], {"a": [1,2,3]}], "b": ["rows", [1,2,3]]})", limits));
  for (const std::string_view text : {R"({"rows": [1,2,3]})", R"([{"rows": [[], [1,2,3]]}])"}) {
    EXPECT_EQ(find_excess(text, limits).value().cause,
              R"("rows" has more than 2 places, which is the limit)");
  }
}

TEST(InputLimits, ALargeJsonTextIsCountedBeforeItIsParsed) {
  const std::array limits{ArrayLimit{"rows", 2, "place"}};
  const std::string text = R"({"rows": [broken, 2, 3]})" + std::string(9 * most::megabyte, ' ');
  EXPECT_THAT(test::error_of([&] { return JsonDocument(text, "x.json", limits); }),
              HasSubstr(R"(x.json: line 1, column 22: "rows" has more than 2 places)"));
  EXPECT_THAT(test::error_of([&] { return JsonDocument(" [" + text, "x.json", limits); }),
              HasSubstr("x.json: expected an object, found an array"));
}

TEST(InputLimits, JsonNumbersAreExactOrRefused) {
  const JsonDocument document("[18446744073709551615, -3, 0.1, 4.9e-324, 0e-999]", "x.json");
  const std::vector<Json> items = document.root().items();
  EXPECT_EQ(items[0].natural(), 18446744073709551615U);
  EXPECT_THAT(document.root().numbers(), testing::ElementsAre(0x1p64, -3, 0.1, 4.9e-324, 0));
  for (const std::string number : {"1e-400", "123456e-2147483647", "99e308"}) {
    EXPECT_THAT(refusal_of_json("[" + number + "]"), HasSubstr(number + " is out of range"));
  }
}

TEST(InputLimits, JsonHoldsOnlyWholeCharactersAndNothingAfterItsEnd) {
  EXPECT_EQ(refusal_of_json(R"(["\ud83d\ude9a", "\ud7ff"])"), "no error");
  EXPECT_THAT(refusal_of_json(R"({"\ude9a": 1})"), HasSubstr("half a character"));
  EXPECT_THAT(refusal_of_json({"{}\0{}", 5}), HasSubstr("column 3: broken JSON"));
}

TEST(InputLimits, AHugeTextIsRefusedUnread) {
  const test::Scratch scratch;
  const Path path = scratch.write("x.json", "{");
  std::filesystem::resize_file(path, most::text_bytes + 1);
  EXPECT_THAT(test::error_of([&] { read_text(path); }),
              HasSubstr("x.json: the text is longer than 1,024 MB"));
}

TEST(InputLimits, AGzipBombIsRefusedEarly) {
  const test::Scratch scratch;
  const std::string member = gzipped(std::string(most::megabyte, ' '));
  std::string bomb;
  for (int k = 0; k < 2000; ++k) bomb += member;
  ByteInput input(scratch.write("x.gz", bomb));
  std::string bytes;
  const auto unpack = [&] {
    while (input.append_to(bytes)) ASSERT_LE(bytes.size(), most::freely_unpacked_bytes);
  };
  EXPECT_THAT(test::error_of(unpack),
              HasSubstr("x.gz: the gzip data swells to more than 200 times"));
}

TEST(InputLimits, LinesAreMeasuredBeforeALongOneIsHeld) {
  const test::Scratch scratch;
  const std::string start = std::string(most::megabyte / 2, 'x') + "\r\nshort\n";
  const auto first_line = [&](const std::string& text) {
    return LineInput(scratch.write("x.gz", gzipped(text)), {}, most::megabyte).next()->size();
  };
  EXPECT_EQ(first_line(start + start + start), most::megabyte / 2);
  EXPECT_THAT(test::error_of([&] { first_line(start + std::string(2 * most::megabyte, 'x')); }),
              HasSubstr("x.gz, line 3 is longer than 1 MB"));
}

TEST(InputLimits, ATableHasAHeaderOfBoundedWidthNearItsStart) {
  EXPECT_EQ(refusal_of_table("lon,lat" + std::string(19'998, ',')), "no error");
  EXPECT_THAT(refusal_of_table("lon" + std::string(20'000, ',')),
              HasSubstr("row 1: more than 20,000 columns"));
  const std::string empty_row = std::string(60'000, ' ') + '\n';
  std::string rows;
  while (rows.size() < most::leading_row_bytes + most::megabyte) rows += empty_row;
  EXPECT_THAT(refusal_of_table(rows), HasSubstr("empty ones included, are longer than 64 MB"));
}

TEST(InputLimits, GpxMayBeLongButNotOneOfItsTags) {
  const test::Scratch scratch;
  const auto refusal = [&](const std::string& text) {
    return test::error_of(
        [&] { TraceReader(Zone(), {}, {}).read(scratch.write("x.gpx", text), {}); });
  };
  const std::string filling(most::row_bytes + most::megabyte, 'x');
  EXPECT_EQ(refusal("<gpx>" + filling + "</gpx>"), "no error");
  EXPECT_THAT(refusal("<gpx creator='" + filling),
              HasSubstr("a tag or comment is longer than 4 MB"));
}

TEST(InputLimits, AnEndlessNameGetsAShortAnswer) {
  const std::string message = test::error_of([] { Zone::named(std::string(1'000'000, 'x')); });
  EXPECT_THAT(message, HasSubstr("is unknown"));
  EXPECT_LT(message.size(), 200);
  EXPECT_THAT(test::error_of([] { Zone::named({"Europe/Rome\0x", 13}); }), HasSubstr("time zone"));
}

}  // namespace
}  // namespace tideway
