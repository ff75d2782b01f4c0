#pragma once

#include "engine/index/road_index.hpp"
#include "engine/traffic/traffic_model.hpp"
#include "traffic/calibrate/calibration.hpp"
#include "traffic/estimate/sample.hpp"
#include "traffic/evidence/evidence.hpp"
#include "traffic/trip_log/log_fit.hpp"

namespace tideway {

struct Estimate {
  TrafficModel model;
  /// Within these, only an edge with evidence of its own changes its time.
  SlotGroups buckets;
  Scale scale;
  LogFit log;
  /// Of a trial model that is learnt without some of the trips. The model itself uses them all.
  Accuracy accuracy;
};

/// Finds a time for every edge and turn in every slot, and how real trips scatter round those
/// times. The same evidence always gives the same bits.
Estimate estimate_traffic(const Evidence& evidence, const RoadGraph& graph, const RoadIndex& index);

}  // namespace tideway
