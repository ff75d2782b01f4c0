#pragma once

#include <span>
#include <vector>

#include "engine/graph/road_graph.hpp"
#include "engine/search/link_timer.hpp"

namespace tideway {

/// The part of a trip that runs on one edge.
struct Step {
  /// Onto the edge; not valid on a trip's first step.
  TurnId turn;
  EdgeId edge;
  Stretch stretch;
  /// When the edge is entered, after the turn, and when the stretch has been driven.
  TimeRange instants;
};

/// One drive from a place to another. It has at least one step.
struct Trip {
  std::vector<Step> steps;
  Metres distance = 0;

  Instant departure() const { return steps.front().instants.start; }
  Instant arrival() const { return steps.back().instants.end; }
  Seconds duration() const { return arrival() - departure(); }
};

/// Times the steps from the departure on, and measures them.
Trip drive(std::vector<Step> steps, Instant departure, const RoadGraph& graph, LinkTimer& timer);

/// Without the edge that a trip from or to a junction may touch there but not drive on.
std::span<const Step> driven_steps(const Trip& trip);

/// Every node along the way, with both ends of the first and of the last segment.
std::vector<OsmId> nodes_of(const Trip& trip, const RoadGraph& graph);

/// The line that is driven: at least two points.
std::vector<Coordinate> line_of(const Trip& trip, const RoadGraph& graph);

}  // namespace tideway
