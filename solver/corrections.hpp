#pragma once

#include <span>
#include <vector>

#include "solver/search/solution.hpp"
#include "solver/solve.hpp"

namespace tideway::planning {

/// Forgets the missing margins that the solution has paid for already, since no mending gains them,
/// and the rejections that are left without a reason.
void drop_known_risks(const Solution& solution, std::vector<Rejection>& rejections);

/// A model that is a solution's, with the corrections of one review on top.
class CorrectedModel {
 public:
  CorrectedModel(const Solution& reviewed, std::span<const Rejection> rejections);

  const Model& model() const { return model_; }

 private:
  std::vector<TravelMatrix> matrices_;
  Model model_;
};

}  // namespace tideway::planning
