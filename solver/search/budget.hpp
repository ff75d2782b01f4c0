#pragma once

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <optional>

#include "engine/base/monitor.hpp"
#include "engine/base/units.hpp"

namespace tideway::planning {

/// A search ends at whichever limit it meets first. With neither, each method sets its own.
struct Limits {
  std::optional<Seconds> time;
  std::optional<std::uint64_t> iterations;

  bool are_set() const { return time || iterations; }
};

/// How much of its limits a search has used. Each thread counts its iterations in its own copy.
class Budget {
 public:
  using Timer = std::chrono::steady_clock;

  Budget(Limits limits, const Monitor& monitor, Timer::time_point started = Timer::now())
      : limits_(limits), monitor_(&monitor), started_(started) {}

  const Limits& limits() const { return limits_; }
  Budget with_limits(Limits limits) const { return {limits, *monitor_, started_}; }

  std::uint64_t iterations() const { return iterations_; }
  void count_iteration() { ++iterations_; }

  /// From 0 to 1; 1 also once the user has interrupted.
  double used() const {
    if (monitor_->cancelled()) return 1;
    double share = 0;
    if (limits_.iterations) {
      share = *limits_.iterations == 0 ? 1 : static_cast<double>(iterations_) / *limits_.iterations;
    }
    if (limits_.time) {
      const Seconds elapsed = std::chrono::duration<Seconds>(Timer::now() - started_).count();
      share = std::max(share, elapsed >= *limits_.time ? 1 : elapsed / *limits_.time);
    }
    return std::min(share, 1.0);
  }
  bool is_spent() const { return used() >= 1; }

  void report_progress() const { report_progress(used()); }
  void report_progress(double share) const {
    constexpr std::size_t steps = 100;
    monitor_->progress("Planning", static_cast<std::size_t>(share * steps), steps);
  }

 private:
  Limits limits_;
  const Monitor* monitor_;
  Timer::time_point started_;
  std::uint64_t iterations_ = 0;
};

}  // namespace tideway::planning
