#include "matrix/sweep/sweep.hpp"

#include <algorithm>

namespace tideway::core {
namespace {

/// The ranks need only be roughly in order, so buckets of this width do instead of a heap.
constexpr float bucket_seconds = 4;
constexpr float last_bucket = 1e5;

}  // namespace

Sweep::Sweep(const CoreGraph& core)
    : core_(&core),
      mean_times_(core.node_count()),
      rank_of_(core.node_count()),
      labels_(core.node_count()),
      pending_(core.node_count() / 64 + 1) {}

void Sweep::rank_nodes(NodeId origin) {
  std::ranges::fill(rank_of_, Rank());
  std::ranges::fill(mean_times_, unreached);
  nodes_.clear();
  const auto reach = [&](NodeId node, float time) {
    if (time >= mean_times_[node] || rank_of_[node].valid()) return;
    mean_times_[node] = time;
    const auto bucket = static_cast<std::size_t>(std::min(time / bucket_seconds, last_bucket));
    if (bucket >= buckets_.size()) buckets_.resize(bucket + 1);
    buckets_[bucket].push_back(node);
  };
  reach(origin, 0);
  // By position, because the buckets grow on the way.
  for (std::size_t bucket = 0; bucket != buckets_.size(); buckets_[bucket++].clear()) {
    for (std::size_t k = 0; k != buckets_[bucket].size();) {
      const NodeId node = buckets_[bucket][k++];
      if (rank_of_[node].valid()) continue;
      rank_of_[node] = nodes_.add(node);
      for (const HopId hop : core_->hops_from(node)) {
        reach(core_->heads[hop], mean_times_[node] + core_->mean_seconds[hop]);
      }
    }
  }
}

void Sweep::choose_origin(NodeId origin) {
  rank_nodes(origin);
  first_hop_.assign(1, 0);
  hops_.clear();
  IdVector<Rank, float> floors(nodes_.size(), unreached);
  for (const NodeId node : nodes_) {
    for (const HopId hop : core_->hops_from(node)) {
      const Rank head = rank_of_[core_->heads[hop]];
      hops_.push_back({rank_of_[node], head, hop, core_->lengths[hop], floors[head]});
      floors[head] = -unreached;
    }
    first_hop_.push_back(static_cast<std::uint32_t>(hops_.size()));
  }
}

void Sweep::run(const Lanes& departures, const IdVector<HopId, float>& seconds,
                std::span<const Change> changes) {
  labels_.front() = {departures, {}};
  relax_in_order({first_hop_.data(), hops_, labels_.data(), pending_.data()}, seconds, changes);
}

}  // namespace tideway::core
