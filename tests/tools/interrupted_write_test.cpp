#include <gmock/gmock.h>

#include "engine/graph/map_file.hpp"
#include "tests/support/files.hpp"
#include "tests/support/sketch.hpp"

// A limit on the size of files stands in for both misfortunes. The write that crosses it is
// answered with a signal, which kills the program on the spot; if that is ignored, the write fails
// as it does on a full disk.

namespace tideway {
namespace {

struct Writing {
  std::string output;
  /// Without -o. A word with "@" in front is a file of the test's folder.
  std::vector<std::string> command;
};

void PrintTo(const Writing& writing, std::ostream* out) {  // NOLINT(readability-identifier-naming)
  *out << writing.output;
}

class InterruptedWrite : public testing::TestWithParam<Writing> {
 protected:
  InterruptedWrite() {
    const test::Sketch sketch = test::Sketch("A-B-C").ways("AB BC");
    save_map(sketch.graph(), scratch / "town.map");
    scratch.write("town.osm", sketch.xml());
    scratch.write("speeds.csv", "65,66,20\n");
    std::string stops = "lon,lat\n";
    for (int k = 0; k < 20; ++k) stops += to_string(sketch.beside('A', {15.0 * k, 0})) + '\n';
    scratch.write("stops.csv", stops);
    scratch.write(GetParam().output, "the earlier file");
    names_before = scratch.file_names();
  }

  /// No file may grow beyond 512 bytes.
  test::Outcome run_short_of_room(const std::string& prelude) const {
    std::vector<std::string> words{"-c", prelude + R"(ulimit -c 0; ulimit -f 1; exec "$@")", "sh",
                                   TIDEWAY_BINARY_DIR "/tideway"};
    for (const std::string& word : GetParam().command) {
      words.push_back(word.starts_with('@') ? (scratch / word.substr(1)).string() : word);
    }
    words.insert(words.end(), {"-o", scratch / GetParam().output});
    return test::run_program("/bin/sh", words);
  }

  std::string output() const { return test::read_bytes(scratch / GetParam().output); }

  test::Scratch scratch;
  std::vector<std::string> names_before;
};

TEST_P(InterruptedWrite, AFullDiskIsNamedAndLosesNothing) {
  const test::Outcome outcome = run_short_of_room("trap '' XFSZ; ");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err,
              testing::HasSubstr(GetParam().output + ": cannot be written: file too large"));
  EXPECT_EQ(output(), "the earlier file");
  EXPECT_EQ(scratch.file_names(), names_before);
}

TEST_P(InterruptedWrite, AKillLosesNothing) {
  const test::Outcome outcome = run_short_of_room("");
  EXPECT_EQ(outcome.status, -1) << outcome.err;
  EXPECT_EQ(output(), "the earlier file");
}

Writing plan_to(const std::string& output) {
  return {output,
          {"solve", "@stops.csv", "--map", "@town.map", "--depot", "10,45", "--shift",
           "07:00-20:00", "--iterations", "1"}};
}

INSTANTIATE_TEST_SUITE_P(
    Outputs, InterruptedWrite,
    testing::Values(Writing{"out.map", {"import", "@town.osm", "--timezone", "UTC"}},
                    Writing{"out.traffic",
                            {"learn", "--map", "@town.map", "--speeds", "@speeds.csv", "--weekday",
                             "all", "--hour", "8"}},
                    Writing{"out.matrix",
                            {"matrix", "@stops.csv", "--map", "@town.map", "--start",
                             "2026-03-10T08:00", "--end", "2026-03-10T09:00"}},
                    plan_to("plan.json"), plan_to("plan.html")));

TEST(FullDevice, IsNamedAsTheCause) {
  SKIP_WITHOUT("/dev/full");
  EXPECT_EQ(test::error_of([] { write_file("/dev/full", "plan"); }),
            "/dev/full: cannot be written: no space left on device");
}

}  // namespace
}  // namespace tideway
