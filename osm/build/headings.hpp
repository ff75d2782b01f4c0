#pragma once

#include "engine/graph/road_graph.hpp"

namespace tideway::osm {

/// The bearings at which an edge sets off and arrives, in degrees.
struct Headings {
  float first = 0;
  float last = 0;
};

/// Headings are taken over this much road, since the last metres into a junction are often kinked.
inline constexpr Metres heading_reach = 10;

Headings headings_of(const RoadGraph& graph, EdgeId edge, Metres reach = heading_reach);

/// In [-180, 180]; positive to the right.
double angle_between(double heading_before, double heading_after);

/// Sets the graph's driving side from the way that its roundabouts turn, or failing those from the
/// country of its time zone.
void infer_driving_side(RoadGraph& graph);

}  // namespace tideway::osm
