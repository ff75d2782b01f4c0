#include "solver/search/opening_finder.hpp"

#include <algorithm>

namespace tideway::planning {

/// Cheap bounds on the detours from one route to one stop, which spare most of the splices.
class OpeningFinder::Detours {
 public:
  Detours(const Proximity& proximity, const Route& route, StopId id, bool trusts_bounds)
      : calls_(route.calls().data()), legs_(route.calls().size() - 1) {
    const Driver& driver = route.driver();
    const Rates& rates = driver.rates;
    const Stop& stop = route.model().stop(id);
    gaps_ = proximity.gaps_from(driver, stop.place);
    pace_ = trusts_bounds ? driver.pace : 0;
    per_second_ = driver.pace * (rates.per_driving_second + rates.per_duty_second);
    per_length_ = driver.matrix->has_tolls() ? rates.per_money : rates.per_metre;
    // A part that joins another takes no time and has no window of its own.
    if (!driver.uses(Feature::parts) || !route.model().order(stop.order).first_part.valid()) {
      window_ = stop.windows.hull();
      service_ = stop.work_for(driver.vehicle->type).service;
    }
    base_ = (rates.per_working_second + rates.per_duty_second) * service_;
    if (driver.minds_duty) base_ -= rates.per_duty_second * route.milestone(legs_).head.waiting();
  }

  /// The legs that the stop's window leaves in question begin here.
  std::size_t first_leg() const {
    const Seconds done = window_.start + service_ - rounding_slack;
    std::size_t leg = 0;
    while (leg < legs_ && calls_[leg + 1].latest_leave < done) ++leg;
    return leg;
  }
  bool reaches(std::size_t leg) const {
    return leg < legs_ && calls_[leg].earliest_leave <= window_.end + rounding_slack;
  }

  double least_price(std::size_t leg) const {
    const Proximity::Gap there = gaps_[calls_[leg].place.index()];
    const Proximity::Gap back = gaps_[calls_[leg + 1].place.index()];
    return base_ + per_second_ * (there.duration + back.duration) +
           per_length_ * (there.length + back.length) - calls_[leg + 1].leg_price;
  }

  bool may_be_in_time(std::size_t leg) const {
    const Call& next = calls_[leg + 1];
    const Seconds back = pace_ * gaps_[next.place.index()].duration;
    const Seconds arrival =
        calls_[leg].earliest_leave + pace_ * gaps_[calls_[leg].place.index()].duration;
    // At the same place the next call may lose its setup, and so be made later.
    const Seconds due = back > 0 ? next.latest_arrival : next.latest_leave;
    return arrival <= window_.end + margin &&
           std::max(arrival, window_.start) + service_ + back <= due + margin;
  }

 private:
  /// For the single precision of the gaps.
  static constexpr Seconds margin = 0.01;

  const Call* calls_;
  std::size_t legs_;
  const Proximity::Gap* gaps_;
  double pace_;
  double per_second_;
  double per_length_;
  double base_;
  TimeRange window_{-unlimited, unlimited};
  Seconds service_ = 0;
};

void OpeningFinder::restart(const Model& model, OrderId order, std::size_t room, Manner manner) {
  order_id_ = order;
  order_ = &model.order(order);
  manner_ = manner;
  found_.restart(room);
}

void OpeningFinder::search(const Route& route, double rebate) {
  const Model& model = route.model();
  const Vehicle& vehicle = *route.driver().vehicle;
  if (!model.may_serve(route.driver(), order_id_)) return;
  if (model.uses(Feature::caps) && !model.uses(Feature::reloads) && !model.uses(Feature::parts) &&
      route.stops().size() + order_->tasks() > vehicle.max_tasks) {
    return;
  }
  rebate_ = rebate;
  if (model.uses(Feature::shipments) && order_->is_shipment()) {
    search_for_shipment(route);
    return;
  }
  search_for_job(route);
  if (model.uses(Feature::reloads) && vehicle.reload) search_with_reload(route);
}

void OpeningFinder::search_for_job(const Route& route) {
  const Model& model = route.model();
  const StopId stop = order_->first;
  const auto has_room = [&](std::size_t leg) {
    return route.loads().has_room_for_job(leg, model.delivery(stop), model.pickup(stop));
  };
  const bool load_varies = model.uses(Feature::varying_load);
  if (!load_varies && !has_room(0)) return;

  const Detours detours(*proximity_, route, stop, !manner_.is_exhaustive);
  const double opening_price = (route.empty() ? route.driver().rates.fixed : 0) - rebate_;
  for (std::size_t leg = detours.first_leg(); detours.reaches(leg); ++leg) {
    if (opening_price + detours.least_price(leg) >= found_.cutoff()) continue;
    if (!detours.may_be_in_time(leg) || (load_varies && !has_room(leg))) continue;
    Splice splice(route, leg);
    if (model.uses(Feature::releases) && !follow_released_trip(route, leg, splice)) continue;
    if (splice.visit(stop)) offer(splice, {0, route.vehicle(), leg, leg});
  }
}

/// Where the order's release delays its trip, drives the splice anew from the trip's start.
bool OpeningFinder::follow_released_trip(const Route& route, std::size_t leg,
                                         Splice& splice) const {
  const std::size_t start = route.trip_start(leg);
  const Call& depot = route.calls()[start];
  if (order_->release + depot.work <= depot.earliest_leave) return true;
  if (order_->release > depot.latest_arrival + rounding_slack && !manner_.is_exhaustive)
    return false;
  splice = Splice(route, start);
  splice.wait_for(order_->release);
  return std::ranges::all_of(route.calls().subspan(start + 1, leg - start),
                             [&](const Call& call) { return splice.visit(call.stop); });
}

void OpeningFinder::search_with_reload(const Route& route) {
  using Reloading = Opening::Reloading;
  const std::span<const Call> calls = route.calls();
  const Vehicle& vehicle = *route.driver().vehicle;
  const std::size_t trips = 1 + std::ranges::count(route.stops(), reload_stop);
  if (trips >= vehicle.reload->max_trips) return;

  for (std::size_t leg = 0; leg + 1 < calls.size(); ++leg) {
    for (const Reloading reloading : {Reloading::before, Reloading::after}) {
      const bool before = reloading == Reloading::before;
      // No trip may be empty, except the first of a vehicle that is under way.
      if (calls[before ? leg : leg + 1].is_depot() && !(before && leg == 0 && vehicle.on_board)) {
        continue;
      }
      const Opening opening{0, route.vehicle(), leg, leg, reloading};
      if (manner_.is_exhaustive) {
        // A new reload moves releases to another trip, which the route's bounds do not foresee.
        found_.offer({unlimited, route.vehicle(), leg, leg, reloading});
        continue;
      }
      Splice splice(route, leg);
      if (before ? splice.visit(reload_stop, order_->release) && splice.visit(order_->first)
                 : follow_released_trip(route, leg, splice) && splice.visit(order_->first) &&
                       splice.visit(reload_stop)) {
        offer(splice, opening);
      }
    }
  }
}

void OpeningFinder::search_for_shipment(const Route& route) {
  const Detours to_pickup(*proximity_, route, order_->first, !manner_.is_exhaustive);
  const Detours to_delivery(*proximity_, route, order_->last, !manner_.is_exhaustive);
  const double opening_price = (route.empty() ? route.driver().rates.fixed : 0) - rebate_;
  for (std::size_t leg = to_pickup.first_leg(); to_pickup.reaches(leg); ++leg) {
    const double bound = opening_price + to_pickup.least_price(leg);
    if (bound >= found_.cutoff() || !to_pickup.may_be_in_time(leg)) continue;
    Splice splice(route, leg);
    if (splice.visit(order_->first)) search_for_delivery(route, splice, leg, to_delivery, bound);
  }
}

void OpeningFinder::search_for_delivery(const Route& route, Splice splice, std::size_t pickup_leg,
                                        const Detours& detours, double pickup_bound) {
  const Model& model = route.model();
  const std::span<const Call> calls = route.calls();
  const Amount& capacity = route.driver().vehicle->capacity;
  for (std::size_t leg = pickup_leg; detours.reaches(leg); ++leg) {
    if (model.uses(Feature::varying_load) &&
        !route.loads().has_room_on_leg(leg, model.pickup(order_->first), capacity)) {
      return;
    }
    if (leg > pickup_leg && !splice.visit(calls[leg].stop, calls[leg].not_before)) return;
    if (leg > pickup_leg && pickup_bound + detours.least_price(leg) >= found_.cutoff()) continue;
    Splice delivered = splice;
    if (delivered.visit(order_->last)) {
      offer(delivered, {0, route.vehicle(), pickup_leg, leg});
    }
  }
}

void OpeningFinder::offer(const Splice& splice, Opening opening) {
  const auto estimate = splice.rejoin(opening.last_leg + 1);
  if (!estimate || (estimate->exceeds_a_cap && !manner_.is_exhaustive)) return;
  opening.rebate = rebate_;
  opening.estimate = estimate->change - rebate_;
  if (opening.estimate >= found_.cutoff()) return;
  if (manner_.blink_rate > 0 && random_->chance(manner_.blink_rate)) return;
  found_.offer(opening);
}

}  // namespace tideway::planning
