#pragma once

#include <span>

#include "traffic/calibrate/road_factors.hpp"
#include "traffic/estimate/model_draft.hpp"

namespace tideway {

/// Whole trips are not the sum of their passages: drivers pull out, draw up and miss the fastest
/// way, and some are slower than others all day. These factors make up for it.
struct Calibration {
  RoadFactors roads;
  Scale scale;
};

/// Ferries keep their timetable.
void apply(const RoadFactors& factors, ModelDraft& model, const RoadGraph& graph);
void apply(Scale scale, ModelDraft& model, const RoadGraph& graph);

/// The scale by which trips take as long as predicted on average, and four in five fall within
/// their interval.
Scale fitting_scale(std::span<const Prediction> predictions);

/// That factor on time for the fastest routes in the network, judged from routes that are nearly
/// so.
double fitting_time(std::span<RoutedTrip> trips, const Network& network);

}  // namespace tideway
