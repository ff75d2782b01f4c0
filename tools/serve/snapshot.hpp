#pragma once

#include <memory>
#include <mutex>
#include <vector>

#include "engine/search/router.hpp"
#include "engine/snap/snap.hpp"
#include "traffic/match/match_costs.hpp"

namespace tideway::serve {

/// The roads and their traffic as one request sees them from start to end, whatever is reloaded.
class Snapshot {
 public:
  Snapshot(Network network, SnapRules snapping);
  /// For the same map as `earlier`, with which it shares what depends on the map alone.
  Snapshot(Network network, const Snapshot& earlier);

  const std::shared_ptr<const Network>& network() const { return network_; }
  const SnapRules& snapping() const { return snapping_; }
  const MatchCosts& match_costs() const { return *match_costs_; }

  std::optional<Trip> route(const Place& from, const Place& to, Instant departure) const;

 private:
  std::shared_ptr<const Network> network_;
  SnapRules snapping_;
  std::shared_ptr<const MatchCosts> match_costs_;
  std::vector<LowerBounds> bounds_;
  /// Lent to one request at a time, so that there are only as many as are ever busy together.
  mutable std::vector<std::unique_ptr<Router>> idle_routers_;
  mutable std::mutex mutex_;
};

}  // namespace tideway::serve
