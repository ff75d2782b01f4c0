#pragma once

#include <optional>
#include <span>
#include <vector>

#include "engine/guidance/cue.hpp"
#include "engine/guidance/intersection.hpp"

namespace tideway::guidance {

/// One cue, and the drive from there to the next.
struct Instruction {
  Cue cue;
  /// The edge whose name and signs the driver is told. For a roundabout it is the exit.
  EdgeId onto;
  /// The first is that of the cue. The others are passed without a word.
  std::vector<Intersection> intersections;
  /// A part of the trip's steps. An arrival has none.
  std::span<const Step> steps;
  /// Of a roundabout, from 1. There is none if the trip ends on it.
  std::optional<int> exit;
  /// Valid for a rotary, which it names.
  RoadId rotary;
};

/// Turn-by-turn instructions, from the departure to the arrival. They refer to the trip's steps.
/// `from` and `to` are the points that were asked for, which may lie beside the road.
std::vector<Instruction> instructions_for(const Trip& trip, Coordinate from, Coordinate to,
                                          const Network& network);

}  // namespace tideway::guidance
