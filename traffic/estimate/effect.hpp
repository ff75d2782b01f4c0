#pragma once

#include <span>
#include <vector>

#include "traffic/estimate/edge_groups.hpp"
#include "traffic/estimate/sample.hpp"

namespace tideway {

/// How much driving is imagined to have gone exactly as the other effects expect. The more alike
/// the groups are believed to be, the more.
struct Prior {
  Seconds seconds = 0;
  double passages = 0;
};

/// One reason to be slow: a factor on the time for each group of edges in each group of slots.
/// A factor without samples stays at 1, and moves away from it as they outweigh the prior.
class Effect {
 public:
  Effect(EdgeGroups edges, SlotGroups slots, Prior prior);

  std::size_t group_count() const { return edges_.count; }
  std::uint32_t group_of(EdgeId edge) const { return edges_.group_of[edge]; }
  float factor(std::size_t group, Slot slot) const { return factors_[cell(group, slot)]; }

  /// Whether the group's factor is 1 in every slot.
  bool is_neutral(std::size_t group) const;

  /// One step of backfitting. `expected` has each sample's mean under all effects, and is updated.
  void refit(std::span<const Sample> samples, std::span<float> expected);

 private:
  std::size_t cell(std::size_t group, Slot slot) const {
    return group * slot_group_count_ + slots_[slot];
  }

  EdgeGroups edges_;
  SlotGroups slots_;
  std::size_t slot_group_count_;
  Prior prior_;
  std::vector<float> factors_;
};

}  // namespace tideway
