#pragma once

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <memory>
#include <span>
#include <vector>

#include "solver/route/model.hpp"

namespace tideway::planning {

/// Of a vehicle that serves one stop straight after the other.
inline Seconds least_wait(const Stop& from, const Stop& to, Seconds driving) {
  return std::max(0.0,
                  to.windows.hull().start - from.windows.hull().end - from.work.service - driving);
}

/// What is near what: a bound for any leg, and each stop's neighbours. How it keeps them is its own
/// affair, so no caller can tell a full table from a sparse one. Shared by all threads.
class Proximity {
 public:
  /// Lower bounds for the legs between two places, in either direction and at any time.
  struct LegBound {
    float duration;
    /// The cost where there is a cost matrix, else the distance.
    float length;
  };

  /// Answers for the legs at one place, more quickly than asking for each pair. As bounds are
  /// symmetric, it serves both legs of every detour to that place.
  class BoundsAt {
   public:
    BoundsAt() = default;

    /// The place may be a route's open end.
    LegBound to(PlaceId place) const { return row_[place.index()]; }

   private:
    friend class Proximity;
    explicit BoundsAt(const LegBound* row) : row_(row) {}

    const LegBound* row_ = nullptr;
  };

  explicit Proximity(const Model& model);
  /// For other stops on the same matrices. It shares the other's bounds.
  Proximity(const Model& model, const Proximity& other) : Proximity(model, other.tables_) {}

  /// On one vehicle's legs, at a pace of 1.
  BoundsAt bounds_at(const VehicleEvaluator& evaluator, PlaceId place) const {
    return bounds_at(*tables_[evaluator.vehicle->profile], place);
  }

  /// How far apart two places are, for a heuristic that has no vehicle in mind: the least time
  /// between them on the first vehicle's legs.
  float time_between(PlaceId a, PlaceId b) const {
    return bounds_at(*tables_[first_profile_], a).to(b).duration;
  }

  /// The stop itself, then the stops nearest to it.
  std::span<const StopId> neighbours(StopId stop) const {
    return {neighbours_.data() + stop.index() * width_, width_};
  }

  /// The same, where stops also lie apart by the wait between their windows.
  std::span<const StopId> related(StopId stop) const {
    return {related_.data() + stop.index() * width_, width_};
  }

  /// All stops, in an order that keeps near ones together.
  std::span<const StopId> spatial_order() const { return spatial_order_; }

 private:
  struct Table {
    /// The places, and one more for an open end.
    std::size_t width;
    std::vector<LegBound> cells;
  };

  using Tables = std::vector<std::shared_ptr<const Table>>;

  Proximity(const Model& model, Tables tables);

  static Table table_of(const TravelMatrix& matrix);
  static Tables tables_of(const Model& model);
  static BoundsAt bounds_at(const Table& table, PlaceId place) {
    assert(place.index() < table.width);
    return BoundsAt(table.cells.data() + place.index() * table.width);
  }
  std::vector<StopId> nearest_stops(const Model& model, double weight_of_waiting) const;
  void add_spatial_order(const Model& model, std::span<StopId> stops);

  Tables tables_;
  std::size_t first_profile_;
  std::size_t width_;
  std::vector<StopId> neighbours_;
  std::vector<StopId> related_;
  std::vector<StopId> spatial_order_;
};

}  // namespace tideway::planning
