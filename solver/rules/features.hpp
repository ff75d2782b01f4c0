#pragma once

#include <cstdint>

#include "solver/rules/enum_set.hpp"

namespace tideway::planning {

/// The parts of the evaluator that go beyond deliveries, one window per stop, service times and
/// shifts. Each rule names those that it needs.
enum class Feature : std::uint8_t {
  /// Some vehicle may not serve some order.
  eligibility,
  shipments,
  /// Something looks at the load of each leg, not only at that of the first.
  varying_load,
  reloads,
  releases,
  on_board,
  parts,
  /// Setup, or work that depends on the vehicle.
  varying_work,
  several_windows,
  soft_windows,
  breaks,
  no_waiting,
  caps,
  cost_matrix,
  tiers,
  fuel,
  /// Some deadline is to be met with a stated chance.
  margins,
  /// Some of `Problem::rules` judge sequences, or schedules.
  sequence_rules,
  schedule_rules
};

/// The features that one problem uses. The code of each runs only behind its test.
class Features {
 public:
  Features() = default;
  explicit Features(EnumSet<Feature> used) : used_(used) {}

  bool has(Feature feature) const { return are_compiled && used_.has(feature); }

  bool any() const { return are_compiled && used_.any(); }

  /// Calls `work` with these features. A `[[gnu::flatten]]` caller so gets a second copy of the
  /// work for plain problems, from which the compiler drops every test.
  auto specialise(auto&& work) const { return any() ? work(*this) : work(Features()); }

 private:
  // The benchmark of what unused features cost compares with a build that lacks them.
#ifdef TIDEWAY_WITHOUT_FEATURES
  static constexpr bool are_compiled = false;
#else
  static constexpr bool are_compiled = true;
#endif

  EnumSet<Feature> used_;
};

}  // namespace tideway::planning
