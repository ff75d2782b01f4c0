#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "base/core/monitor.hpp"
#include "base/geo/coordinate.hpp"
#include "matrix/legs/travel_matrix.hpp"

namespace tideway {
struct Network;
}  // namespace tideway

namespace tideway::planning {

/// One leg, driven exactly.
struct Journey {
  Seconds duration = 0;
  Metres distance = 0;
  /// On a map, the line that is driven; on a benchmark's graph, its vertices.
  std::vector<Coordinate> geometry;
  std::vector<std::uint32_t> vertices;
  /// On a map: what the leg's own roads and hour multiply a typical leg's variance by.
  std::optional<double> variance_factor;
  /// Of the leg's own noise, without the driver's pace. `Instance::journey` sets it.
  Seconds deviation = 0;
};

/// For each place, when a vehicle may leave it; nothing if none ever does.
using Departures = IdVector<PlaceId, std::optional<TimeRange>>;

/// A network between a problem's places. Its matrix is for the search, its journeys are the truth.
class Roads {
 public:
  virtual ~Roads() = default;

  /// Lasts `never` if there is no way. May be called from several threads.
  virtual Journey journey(PlaceId from, PlaceId to, Seconds departure) const = 0;

  virtual TravelMatrix matrix(const Departures& departures, const Monitor& monitor) const = 0;

  /// Along given vertices, where the roads have any. Lasts `never` if they do not join the places.
  virtual Journey journey_along(const std::vector<std::uint32_t>& /*vertices*/, PlaceId /*from*/,
                                PlaceId /*to*/, Seconds /*departure*/) const {
    return {never};
  }

  /// Why a place is not on the roads; empty if it is.
  virtual std::string fault_at(PlaceId /*place*/) const { return {}; }

  /// The name of the model that the speeds come from; empty if they are the problem's own.
  virtual std::string traffic() const { return {}; }

  /// Null unless the roads are those of a map.
  virtual const Network* network() const { return nullptr; }
};

}  // namespace tideway::planning
