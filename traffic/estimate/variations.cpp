#include "traffic/estimate/variations.hpp"

#include <array>
#include <cmath>
#include <functional>

#include "base/core/runs.hpp"

namespace tideway {
namespace {

// Not tuned.
/// The variation until an edge's own passages outweigh so many.
constexpr double unseen_variation = 0.6;
constexpr double variation_prior_passages = 10;
constexpr double pattern_prior_passages = 200;
/// Levels, and the city's pattern, are rounded to powers of these.
constexpr double variation_step = 1.3;
constexpr double pattern_step = 1.1;
/// An hour keeps its own variation if it has so many passages, and differs by so many standard
/// errors. That of the logarithm is about one over the root of the passages.
constexpr double fewest_passages_for_own_variation = 8;
constexpr double errors_to_own_variation = 3;

/// Passages, and the squares of their errors as shares of the expected time.
struct SquaredErrors {
  double count = 0;
  double squares = 0;

  void add(const Sample& sample, double expected, double unit = 1) {
    const double mean = sample.free_flow * expected;
    const double off = sample.mean - mean;
    count += sample.count;
    squares += sample.count * (off * off + sample.deviation * sample.deviation) /
               (mean * mean * unit * unit);
  }

  /// The root of the mean square, as if so many more passages had had the `prior`.
  double variation(double prior, double passages) const {
    return std::sqrt((squares + passages * prior * prior) / (count + passages));
  }
};

int power_nearest(double value, double step) {
  return static_cast<int>(std::lround(std::log(value) / std::log(step)));
}

}  // namespace

// Each passage is set against those of its own edge, so it does not matter which roads are driven
// in which hour.
Variations::Variations(const Background& background, std::span<const Sample> samples) {
  std::array<SquaredErrors, slot_count> by_hour{};
  for_each_run(samples, std::mem_fn(&Sample::edge), [&](std::span<const Sample> of_edge) {
    const EdgeId edge = of_edge.front().edge;
    const double level = background.level(edge);
    SquaredErrors all;
    for (const Sample& sample : of_edge)
      all.add(sample, level * background.shape(edge, sample.slot));
    if (all.count < variation_prior_passages || all.squares == 0) return;
    for (const Sample& sample : of_edge) {
      by_hour[hours_[sample.slot]].add(sample, level * background.shape(edge, sample.slot),
                                       all.variation(0, 0));
    }
  });
  for (const Slot slot : all_slots) {
    const double factor = by_hour[hours_[slot]].variation(1, pattern_prior_passages);
    pattern_[slot.index()] =
        static_cast<float>(std::pow(pattern_step, power_nearest(factor, pattern_step)));
  }
}

Variations::OfEdge Variations::of_edge(std::span<const Sample> samples,
                                       const Week& expected) const {
  SquaredErrors all;
  std::array<SquaredErrors, slot_count> by_hour{};
  for (const Sample& sample : samples) {
    const std::size_t slot = sample.slot.index();
    all.add(sample, expected[slot], pattern_[slot]);
    by_hour[hours_[sample.slot]].add(sample, expected[slot], pattern_[slot]);
  }
  const double level = all.variation(unseen_variation, variation_prior_passages);
  const auto stands_out = [&](const SquaredErrors& hour) {
    return hour.count >= fewest_passages_for_own_variation &&
           std::abs(std::log(hour.variation(level, 1) / level)) * std::sqrt(hour.count) >=
               errors_to_own_variation;
  };
  // One wild hour must not widen the others.
  SquaredErrors ordinary;
  for (const SquaredErrors& hour : by_hour) {
    if (!stands_out(hour))
      ordinary = {ordinary.count + hour.count, ordinary.squares + hour.squares};
  }
  OfEdge edge{power_nearest(ordinary.variation(unseen_variation, variation_prior_passages),
                            variation_step)};
  for (const Slot slot : all_slots) {
    const SquaredErrors& hour = by_hour[hours_[slot]];
    if (!stands_out(hour)) continue;
    if (!edge.own_hours) edge.own_hours.emplace().fill(1);
    (*edge.own_hours)[slot.index()] =
        static_cast<float>(hour.variation(level, 1) / std::pow(variation_step, edge.grade));
  }
  return edge;
}

Week Variations::week_of(const OfEdge& edge) const {
  const auto level = static_cast<float>(std::pow(variation_step, edge.grade));
  Week week;
  for (std::size_t slot = 0; slot < slot_count; ++slot) {
    week[slot] = level * pattern_[slot] * (edge.own_hours ? (*edge.own_hours)[slot] : 1);
  }
  return week;
}

}  // namespace tideway
