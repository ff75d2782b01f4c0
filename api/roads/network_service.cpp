#include "api/roads/network_service.hpp"

#include <algorithm>
#include <atomic>
#include <cassert>
#include <mutex>
#include <utility>

#include <tbb/task_arena.h>

#include "api/arguments.hpp"
#include "engine/search/alternatives.hpp"
#include "engine/search/latest_departure.hpp"
#include "engine/search/router.hpp"
#include "traffic/match/match_costs.hpp"
#include "traffic/match/matcher.hpp"
#include "traffic/trace/cleaning.hpp"

namespace tideway {

/// Making landmarks takes about as long as this many routes without them, on the map of Porto. So a
/// caller that waits for as many spends at most about twice what it had to.
constexpr std::size_t routes_before_landmarks = 100;

/// A value that is made by whichever thread first needs it.
template <typename Value>
class MadeOnce {
 public:
  const Value& get(const auto& make) {
    // Without isolation, a thread that waits within `make` could take up a task that asks again.
    std::call_once(is_made_,
                   [&] { tbb::this_task_arena::isolate([&] { value_.emplace(make()); }); });
    return *value_;
  }

 private:
  std::once_flag is_made_;
  std::optional<Value> value_;
};

struct NetworkService::ForMap {
  const MatchCosts& match_costs(const RoadGraph& graph) {
    return costs.get([&] { return MatchCosts(graph, Observations()); });
  }

  MadeOnce<MatchCosts> costs;
};

struct NetworkService::ForTraffic {
  const std::vector<LowerBounds>& landmarks(const Network& network) {
    return bounds.get([&] { return bounds_by_congestion(network); });
  }

  MadeOnce<std::vector<LowerBounds>> bounds;
  std::atomic<std::size_t> routes_asked = 0;
  MadeOnce<BackwardSearch> backward_search;
  /// Lent to one route at a time, so that there are only as many as are ever busy together.
  std::vector<std::unique_ptr<Router>> idle_routers;
  std::mutex mutex;
};

NetworkService::NetworkService(Network network, SnapRules snapping, Lifetime lifetime)
    : network_(std::make_shared<const Network>(std::move(network))),
      snapping_(snapping),
      lifetime_(lifetime),
      for_map_(std::make_shared<ForMap>()),
      for_traffic_(std::make_unique<ForTraffic>()) {}

NetworkService::NetworkService(Network network, const NetworkService& earlier)
    : NetworkService(std::move(network), earlier.snapping_, earlier.lifetime_) {
  assert(network_->graph.identity == earlier.network_->graph.identity);
  for_map_ = earlier.for_map_;
}

NetworkService::~NetworkService() = default;

void NetworkService::prepare() const {
  assert(lifetime_ == Lifetime::kept_open);
  for_map_->match_costs(network_->graph);
  for_traffic_->landmarks(*network_);
  for_traffic_->routes_asked += routes_before_landmarks;
}

bool NetworkService::uses_landmarks() const {
  return lifetime_ == Lifetime::kept_open && for_traffic_->routes_asked >= routes_before_landmarks;
}

std::optional<Trip> NetworkService::route(const Place& from, const Place& to,
                                          Instant departure) const {
  assert(!from.anchors.empty() && !to.anchors.empty());
  auto& idle = for_traffic_->idle_routers;
  std::unique_ptr<Router> router;
  if (const std::lock_guard lock(for_traffic_->mutex); !idle.empty()) {
    router = std::move(idle.back());
    idle.pop_back();
  }
  if (!router) router = std::make_unique<Router>(*network_);
  std::optional<Trip> trip =
      uses_landmarks() ? router->route(from, to, departure, for_traffic_->landmarks(*network_))
                       : router->route(from, to, departure);
  ++for_traffic_->routes_asked;
  const std::lock_guard lock(for_traffic_->mutex);
  idle.push_back(std::move(router));
  return trip;
}

std::vector<Trip> NetworkService::alternatives(const Trip& fastest, const Place& from,
                                               const Place& to, std::size_t count) const {
  return alternatives_to(fastest, from, to, count, *network_,
                         uses_landmarks() ? &for_traffic_->landmarks(*network_).front() : nullptr);
}

std::optional<Instant> NetworkService::latest_departure(const Place& from, const Place& to,
                                                        Instant deadline) const {
  return for_traffic_->backward_search.get([&] { return BackwardSearch(*network_); })
      .latest_departure(from, to, deadline);
}

std::vector<Piece> NetworkService::match(const std::vector<Fix>& fixes, const Monitor& monitor,
                                         std::span<const FixAccuracy> accuracies) const {
  assert(std::ranges::is_sorted(fixes, {}, &Fix::time));
  assert(accuracies.empty() || accuracies.size() == fixes.size());
  Matcher matcher(network_->graph, network_->index, for_map_->match_costs(network_->graph));
  FixTally tally;
  std::vector<Piece> pieces;
  for (const Drive& drive : clean(fixes, tally)) {
    monitor.throw_if_cancelled();
    std::vector<FixAccuracy> of_waypoints(accuracies.empty() ? 0 : drive.size());
    for (std::size_t k = 0; k < of_waypoints.size(); ++k) {
      const auto fix = std::ranges::lower_bound(fixes, drive[k].arrival, {}, &Fix::time);
      of_waypoints[k] = accuracies[static_cast<std::size_t>(fix - fixes.begin())];
    }
    for (Piece& piece : matcher.match(drive, of_waypoints)) {
      if (piece.sightings.size() > 1) pieces.push_back(std::move(piece));
    }
  }
  return pieces;
}

std::shared_ptr<const NetworkService> NetworkChoice::open(const Monitor& monitor) const {
  assert(!empty());
  if (kept) return kept;
  return std::make_shared<const NetworkService>(open_network(source, monitor), snapping,
                                                NetworkService::Lifetime::one_request);
}

std::shared_ptr<const NetworkService> NetworkChoice::open_for_trips(const Monitor& monitor) const {
  std::shared_ptr<const NetworkService> service = open(monitor);
  warn_if_zone_is_guessed(*service->network(), monitor);
  return service;
}

std::shared_ptr<const NetworkService> keep_open(const NetworkSource& source, SnapRules snapping,
                                                const Monitor& monitor) {
  snap_radius_range.require("⟦snap_radius⟧", snapping.radius);
  Network network = open_network(source, monitor);
  warn_if_zone_is_guessed(network, monitor);
  network.graph.facts.zone_is_guessed = false;
  return std::make_shared<const NetworkService>(std::move(network), snapping,
                                                NetworkService::Lifetime::kept_open);
}

}  // namespace tideway
