#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "engine/graph/manoeuvres.hpp"

namespace tideway {

/// The strong components of the passages under a growing set of manoeuvres.
class Partition {
 public:
  /// The indices of the passages that manoeuvres lead from and to.
  using Arcs = std::vector<std::pair<std::uint32_t, std::uint32_t>>;

  /// Each passage on its own.
  explicit Partition(std::size_t passage_count = 0);

  /// Joins the components that lie on a cycle of these arcs. They must include the earlier
  /// ones that still run between two components.
  void merge(Arcs arcs);

  std::size_t count() const { return size_.size(); }
  std::uint32_t label(PassageId passage) const { return label_[passage]; }
  std::uint32_t size_around(PassageId passage) const { return size_[label_[passage]]; }
  bool joins(PassageId a, PassageId b) const { return label_[a] == label_[b]; }

  /// By label. A passage that lies on no cycle belongs to no component.
  std::vector<ComponentId> rank_by_size() const;

 private:
  IdVector<PassageId, std::uint32_t> label_;
  std::vector<std::uint32_t> size_;
};

}  // namespace tideway
