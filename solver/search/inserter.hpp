#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "solver/search/position_finder.hpp"
#include "solver/search/solution.hpp"

namespace tideway::planning {

/// Puts orders where they cost least: positions are ranked by estimates, and the best are priced.
class Inserter {
 public:
  struct Options {
    double blink_rate = 0;
    /// No route is opened once this many are in use.
    std::size_t max_routes = uncounted;
    /// The share of a vehicle's fixed cost that is overlooked in choosing to open its route.
    double fixed_cost_rebate = 0;
    /// No position is taken whose estimate is this or more.
    double cutoff = never;
    /// Whether a route is to be opened if one can be.
    bool must_open = false;
  };

  Inserter(const Model& model, const Proximity& proximity, Random& random);

  /// Looks at the routes nearby and, if none of them will do, at all. May miss an unlikely
  /// position.
  bool insert(Solution& solution, OrderId order, const Options& options);

  /// Finds a position in the given routes if there is any.
  bool insert_into(Solution& solution, OrderId order, std::span<const VehicleId> vehicles);

  /// Finds a position if there is any.
  bool insert_anywhere(Solution& solution, OrderId order);

 private:
  void search(const Solution& solution, OrderId order, const Options& options);
  void search_idle(const Solution& solution, const Options& options);
  std::span<const VehicleId> routes_near(const Solution& solution, OrderId order);
  bool adopt_best(Solution& solution, OrderId order, std::size_t skipped, std::size_t wanted,
                  bool shuns_risk = false);

  const Proximity* proximity_;
  PositionFinder finder_;
  std::size_t shortlist_room_ = 1;
  std::vector<VehicleId> nearby_;
  /// For each vehicle, the last round in which it was found nearby.
  std::vector<std::uint64_t> seen_;
  std::uint64_t round_ = 0;
  std::vector<StopId> stops_;
  Route trial_;
  Route best_;
};

}  // namespace tideway::planning
