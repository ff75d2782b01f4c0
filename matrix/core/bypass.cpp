#include <algorithm>

#include <boost/container/small_vector.hpp>

#include "matrix/core/cell.hpp"

namespace tideway::core {
namespace {

using Hops = boost::container::small_vector<HopId, 4>;

class Bypasser {
 public:
  Bypasser(Cell& cell, IdVector<HopId, std::uint8_t>& in_use, Tolerance tolerance)
      : hops_(cell.hops),
        in_use_(in_use),
        tolerance_(tolerance),
        into_(cell.node_count()),
        out_of_(cell.node_count()) {
    for (const HopId hop : hops_.ids()) {
      if (in_use_[hop] != 0) link(hop);
    }
  }

  /// Does nothing unless the hops would fall in number by at least `saving`.
  void try_to_bypass(NodeId node, std::size_t saving) {
    const Hops into = into_[node];
    const Hops out_of = out_of_[node];
    if (into.size() * out_of.size() + saving > into.size() + out_of.size()) return;
    const std::size_t count_before = hops_.size();
    for (const HopId first : into) {
      for (const HopId second : out_of) {
        const bool is_loop = hops_[first].tail == hops_[second].head;
        if (!is_loop && !hops_.join(hops_, first, second, tolerance_)) {
          return hops_.truncate(count_before);
        }
      }
    }
    for (const HopId hop : into) unlink(hop);
    for (const HopId hop : out_of) unlink(hop);
    in_use_.resize(hops_.size(), 1);
    for (const HopId hop : IdRange(HopId(count_before), HopId(hops_.size()))) link(hop);
  }

 private:
  void link(HopId hop) {
    out_of_[hops_[hop].tail].push_back(hop);
    into_[hops_[hop].head].push_back(hop);
  }

  void unlink(HopId hop) {
    for (Hops* list : {&out_of_[hops_[hop].tail], &into_[hops_[hop].head]}) {
      list->erase(std::find(list->begin(), list->end(), hop));
    }
    in_use_[hop] = 0;
  }

  HopList& hops_;
  IdVector<HopId, std::uint8_t>& in_use_;
  Tolerance tolerance_;
  IdVector<NodeId, Hops> into_;
  IdVector<NodeId, Hops> out_of_;
};

}  // namespace

void bypass_nodes(Cell& cell, IdVector<HopId, std::uint8_t>& in_use, Tolerance hop_tolerance) {
  Bypasser bypasser(cell, in_use, hop_tolerance);
  // The sure gains go first, since every join uses up some of a hop's tolerance.
  for (const std::size_t saving : {1, 0}) {
    for (const NodeId node : cell.is_entrance.ids()) {
      if (!cell.is_entrance[node] && !cell.is_exit[node]) bypasser.try_to_bypass(node, saving);
    }
  }
}

}  // namespace tideway::core
