#include "solver/corrections.hpp"

#include <algorithm>

namespace tideway::planning {
namespace {

/// A review names places, since the solver's stops may be parts of the problem's.
bool concerns(const MissingMargin& margin, const Route& route, std::size_t position) {
  const RouteNode& node = route.nodes()[position];
  if (!margin.place.valid()) return position + 1 == route.nodes().size();
  return !node.is_depot() && node.place == margin.place;
}

}  // namespace

void drop_known_risks(const Solution& solution, std::vector<Rejection>& rejections) {
  for (Rejection& rejection : rejections) {
    const Route& route = solution.route(rejection.vehicle);
    std::erase_if(rejection.margins, [&](const MissingMargin& margin) {
      if (!solution.model().uses(Feature::margins)) return true;
      for (std::size_t position = 1; position < route.nodes().size(); ++position) {
        if (concerns(margin, route, position) && route.margins(position).shortfall > 0) return true;
      }
      return false;
    });
  }
  std::erase_if(rejections,
                [](const Rejection& each) { return each.is_feasible && each.margins.empty(); });
}

CorrectedModel::CorrectedModel(const Solution& reviewed, std::span<const Rejection> rejections)
    : matrices_(reviewed.model().matrices().begin(), reviewed.model().matrices().end()),
      model_(reviewed.model(), matrices_) {
  for (const Rejection& rejection : rejections) {
    const Route& route = reviewed.route(rejection.vehicle);
    TravelMatrix& matrix = matrices_[route.evaluator().vehicle->profile];
    for (const LegCorrection& leg : rejection.legs)
      matrix.correct(leg.from, leg.to, leg.departure, leg.measured);
    for (std::size_t position = 1; position < route.nodes().size(); ++position) {
      Seconds missing = 0;
      for (const MissingMargin& margin : rejection.margins) {
        if (concerns(margin, route, position)) missing = std::max(missing, margin.seconds);
      }
      if (missing > 0)
        model_.caution().correct(route.evaluator(), route.nodes()[position], missing);
    }
  }
}

}  // namespace tideway::planning
