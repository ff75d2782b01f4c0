#pragma once

#include <algorithm>
#include <array>
#include <bitset>
#include <vector>

#include "engine/network.hpp"
#include "engine/snap/place.hpp"

namespace tideway {

/// Lower bounds on travel times in some of the slots, from the triangle inequality with landmarks
/// at the rim of the map (Goldberg and Harrelson). They steer a search towards its goal.
class LowerBounds {
 public:
  static constexpr std::size_t landmark_count = 8;

  /// The seconds from each landmark, negated, then those to each. Along any arc, none of them falls
  /// by more than the arc's time.
  struct alignas(64) Marks {
    std::array<float, 2 * landmark_count> of;
  };

  LowerBounds(const Network& network, std::bitset<slot_count> slots);

  bool holds_in(Slot slot) const { return slots_[slot.index()]; }

  Marks goal_for(const Place& place, const SearchGraph& search) const;

  /// From entering the state to entering an edge of the goal.
  Seconds between(StateId state, const Marks& goal) const {
    float bound = 0;
    for (std::size_t k = 0; k < goal.of.size(); ++k) {
      bound = std::max(bound, marks_[state].of[k] - goal.of[k]);
    }
    return bound;
  }

 private:
  std::bitset<slot_count> slots_;
  IdVector<StateId, Marks> marks_;
};

/// Bounds for ever fewer and slower slots, since those of the night say little about the rush hour.
/// The first holds in every slot. Making them takes as long as some dozens of routes.
std::vector<LowerBounds> bounds_by_congestion(const Network& network);

}  // namespace tideway
