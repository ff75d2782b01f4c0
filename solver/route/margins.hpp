#pragma once

#include <optional>
#include <vector>

#include "solver/route/margin_bounds.hpp"
#include "solver/route/walk.hpp"

// Margins before deadlines. docs/internals/margins.md has the method.

namespace tideway::planning {

/// Works out the bounds of a route whose predicted times keep its windows.
void bound_margins(const Route& route, std::vector<MarginBounds>& bounds);

/// The price of the margins that are too small, when the route is driven from `start`.
double price_of_risk(const Route& route, Seconds start, const Pauses& pauses);

/// How many of the route's deadlines are missed on an average day.
double expected_misses(const Route& route, Seconds start, const Pauses& pauses);

/// The starts of a route, with one choice of pauses, that keep its margins as well as any does. A
/// later start never arrives earlier, so they are all those up to a last one.
class SafeStarts {
 public:
  SafeStarts(const Route& route, const Pauses& pauses);

  /// The price of the margins that no start keeps.
  double price() const { return price_; }

  /// A safe start up to `latest`, which leaves at most about `within` of a margin unused.
  Seconds last(Seconds latest, Seconds within) const;

 private:
  /// How much the tightest margin has to spare; negative unless the start is safe.
  Seconds spare_at(Seconds start) const;

  const Route& route_;
  Pauses pauses_;
  /// Empty if every margin can be kept; otherwise how much each node's may lack.
  std::vector<Seconds> excused_;
  double price_ = 0;
};

}  // namespace tideway::planning
