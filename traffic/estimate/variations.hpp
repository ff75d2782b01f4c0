#pragma once

#include <optional>
#include <span>

#include "traffic/estimate/background.hpp"
#include "traffic/estimate/sample.hpp"

namespace tideway {

/// Estimates variations: the standard deviation of a link's passages, as a share of their mean. An
/// edge has one level, which follows the city's pattern through the hours. Where its passages
/// plainly differ from that in some hour, it keeps that hour's own.
class Variations {
 public:
  struct OfEdge {
    /// The level, rounded so that edges can share curves.
    int grade = 0;
    /// Factors for the hours, if any is not 1.
    std::optional<Week> own_hours;
  };

  /// The samples are sorted by edge.
  Variations(const Background& background, std::span<const Sample> samples);

  /// `expected` are the edge's times as multiples of free flow.
  OfEdge of_edge(std::span<const Sample> samples, const Week& expected) const;
  Week week_of(const OfEdge& edge) const;

 private:
  SlotGroups hours_ = SlotGroups::like_hours();
  /// Factors on every edge's level.
  Week pattern_{};
};

}  // namespace tideway
