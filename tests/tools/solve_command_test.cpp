#include <fmt/format.h>
#include <gmock/gmock.h>

#include "base/io/json.hpp"
#include "tests/support/files.hpp"
#include "tests/support/line_problem.hpp"
#include "tests/support/sketch.hpp"

namespace tideway::test {
namespace {

using testing::HasSubstr;

/// A main street with a depot at 1 and a customer at 2. Lorries cannot pass under BC, and go round.
class SolveCommand : public testing::Test {
 protected:
  SolveCommand() {
    sketch.ways("AB CD", "highway=primary").way("BC", "highway=primary|maxheight=3").way("BEFC");
    scratch.write("town.osm", sketch.xml());
  }

  std::string at(char place) const { return "[" + to_string(sketch[place]) + "]"; }
  std::string van(const std::string& keys = "") const {
    return fmt::format(R"({{"id":1,"start":{0},"end":{0},"time_window":["07:00","12:00"]{1}}})",
                       at('1'), keys);
  }
  std::string job(const std::string& keys = "") const {
    return fmt::format(R"({{"id":1,"location":{}{}}})", at('2'), keys);
  }

  Outcome run(const std::string& command, const std::vector<std::string>& more) {
    std::vector<std::string> words{command, scratch / "day.json"};
    words.insert(words.end(), more.begin(), more.end());
    words.insert(words.end(), {"--map", map, "--timezone", "UTC"});
    return run_tideway(words);
  }
  Outcome solve(const std::string& vehicles, const std::string& jobs,
                const std::vector<std::string>& more = {}) {
    scratch.write("day.json", fmt::format(R"({{"vehicles":[{}],"jobs":[{}]}})", vehicles, jobs));
    return run("solve", more);
  }
  static double summed(const Outcome& outcome, std::string_view key) {
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    return JsonDocument(outcome.out, "plan").root()["summary"][key].number();
  }

  Sketch sketch{"A-1-B-----C-2-D\n    E     F", 500};
  Scratch scratch;
  std::string map = scratch / "town.osm";
  std::string plan = scratch / "plan.json";
};

TEST_F(SolveCommand, TakesAProblemFromAPipeAndTimesItsStepsInPlanMode) {
  const Path problem = scratch.write(
      "line.json", planning::on_a_line(R"({"id":1,HOME,"steps":[{"type":"job","id":1}]})",
                                       R"({"id":1,@3,"time_windows":[[0,100]]})"));
  const auto piped = [&](const std::string& flags) {
    return run_program("/bin/sh", {"-c", R"(cat "$1" | "$0" solve - )" + flags,
                                   TIDEWAY_BINARY_DIR "/tideway", problem});
  };
  EXPECT_EQ(summed(piped(""), "unassigned"), 1);
  const Outcome timed = piped("--choose-eta");
  EXPECT_EQ(summed(timed, "unassigned"), 0);
  EXPECT_THAT(timed.err, HasSubstr("delay: vehicle 1 is 3 min 20 s late at job 1"));
}

TEST_F(SolveCommand, AsksTheMapForTheDistancesThatAMatrixLacks) {
  scratch.write("day.json",
                fmt::format(R"({{"vehicles":[{}],"jobs":[{}],"matrices":{{"car":{}}}}})",
                            van(R"(,"start_index":0,"end_index":0,"costs":{"per_km":10})"),
                            job(R"(,"location_index":1)"), R"({"durations":[[0,70],[30,0]]})"));
  const Outcome solved = run("solve", {});
  EXPECT_EQ(summed(solved, "duration"), 100);
  EXPECT_NEAR(summed(solved, "distance"), 2 * 5000, 10);
  EXPECT_THAT(run_tideway({"solve", scratch / "day.json"}).err,
              HasSubstr("which the objective or the costs or limits of vehicle 1 need"));
}

TEST_F(SolveCommand, TrafficWithoutAMapIsNotDroppedInSilence) {
  const Path day =
      scratch.write("day.json", planning::on_a_line(R"({"id":1,HOME})", R"({"id":1,@1})"));
  EXPECT_THAT(run_tideway({"solve", day, "--traffic", "x.traffic"}).err,
              HasSubstr("have no effect without --map"));
  EXPECT_THAT(run_tideway({"solve", day}).err, testing::Not(HasSubstr("warning")));
}

TEST_F(SolveCommand, PlansUnderTheTrafficOfTheHourAndCheckAgrees) {
  const Outcome solved =
      solve(van(), job(R"(,"time_windows":[["08:30","08:31"]])"), {"-o", plan, "--geometry"});
  EXPECT_THAT(solved.err, HasSubstr("Planned 1 of 1 order with 1 of 1 vehicle, on Tuesday "
                                    "2026-03-10 (assumed) in UTC, under the traffic \"typical\"."));
  for (const char* key :
       {"\"geometry\"", "\"on_time_chance\"", "\"arrival_deviation\"", R"("traffic":"typical")"}) {
    EXPECT_THAT(read_bytes(plan), HasSubstr(key));
  }
  EXPECT_EQ(run("check", {plan}).status, 0);

  // A plan that is made for empty and certain roads has no time to spare for the rush hour.
  solve(van(), job(R"(,"time_windows":[["08:30","08:31"]])"),
        {"-o", plan, "--traffic", "none", "--driving-spread", "0"});
  const Outcome checked = run("check", {plan});
  EXPECT_EQ(checked.status, 4);
  EXPECT_THAT(checked.out, HasSubstr("late for job 1, which is due by 08:31"));
}

TEST_F(SolveCommand, AnOrderOffTheMapIsListedAndTheRestArePlanned) {
  const std::string jobs = job() + R"(,{"id":2,"location":[100,-40]})";
  const Outcome lenient = solve(van(), jobs);
  EXPECT_EQ(summed(lenient, "routes"), 1);
  EXPECT_THAT(lenient.out,
              HasSubstr(R"("id":2,"type":"job","location":[100,-40],"reason":"off_map")"));

  const Outcome strict = solve(van(), jobs, {"--strict", "-o", plan});
  EXPECT_EQ(strict.status, 2);
  EXPECT_THAT(strict.err, HasSubstr("job 2: 100,-40 is off the map"));
  EXPECT_FALSE(std::filesystem::exists(plan));
}

TEST_F(SolveCommand, ADepotOrEveryOrderOffTheMapIsBadInput) {
  const Outcome depot = solve(R"({"id":7,"start":[100,-40]})", job(), {"-o", plan});
  EXPECT_EQ(depot.status, 2);
  EXPECT_THAT(depot.err, HasSubstr("day.json: the start of vehicle 7: 100,-40 is off the map"));
  EXPECT_THAT(solve(van(), R"({"id":2,"location":[100,-40]})").err,
              HasSubstr("no order is on the map"));
  EXPECT_THAT(scratch.file_names(), testing::UnorderedElementsAre("day.json", "town.osm"));
}

TEST_F(SolveCommand, EachProfileDrivesOnItsOwnMap) {
  const std::string fleet =
      van(R"(,"skills":[1])") + "," + van(R"(,"skills":[2],"profile":"truck")");
  EXPECT_THAT(solve(fleet, job()).err, HasSubstr("add --profile-map truck=FILE"));
  const std::vector<std::string> maps{"--profile-map", "truck=" + map};
  // There and back, the way round is twice 1 km longer.
  EXPECT_NEAR(summed(solve(fleet, job(R"(,"skills":[2])"), maps), "distance") -
                  summed(solve(fleet, job(R"(,"skills":[1])"), maps), "distance"),
              2000, 20);
}

TEST_F(SolveCommand, AStoredMatrixServesAnySubsetOfItsStops) {
  const std::string stops = scratch.write(
      "stops.csv", fmt::format("id,lon,lat\na,{}\nb,{}\nc,{}\n", to_string(sketch['E']),
                               to_string(sketch['2']), to_string(sketch['1'])));
  const std::string matrix = scratch / "day.matrix";
  ASSERT_EQ(run_tideway({"matrix", stops, "--map", map, "--timezone", "UTC", "--start",
                         "2026-03-10T07:00", "--end", "2026-03-10T12:00", "-o", matrix})
                .status,
            0);
  EXPECT_NEAR(summed(solve(van(), job(), {"--matrix", matrix}), "cost"),
              summed(solve(van(), job()), "cost"), 5);
  EXPECT_EQ(solve(van(), job(), {"--matrix", matrix, "--traffic", "none"}).status, 2);
  EXPECT_THAT(solve(van(), R"({"id":1,"location":)" + at('F') + "}", {"--matrix", matrix}).err,
              HasSubstr("has no stop at"));
}

TEST_F(SolveCommand, WithoutAMapOrMatricesItSaysWhatIsMissing) {
  solve(van(), job());
  EXPECT_THAT(run_tideway({"solve", scratch / "day.json"}).err, HasSubstr("give a map with --map"));
}

}  // namespace
}  // namespace tideway::test
