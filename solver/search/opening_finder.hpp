#pragma once

#include <cstddef>

#include "engine/base/random.hpp"
#include "solver/route/splice.hpp"
#include "solver/search/opening.hpp"
#include "solver/search/proximity.hpp"
#include "solver/search/shortlist.hpp"

namespace tideway::planning {

/// Collects the most promising openings for one order, route by route, in constant time for each.
class OpeningFinder {
 public:
  struct Manner {
    /// The chance of passing over an opening, which varies a greedy choice.
    double blink_rate = 0;
    /// Whether to keep every opening that is not certain to fail, however unlikely.
    bool is_exhaustive = false;
  };

  OpeningFinder(const Proximity& proximity, Random& random)
      : proximity_(&proximity), random_(&random) {}

  void restart(const Model& model, OrderId order, std::size_t room, Manner manner);

  /// `rebate` is taken off the estimates of this route.
  void search(const Route& route, double rebate = 0);

  const Shortlist<Opening>& found() const { return found_; }

 private:
  class Detours;

  void search_for_job(const Route& route);
  void search_with_reload(const Route& route);
  void search_for_shipment(const Route& route);
  void search_for_delivery(const Route& route, Splice splice, std::size_t pickup_leg,
                           const Detours& detours, double pickup_bound);
  bool follow_released_trip(const Route& route, std::size_t leg, Splice& splice) const;
  void offer(const Splice& splice, Opening opening);

  const Proximity* proximity_;
  Random* random_;
  OrderId order_id_;
  const Order* order_ = nullptr;
  Manner manner_;
  double rebate_ = 0;
  Shortlist<Opening> found_;
};

}  // namespace tideway::planning
