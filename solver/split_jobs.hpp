#pragma once

#include "solver/problem/plan.hpp"
#include "solver/problem/problem.hpp"

namespace tideway::planning {

/// A problem whose splittable jobs are cut into parts, each an order of its own. Parts that a route
/// serves in a row become one visit again, so the search decides where a job is really split.
class SplitProblem {
 public:
  /// `whole` must outlive it.
  explicit SplitProblem(const Problem& whole);

  /// In its warm start, a job's first part stands for each visit.
  const Problem& problem() const { return parts_; }

  /// The plan in terms of the original problem.
  Plan reunite(const Plan& plan) const;

 private:
  void add_parts(const Problem& whole, OrderId id);
  std::vector<PlannedStep> merge_parts(const std::vector<PlannedStep>& steps) const;
  void translate_references(const Problem& whole);

  Problem parts_;
  IdVector<StopId, StopId> whole_stop_;
  IdVector<OrderId, OrderId> whole_order_;
  IdVector<StopId, std::vector<StopId>> parts_of_stop_;
};

}  // namespace tideway::planning
