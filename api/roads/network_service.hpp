#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "api/roads/open_network.hpp"
#include "engine/search/trip.hpp"
#include "engine/snap/snap.hpp"
#include "traffic/match/fix_accuracy.hpp"
#include "traffic/match/piece.hpp"
#include "traffic/trace/fix.hpp"

namespace tideway {

/// An open network, with the searches on it and all that they prepare. Threads may share it.
class NetworkService {
 public:
  /// Only a network that is kept open gets landmarks, which speed up its routes.
  enum class Lifetime : std::uint8_t { one_request, kept_open };

  NetworkService(Network network, SnapRules snapping, Lifetime lifetime);
  /// For the map of `earlier` under other traffic or closures. What depends on the map is shared.
  NetworkService(Network network, const NetworkService& earlier);
  ~NetworkService();

  const std::shared_ptr<const Network>& network() const { return network_; }
  const SnapRules& snapping() const { return snapping_; }

  /// Makes now what some route and the first match would otherwise wait for.
  void prepare() const;

  /// True once the network has been prepared, or has been asked for enough routes to repay them.
  bool uses_landmarks() const;

  /// The trip that arrives first, or nothing if no legal way leads there.
  std::optional<Trip> route(const Place& from, const Place& to, Instant departure) const;

  /// Up to `count` other sensible trips between the ends of that one, the quickest first.
  std::vector<Trip> alternatives(const Trip& fastest, const Place& from, const Place& to,
                                 std::size_t count) const;

  std::optional<Instant> latest_departure(const Place& from, const Place& to,
                                          Instant deadline) const;

  /// Cleans the fixes of one vehicle, which are in the order of time, and finds the roads it drove.
  /// `accuracies` is empty, or has one for each fix.
  std::vector<Piece> match(const std::vector<Fix>& fixes, const Monitor& monitor,
                           std::span<const FixAccuracy> accuracies = {}) const;

 private:
  struct ForMap;
  struct ForTraffic;

  std::shared_ptr<const Network> network_;
  SnapRules snapping_;
  Lifetime lifetime_;
  std::shared_ptr<ForMap> for_map_;
  std::unique_ptr<ForTraffic> for_traffic_;
};

/// The network that a request is about: one that the front keeps open, or else one to open now.
struct NetworkChoice {
  NetworkSource source;
  SnapRules snapping;
  std::shared_ptr<const NetworkService> kept;

  bool empty() const { return !kept && source.map.path.empty(); }
  const SnapRules& rules() const { return kept ? kept->snapping() : snapping; }

  /// The choice must not be empty.
  std::shared_ptr<const NetworkService> open(const Monitor& monitor) const;

  /// The same, with a warning if trips depend on a time zone that was only guessed.
  std::shared_ptr<const NetworkService> open_for_trips(const Monitor& monitor) const;
};

/// For many requests to come. A guessed time zone is warned of now, and not again for each of them.
std::shared_ptr<const NetworkService> keep_open(const NetworkSource& source, SnapRules snapping,
                                                const Monitor& monitor);

}  // namespace tideway
