#pragma once

#include "engine/snap/road_index.hpp"
#include "engine/traffic/traffic_model.hpp"
#include "traffic/estimate/calibration.hpp"
#include "traffic/estimate/sample.hpp"
#include "traffic/evidence.hpp"

namespace tideway {

struct Estimate {
  TrafficModel model;
  /// Within these, only an edge with evidence of its own changes its time.
  SlotGroups buckets;
  Calibration calibration;
};

/// A time for every edge and turn in every slot. The same evidence always gives the same bits.
Estimate estimate_traffic(const Evidence& evidence, const RoadGraph& graph, const RoadIndex& index);

}  // namespace tideway
