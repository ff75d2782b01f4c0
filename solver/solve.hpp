#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "base/core/monitor.hpp"
#include "solver/problem/plan.hpp"
#include "solver/problem/problem.hpp"
#include "solver/search/budget.hpp"

namespace tideway::planning {

enum class Algorithm : std::uint8_t {
  automatic,
  tabu,
  exact,
  irci,
  macs,
  saving_ants,
  adaptive_memory
};

struct SolveOptions {
  Algorithm algorithm = Algorithm::automatic;
  Limits limits;
  std::uint64_t seed = 1;
  std::size_t threads = 1;
  /// For tabu search.
  bool diversifies = true;
};

/// What a leg was found to take at one departure, at a pace of 1.
struct LegCorrection {
  PlaceId from;
  PlaceId to;
  Seconds departure = 0;
  Passage measured;
};

/// By how much the margin before a deadline was found to be too small.
struct MissingMargin {
  /// Invalid for the end of the shift.
  PlaceId place;
  Seconds seconds = 0;
};

/// A route that does not stand, with the corrections to the legs that hid its fault.
struct Rejection {
  VehicleId vehicle;
  std::vector<LegCorrection> legs;
  std::vector<MissingMargin> margins;
  /// Whether margins are all that it lacks. It then stays if they cannot be had.
  bool is_feasible = false;
};

/// Looks at a plan, and gives the routes that do not stand.
using Review = std::function<std::vector<Rejection>(const Plan&)>;

/// Plans a problem that has at least one vehicle. A route that `review` rejects is timed again and,
/// if need be, relieved of orders, until the whole plan stands. The review's corrections are a
/// layer over `matrices`, which never change.
Plan solve(const Problem& problem, std::span<const TravelMatrix> matrices,
           const SolveOptions& options, const Monitor& monitor = {}, const Review& review = {});

}  // namespace tideway::planning
