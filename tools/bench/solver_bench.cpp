#include <cmath>

#include <benchmark/benchmark.h>

#include "base/core/random.hpp"
#include "solver/solve.hpp"

// How fast the default search runs on problems that use no feature beyond capacities and windows.
// tideway_bench_featureless runs the same on a solver from which all others are compiled out.

namespace tideway::planning {
namespace {

constexpr std::size_t customers = 200;
constexpr std::uint64_t steps = 10'000;
constexpr Seconds day = 1000;

enum class Shape : std::uint8_t { capacities, windows, traffic };

TravelMatrix matrix_for(Shape shape, Random& random) {
  constexpr std::size_t size = customers + 1;
  std::vector<std::pair<double, double>> points(size, {50, 50});
  for (auto& point : std::span(points).subspan(1))
    point = {random.uniform(0, 100), random.uniform(0, 100)};
  std::vector<Metres> distances;
  for (const auto& [x, y] : points) {
    for (const auto& [u, v] : points) distances.push_back(std::hypot(x - u, y - v));
  }
  if (shape != Shape::traffic) return TravelMatrix::constant(size, distances, distances);
  const SpeedProfile rush_hours(std::array{200.0, 300.0, 700.0, 800.0},
                                std::array{1.5, 0.8, 1.5, 0.8, 1.5});
  return TravelMatrix::with_speeds(size, distances, {rush_hours},
                                   std::vector<std::uint8_t>(size * size));
}

Problem problem_for(Shape shape, Random& random) {
  Problem problem{.dimensions = 1,
                  .objective = {shape == Shape::traffic ? Measure::duration : Measure::distance}};
  for (std::size_t k = 1; k <= customers; ++k) {
    Stop stop{.place = PlaceId(k), .delivery = {std::ceil(random.uniform(0, 20))}, .pickup = {0}};
    if (shape != Shape::capacities) {
      const Seconds opens = random.uniform(100, 700);
      stop.windows = Windows(TimeRange{opens, opens + 120});
      stop.work.service = 10;
    }
    problem.add_job(std::move(stop));
  }
  problem.vehicles.assign(40, {.start = PlaceId(0),
                               .end = PlaceId(0),
                               .capacity = {200},
                               .shift = {0, shape == Shape::capacities ? unlimited : day}});
  return problem;
}

void time_search(benchmark::State& state, const Problem& problem,
                 std::span<const TravelMatrix> matrices) {
  while (state.KeepRunning()) {
    benchmark::DoNotOptimize(solve(problem, matrices, {.limits = {.iterations = steps}}));
  }
  state.counters["steps"] = {steps, benchmark::Counter::kIsIterationInvariantRate};
}

void plain_search(benchmark::State& state, Shape shape) {
  Random random(1);
  const std::array matrices{matrix_for(shape, random)};
  time_search(state, problem_for(shape, random), matrices);
}

/// The same day in traffic, with the spread of real trips, and with or without margins for it.
void search_on_time(benchmark::State& state) {
  Random random(1);
  const std::array matrices{matrix_for(Shape::traffic, random)};
  Problem problem = problem_for(Shape::traffic, random);
  problem.on_time = static_cast<double>(state.range()) / 100;
  problem.spreads = {
      {.bias = 0.04, .pace_deviation = 0.07, .skewness = 1.2, .deviation_share = 0.3}};
  for (Stop& stop : problem.stops) stop.service_deviation = 0.4 * stop.work.service;
  time_search(state, problem, matrices);
}

BENCHMARK(search_on_time)->Arg(0)->Arg(95)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(plain_search, capacities, Shape::capacities)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(plain_search, windows, Shape::windows)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(plain_search, traffic, Shape::traffic)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace tideway::planning
