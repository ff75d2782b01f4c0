#pragma once

#include <cstdint>
#include <vector>

#include "engine/graph/elements.hpp"

namespace tideway::osm {

/// Chooses among the copies of each object of one kind. Overpass repeats nodes without their tags,
/// merged extracts overlap, and history files hold every version.
class CopyChooser {
 public:
  struct Copy {
    OsmId id = 0;
    /// Zero where the file does not say.
    std::uint32_t version = 0;
    /// The count of a way's nodes or a relation's members. For a node, 1 if it has a location.
    std::uint32_t parts = 0;
    bool has_tags = false;
    bool is_deleted = false;
  };

  struct Choice {
    /// For each copy, in the order of the file.
    std::vector<bool> holds;
    /// The objects that have more than one copy, and those that end up deleted.
    std::uint64_t repeated = 0;
    std::uint64_t deleted = 0;
  };

  /// In the order of the file.
  void add(const Copy& copy) { copies_.push_back({copy, copies_.size()}); }

  /// The newest version holds, unless it is a deletion. Among equals it is one with tags, then the
  /// one with the most parts, since an extract may have cut the others short, and then the last.
  Choice choose() &&;

 private:
  struct Placed {
    Copy copy;
    std::size_t position = 0;
  };

  std::vector<Placed> copies_;
};

}  // namespace tideway::osm
