#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "solver/search/solution.hpp"

namespace tideway::planning {

/// The places of an order's stops. The second is invalid for a job.
using OrderPlaces = std::pair<PlaceId, PlaceId>;

OrderPlaces places_of(const Problem& problem, OrderId id);

/// The number of orders, if those with the same places count as one.
std::size_t count_distinct_places(const Problem& problem);

/// A problem in which orders with the same places are one order, a bundle, where they can be served
/// in a row without much loss of freedom. Moving one parcel of a building saves nothing while the
/// others stay, so a search over single orders is slow to move the building.
class BundledProblem {
 public:
  /// Bundles only what `start` has yet to serve. Its problem must have no added rules.
  explicit BundledProblem(const Solution& start);

  const Problem& problem() const { return bundled_; }

  /// The same start, for a model of the bundled problem.
  Solution start_for(const Model& model) const;

  /// Gives a solution of the original problem the routes of a plan for the bundles, as far as they
  /// are feasible. Only an estimate, such as a margin for safety, can make them differ in that.
  void unpack(const Sequences& sequences, Solution& solution) const;

 private:
  const Solution& start_;
  Problem bundled_;
  IdVector<StopId, StopId> bundle_of_;
  /// In the order of service.
  IdVector<StopId, std::vector<StopId>> members_;
};

}  // namespace tideway::planning
