#include "matrix/sweep/sweep.hpp"

#include <algorithm>

namespace tideway::core {
namespace {

/// With none, the worst error under traffic that jumps on every road is four times as large.
constexpr float leeway = 1;

/// Sweeps divide by a hop's seconds.
constexpr float least_seconds = 1e-6F;

}  // namespace

Sweep::Sweep(const CoreGraph& core)
    : core_(&core),
      marker_(WayMarker::of(core.whole, leeway)),
      mean_times_(core.node_count()),
      rank_of_(core.node_count()),
      pending_(core.node_count() / 64 + 1) {}

void Sweep::rank_nodes(NodeId origin) {
  std::ranges::fill(rank_of_, Rank());
  std::ranges::fill(mean_times_, unreached);
  nodes_.clear();
  mean_times_[origin] = 0;
  queue_.push(origin, 0);
  queue_.drain([&](NodeId node) {
    if (rank_of_[node].valid()) return;
    rank_of_[node] = nodes_.add(node);
    for (const HopId hop : core_->hops_from(node)) {
      if (is_useful_[hop] == 0) continue;
      const NodeId head = core_->whole.hops[hop].head;
      const float time = mean_times_[node] + core_->mean_seconds[hop];
      if (time >= mean_times_[head]) continue;
      mean_times_[head] = time;
      queue_.push(head, time);
    }
  });
}

void Sweep::list_hops() {
  first_hop_.assign(1, 0);
  hops_.clear();
  core_hops_.clear();
  IdVector<Rank, float> floors(nodes_.size(), unreached);
  for (const NodeId node : nodes_) {
    for (const HopId id : core_->hops_from(node)) {
      if (is_useful_[id] == 0) continue;
      const Hop& hop = core_->whole.hops[id];
      const Rank head = rank_of_[hop.head];
      hops_.push_back({rank_of_[node], head, hop.length, floors[head]});
      core_hops_.push_back(id);
      floors[head] = -unreached;
    }
    first_hop_.push_back(static_cast<std::uint32_t>(hops_.size()));
  }
}

void Sweep::gather_seconds() {
  const HopList& all = core_->whole.hops;
  seconds_.resize(all.periods() * hops_.size());
  for (std::size_t k = 0; k < hops_.size(); ++k) {
    const std::span<const float> own = all.seconds(core_hops_[k]);
    for (std::size_t period = 0; period < all.periods(); ++period) {
      seconds_[period * hops_.size() + k] = std::max(own[period], least_seconds);
    }
  }
}

void Sweep::choose_origin(NodeId origin) {
  is_useful_.assign(core_->whole.hops.size(), 0);
  marker_->mark_from(origin, is_useful_);
  rank_nodes(origin);
  list_hops();
  gather_seconds();
  labels_.resize(std::max(labels_.size(), nodes_.size()));
}

void Sweep::run(const Lanes& departures, std::size_t period, std::span<const float> ends) {
  const auto seconds_in = [&](std::size_t k) { return seconds_.data() + k * hops_.size(); };
  std::vector<Change> changes;
  for (const float end : ends) changes.push_back({end, seconds_in(period + changes.size() + 1)});
  labels_.front() = {departures, {}};
  relax_in_order({first_hop_.data(), hops_, labels_.data(), pending_.data()}, seconds_in(period),
                 changes);
}

}  // namespace tideway::core
