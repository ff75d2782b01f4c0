#include "matrix/sweep/sweep.hpp"

#include <algorithm>

namespace tideway::core {

Sweep::Sweep(const CoreGraph& core)
    : core_(&core),
      mean_times_(core.node_count()),
      rank_of_(core.node_count()),
      labels_(core.node_count()),
      pending_(core.node_count() / 64 + 1) {}

void Sweep::choose_origin(NodeId origin) {
  std::ranges::fill(rank_of_, Rank());
  nodes_.clear();
  mean_times_.clear();
  mean_times_.improve(origin, 0);
  while (const auto node = mean_times_.settle_before()) {
    rank_of_[*node] = nodes_.add(*node);
    for (const HopId hop : core_->hops_from(*node)) {
      mean_times_.improve(core_->heads[hop], mean_times_[*node] + core_->mean_seconds[hop]);
    }
  }

  first_hop_.assign(1, 0);
  hops_.clear();
  for (const NodeId node : nodes_) {
    for (const HopId hop : core_->hops_from(node)) {
      hops_.push_back({rank_of_[core_->heads[hop]], hop, core_->lengths[hop]});
    }
    first_hop_.push_back(static_cast<std::uint32_t>(hops_.size()));
  }
}

void Sweep::run(const Lanes& departures, const IdVector<HopId, float>& seconds,
                std::span<const Change> changes) {
  for (const Rank rank : nodes_.ids()) labels_[rank].arrival.fill(unreached);
  labels_.front() = {departures, {}};
  pending_.front() = 1;
  relax_pending({first_hop_.data(), hops_.data(), labels_.data(), pending_}, seconds, changes);
}

}  // namespace tideway::core
