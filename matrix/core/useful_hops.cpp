#include <algorithm>
#include <array>
#include <bit>
#include <queue>
#include <utility>

#include "engine/base/grouping.hpp"
#include "engine/search/time_labels.hpp"
#include "matrix/core/cell.hpp"

// Highway compiles the rest of this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "matrix/core/useful_hops.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace tideway::core::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

/// A bit for each of the periods that are searched together.
using PeriodMask = std::uint32_t;
constexpr PeriodMask all_periods = (PeriodMask{1} << period_lanes) - 1;

/// In which periods the fastest way to a node is needed. A trip that meets a period's end finishes
/// by that of the new period, but may have begun by that of the period before.
struct Need {
  PeriodMask to_finish = 0;
  PeriodMask to_begin = 0;

  bool any() const { return (to_finish | to_begin) != 0; }
  Need within(PeriodMask periods) const { return {to_finish & periods, to_begin & periods}; }
  bool operator==(const Need&) const = default;
};

struct alignas(64) Times {
  std::array<float, period_lanes> of;
};

/// Searches a cell in several periods at once.
class CellSearch {
 public:
  explicit CellSearch(const Cell& cell)
      : cell_(cell),
        out_of_(adjacency(&Hop::tail, &Hop::head)),
        into_(adjacency(&Hop::head, &Hop::tail)),
        times_(cell.node_count()),
        queue_(cell.node_count()),
        needed_(cell.node_count()),
        is_pending_(cell.node_count()) {
    for (const NodeId node : cell.is_exit.ids()) {
      if (cell.is_exit[node]) exits_.push_back(node);
    }
  }

  /// Label-correcting: a node is queued again whenever it gets nearer in any period.
  void spread_from(NodeId entrance, std::size_t first_period) {
    first_period_ = first_period;
    Times unreached{};
    unreached.of.fill(TimeLabels<NodeId, float>::unreached);
    std::ranges::fill(times_, unreached);
    times_[entrance].of.fill(0);
    queue_.clear();
    queue_.improve(entrance, 0);
    while (const auto node = queue_.settle_before()) {
      queue_.forget(*node);
      for (const auto& [head, hop] : out_of_[*node]) {
        if (relax(*node, hop, head)) queue_.improve(head, times_[head].of[period_lanes / 2]);
      }
    }
  }

  /// Follows the fastest ways back from the exits.
  void mark_ways(IdVector<HopId, std::uint8_t>& useful) {
    std::ranges::fill(needed_, Need());
    for (const NodeId exit : exits_) {
      if (times_[exit].of[0] < TimeLabels<NodeId, float>::unreached) need(exit, {all_periods});
    }
    while (!pending_.empty()) {
      const NodeId node = pending_.front();
      pending_.pop();
      is_pending_[node] = 0;
      const Need periods = needed_[node];
      for (const auto& [tail, hop] : into_[node]) {
        const Need fastest = periods.within(periods_when_fastest(tail, hop, node));
        if (!fastest.any()) continue;
        useful[hop] = 1;
        need(tail, fastest);
      }
    }
  }

 private:
  using Neighbour = std::pair<NodeId, HopId>;
  using Adjacency = Groups<NodeId, HopId, Neighbour>;

  Adjacency adjacency(NodeId Hop::*near, NodeId Hop::*far) const {
    return group_by<NodeId, HopId, Neighbour>(cell_.node_count(), [&](auto&& add) {
      for (const HopId hop : cell_.hops.ids())
        add(cell_.hops[hop].*near, {cell_.hops[hop].*far, hop});
    });
  }

  auto time_via(NodeId tail, HopId hop, std::size_t lane) const {
    return hn::Add(hn::Load(tag, &times_[tail].of[lane]),
                   hn::LoadU(tag, &cell_.hops.seconds(hop)[first_period_ + lane]));
  }

  bool relax(NodeId tail, HopId hop, NodeId head) {
    bool is_nearer = false;
    for (std::size_t lane = 0; lane < period_lanes; lane += hn::Lanes(tag)) {
      const auto time = time_via(tail, hop, lane);
      const auto known = hn::Load(tag, &times_[head].of[lane]);
      is_nearer |= !hn::AllFalse(tag, hn::Lt(time, known));
      hn::Store(hn::Min(time, known), tag, &times_[head].of[lane]);
    }
    return is_nearer;
  }

  PeriodMask periods_when_fastest(NodeId tail, HopId hop, NodeId head) const {
    PeriodMask periods = 0;
    for (std::size_t lane = 0; lane < period_lanes; lane += hn::Lanes(tag)) {
      std::array<std::uint8_t, 8> bits{};
      hn::StoreMaskBits(tag,
                        hn::Eq(time_via(tail, hop, lane), hn::Load(tag, &times_[head].of[lane])),
                        bits.data());
      periods |= static_cast<PeriodMask>(std::bit_cast<std::uint64_t>(bits)) << lane;
    }
    return periods;
  }

  void need(NodeId node, Need periods) {
    Need& known = needed_[node];
    const PeriodMask to_finish = known.to_finish | periods.to_finish;
    const Need grown{to_finish, known.to_begin | periods.to_begin | to_finish | to_finish >> 1U};
    if (std::exchange(known, grown) != grown && std::exchange(is_pending_[node], 1) == 0) {
      pending_.push(node);
    }
  }

  static constexpr hn::CappedTag<float, period_lanes> tag{};
  const Cell& cell_;
  Adjacency out_of_;
  Adjacency into_;
  std::vector<NodeId> exits_;
  std::size_t first_period_ = 0;
  IdVector<NodeId, Times> times_;
  TimeLabels<NodeId, float> queue_;
  IdVector<NodeId, Need> needed_;
  std::queue<NodeId> pending_;
  IdVector<NodeId, std::uint8_t> is_pending_;
};

void mark_useful_hops(const Cell& cell, IdVector<HopId, std::uint8_t>& useful) {
  CellSearch search(cell);
  for (const NodeId entrance : cell.is_entrance.ids()) {
    if (!cell.is_entrance[entrance]) continue;
    for (std::size_t first = 0; first + 1 < cell.hops.stride(); first += period_lanes - 1) {
      search.spread_from(entrance, first);
      search.mark_ways(useful);
    }
  }
}

}  // namespace
}  // namespace tideway::core::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tideway::core {

HWY_EXPORT(mark_useful_hops);

IdVector<HopId, std::uint8_t> find_useful_hops(const Cell& cell) {
  IdVector<HopId, std::uint8_t> useful(cell.hops.size(), 0);
  HWY_DYNAMIC_DISPATCH(mark_useful_hops)(cell, useful);
  return useful;
}

}  // namespace tideway::core
#endif
