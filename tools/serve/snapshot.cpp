#include "tools/serve/snapshot.hpp"

namespace tideway::serve {
namespace {

std::shared_ptr<const Network> for_serving(Network network) {
  // A refreshed model may be copied over the file that the old one is mapped from.
  const auto copy = [](auto& array) { array = std::vector(array.begin(), array.end()); };
  copy(network.traffic.edges);
  copy(network.traffic.turns);
  copy(network.traffic.curves);
  copy(network.traffic.triples);
  // Clients learn the model's name, but not where the server keeps it.
  network.traffic.name = Path(network.traffic.name).filename();
  return std::make_shared<const Network>(std::move(network));
}

}  // namespace

Snapshot::Snapshot(Network network, SnapRules snapping)
    : network_(for_serving(std::move(network))),
      snapping_(snapping),
      match_costs_(std::make_shared<const MatchCosts>(network_->graph, Observations())),
      bounds_(bounds_by_congestion(*network_)) {}

Snapshot::Snapshot(Network network, const Snapshot& earlier)
    : network_(for_serving(std::move(network))),
      snapping_(earlier.snapping_),
      match_costs_(earlier.match_costs_),
      bounds_(bounds_by_congestion(*network_)) {}

std::optional<Trip> Snapshot::route(const Place& from, const Place& to, Instant departure) const {
  std::unique_ptr<Router> router;
  if (const std::lock_guard lock(mutex_); !idle_routers_.empty()) {
    router = std::move(idle_routers_.back());
    idle_routers_.pop_back();
  }
  if (!router) router = std::make_unique<Router>(*network_);
  std::optional<Trip> trip = router->route(from, to, departure, bounds_);
  const std::lock_guard lock(mutex_);
  idle_routers_.push_back(std::move(router));
  return trip;
}

}  // namespace tideway::serve
