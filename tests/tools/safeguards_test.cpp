#include <gmock/gmock.h>

#include "base/core/text.hpp"
#include "tests/support/files.hpp"

namespace tideway::test {
namespace {

using testing::HasSubstr;

TEST(Safeguards, NoVerbReplacesItsOwnInput) {
  const Scratch scratch;
  std::filesystem::create_directory(scratch / "traces");
  // The word that starts with @ is the input, and also the output under another spelling.
  for (const std::string_view line :
       {"import @a.map", "geocode @a.csv --map m", "geocode t --map m --columns @a.csv",
        "route --map m --queries @a.csv", "route --map m --queries q --closures @a.geojson",
        "route --map m --queries q --profile @a.json", "matrix @a.matrix --map m --start 0 --end 1",
        "lookup m --queries @a.csv", "match @a.csv --map m", "match @traces/a.csv --map m",
        "learn @a.csv --map m", "learn @traces/a.csv --map m", "learn --map m --speeds @a.csv",
        "learn t --map m --holidays @a.csv", "merge @a.matrix other.matrix",
        "merge @a.traffic other.traffic", "solve @a.json", "solve p --map m --fleet @a.csv",
        "solve p --map m --closures @a.geojson"}) {
    std::vector<std::string> words;
    std::string_view name;
    for (const std::string_view word : split(line, ' ')) {
      words.emplace_back(word);
      if (!word.starts_with('@')) continue;
      name = word.substr(1);
      scratch.write(name, "precious");
      words.back() = scratch / name.substr(0, name.find('/'));
    }
    words.insert(words.end(), {"-o", scratch / "." / name});
    const Outcome outcome = run_tideway(words);
    EXPECT_EQ(outcome.status, 2) << line;
    EXPECT_THAT(outcome.err, HasSubstr("would replace its own input")) << line;
    EXPECT_EQ(read_bytes(scratch / name), "precious") << line;
  }
}

Outcome run_in_megabytes(int cap, const std::vector<std::string>& arguments) {
  std::vector<std::string> words{"-c", fmt::format(R"(ulimit -d {} && exec "$0" "$@")", 1024 * cap),
                                 TIDEWAY_BINARY_DIR "/tideway"};
  words.insert(words.end(), arguments.begin(), arguments.end());
  return run_program("/bin/sh", words);
}

TEST(Safeguards, RunningOutOfMemoryIsAMessage) {
  constexpr int cap = 12;
  if (run_in_megabytes(cap, {"--help"}).status != 0)
    GTEST_SKIP() << "this build needs more memory to start";
  const Scratch scratch;
  std::string array = "[";
  for (int k = 0; k < 1'000'000; ++k) array += "[],";
  // The first runs out in RapidJSON, and the second as libosmium starts its threads.
  for (const Outcome& outcome :
       {run_in_megabytes(cap, {"solve", scratch.write("a.json", array + "0]")}),
        run_in_megabytes(cap, {"import", scratch.write("a.osm", "<osm version='0.6'/>"), "-o",
                               scratch / "a.map"})}) {
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.err, HasSubstr("tideway: out of memory"));
  }
}

}  // namespace
}  // namespace tideway::test
