#pragma once

#include <algorithm>

#include "solver/rules/built_in_rule.hpp"

namespace tideway::planning {

/// Windows and the ends of shifts are to be met with a stated chance. Falling short of it is no
/// obstacle, so that no order is left out for it, but has a price that outweighs any saving.
class MarginsRule final : public BuiltInRule {
 public:
  std::string_view name() const override { return "on_time"; }

  bool is_used(const Problem& problem, std::span<const TravelMatrix> /*matrices*/) const override {
    const auto varies = [](const Stop& stop) { return stop.service_deviation > 0; };
    const auto asks = [&](const Stop& stop) {
      return stop.on_time.value_or(problem.on_time) > 0 && stop.windows.hull().end < unlimited;
    };
    const auto has_an_end = [](const Vehicle& vehicle) { return vehicle.shift.end < unlimited; };
    return (!problem.spreads.empty() || std::ranges::any_of(problem.stops, varies)) &&
           (std::ranges::any_of(problem.stops, asks) ||
            (problem.on_time > 0 && std::ranges::any_of(problem.vehicles, has_an_end)));
  }

  EnumSet<Feature> features() const override { return {Feature::margins}; }

  /// An early start can pay, but `SafeStarts` sees to that without a scan. A partial route that is
  /// earlier on average may still be less certain.
  FastPaths safe_for(const Vehicle& /*vehicle*/, const TravelMatrix& /*legs*/) const override {
    using enum FastPath;
    return {no_early_start,   no_late_start, appending,   solo_test,
            set_partitioning, single_stops,  single_trips};
  }
};

/// The price of a deadline whose margin is `shortfall` too small, in units of the price of the
/// least such fault. It grows faster than the shortfall, so that risk is shared out and not heaped
/// on one.
inline double weight_of_shortfall(Seconds shortfall) {
  constexpr Seconds scale = 120;
  const double size = shortfall / scale;
  return shortfall > rounding_slack ? 1 + size * (1 + size) : 0;
}

}  // namespace tideway::planning
