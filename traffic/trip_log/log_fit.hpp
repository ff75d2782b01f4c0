#pragma once

#include <cstddef>
#include <span>

#include "traffic/calibrate/prediction.hpp"
#include "traffic/estimate/model_draft.hpp"
#include "traffic/evidence/evidence.hpp"
#include "traffic/spread/spread_fit.hpp"

namespace tideway {

struct LogFit {
  /// The logged trips that have a route, and those of them that took about as long as it.
  std::size_t routed = 0;
  std::size_t fitted = 0;
  /// Of a trial fit, on some of the fitted trips that it did not see, plain detours aside.
  Accuracy accuracy;
  std::vector<TripOutcome> unseen;
  /// Among the fitted trips.
  PaceEvidence pace;
  /// How many of the fitted trips probably drove each edge. Empty without a log.
  IdVector<EdgeId, float> routes;
};

/// Corrects the model until the evidence's logged trips take as long as it predicts.
///
/// A log says nothing of the way that a trip took, so the way is taken to be the fastest. But that
/// depends on the times which are sought. So the trips are routed twice. The first routes settle
/// only how the kinds of road compare, which is what decides the way. The second routes then carry
/// the regression on places and hours. In cross-validation, more rounds gained nothing, and fitting
/// places in the first round lost: the next routes then avoid the very roads that were found slow.
LogFit fit_trip_log(ModelDraft& model, const Evidence& evidence, std::span<const Sample> samples,
                    const RoadGraph& graph);

}  // namespace tideway
