#include "osm/read/copies.hpp"

#include <algorithm>
#include <tuple>

namespace tideway::osm {

CopyChooser::Choice CopyChooser::choose() && {
  std::ranges::sort(copies_, {}, [](const Placed& placed) {
    const Copy& copy = placed.copy;
    return std::tuple(copy.id, copy.version, copy.is_deleted, copy.has_tags, copy.parts,
                      placed.position);
  });
  Choice choice{.holds = std::vector<bool>(copies_.size(), false)};
  for (std::size_t k = 0; k < copies_.size(); ++k) {
    const auto& [copy, position] = copies_[k];
    if (k + 1 < copies_.size() && copies_[k + 1].copy.id == copy.id) continue;
    choice.holds[position] = !copy.is_deleted;
    if (copy.is_deleted) {
      ++choice.deleted;
    } else if (k > 0 && copies_[k - 1].copy.id == copy.id) {
      ++choice.repeated;
    }
  }
  copies_ = std::vector<Placed>();
  return choice;
}

}  // namespace tideway::osm
