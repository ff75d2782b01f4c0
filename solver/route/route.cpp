#include "solver/route/route.hpp"

#include <algorithm>
#include <utility>

#include "solver/route/sequence_rules.hpp"
#include "solver/route/timing.hpp"

namespace tideway::planning {

Route::Route(const Model& model, VehicleId vehicle) : model_(&model) {
  assign(vehicle, {});
  prepare();
}

Obstacle Route::assign(VehicleId vehicle, std::span<const StopId> stops) {
  driver_ = &model_->driver(vehicle);
  stops_.assign(stops.begin(), stops.end());
  is_prepared_ = false;
  last_wait_ = 0;
  if (const Obstacle found = broken_sequence_rule(*model_, *driver_, stops);
      found != Obstacle::none) {
    return found;
  }
  lay_out();
  if (!loads_.assign(*model_, driver_->vehicle->capacity, calls_)) return Obstacle::capacity;
  if (driver_->watches_clock) {
    if (const Obstacle found = bound_forward(); found != Obstacle::none && !empty()) return found;
    bound_backward();
    if (model_->uses(Feature::soft_windows)) bound_punctually();
  }
  start_ = driver_->vehicle->shift.start;
  cost_ = 0;
  if (empty()) return Obstacle::none;

  if (driver_->needs_walk) {
    const Timing timing = quick_timing(*this);
    start_ = timing.start;
    cost_ = timing.cost;
    return timing.obstacle;
  }
  prepare();
  cost_ = estimated_cost_;
  return driver_->broken_cap(milestones_.back().so_far, 0);
}

void Route::lay_out() {
  calls_.resize(stops_.size() + 2);
  calls_.front() = model_->start_call(*driver_);
  for (std::size_t k = 0; k < stops_.size(); ++k) {
    calls_[k + 1] = model_->call_at(*driver_, stops_[k], calls_[k]);
  }
  calls_.back() = model_->end_call(*driver_);

  if (!model_->uses(Feature::releases)) return;
  Call* trip = calls_.data();
  for (Call& call : calls_) {
    if (call.is_depot()) {
      trip = &call;
    } else {
      trip->not_before = std::max(trip->not_before, model_->problem().order_of(call.stop).release);
    }
  }
}

Obstacle Route::bound_forward() {
  const Driver& driver = *driver_;
  Seconds clock = driver.vehicle->shift.start;
  for (std::size_t position = 0; position < calls_.size(); ++position) {
    Call& call = calls_[position];
    if (position > 0) clock += driver.drive(calls_[position - 1].place, call.place, clock).duration;
    const TimeRange window = driver.window_of(call, clock);
    last_wait_ = clock < window.start ? position : last_wait_;
    clock = std::max(clock, window.start);
    if (clock > window.end + rounding_slack) {
      if (clock > 2 * unlimited) return Obstacle::unreachable;
      return call.is_depot() ? Obstacle::shift : Obstacle::time_window;
    }
    call.earliest_leave = clock += call.work;
  }
  return Obstacle::none;
}

void Route::bound_backward() {
  const Driver& driver = *driver_;
  Seconds clock = driver.vehicle->shift.end;
  for (std::size_t position = calls_.size(); position-- > 0;) {
    Call& call = calls_[position];
    call.latest_leave = clock;
    call.latest_arrival = clock = driver.latest_begin(*call.windows, clock - call.work);
    // An empty route never drives from its start to its end.
    if (position > 0 && !empty()) {
      clock = driver.latest_departure(calls_[position - 1].place, call.place, clock);
    }
  }
}

void Route::bound_punctually() {
  const Driver& driver = *driver_;
  Seconds leave_by = driver.vehicle->shift.end;
  for (std::size_t position = calls_.size() - 1; position > 0; --position) {
    Call& call = calls_[position];
    const auto& soft_shift = driver.vehicle->soft_shift;
    const bool is_end = position + 1 == calls_.size();
    if (const SoftWindow* soft = is_end && soft_shift ? &*soft_shift : call.soft_window) {
      leave_by = std::min(leave_by, std::max(soft->preferred.end, call.earliest_leave));
    }
    call.punctual_leave = leave_by;
    leave_by = driver.latest_departure(calls_[position - 1].place, call.place,
                                       driver.latest_begin(*call.windows, leave_by - call.work));
  }
}

void Route::prepare() {
  if (is_prepared_) return;
  is_prepared_ = true;
  milestones_.resize(calls_.size());
  add_up();
  const Seconds duty = driver_->minds_duty ? milestones_.back().head.duration() : 0;
  estimated_cost_ = empty() ? 0 : driver_->price(milestones_.back().so_far, duty);
}

void Route::add_up() {
  const Driver& driver = *driver_;
  const Rates& rates = driver.rates;
  Tally tally;
  Seconds clock = start_;
  for (std::size_t position = 0; position < calls_.size(); ++position) {
    Call& call = calls_[position];
    Milestone& milestone = milestones_[position];
    Passage leg;
    if (position > 0 && !empty()) {
      const PlaceId from = calls_[position - 1].place;
      const double toll = driver.toll(from, call.place);
      leg = driver.drive(from, call.place, clock);
      tally = tally + Tally{leg.duration, leg.distance, call.is_depot() ? 0 : call.work, toll};
      call.leg_price = rates.per_metre * leg.distance + rates.per_money * toll +
                       (rates.per_driving_second + rates.per_duty_second) * leg.duration;
    }
    milestone.so_far = tally;
    if (!driver.needs_walk) continue;

    clock += leg.duration;
    const TimeRange window = driver.window_of(call, clock);
    milestone.leave = clock = std::max(clock, window.start) + call.work;
    // Until the backward pass, the tail holds the call alone.
    milestone.tail = Stretch::of_call(window, call.work);
    if (position == 0) {
      milestone.head = milestone.tail;
      if (driver.vehicle->leaves_at_once) milestone.head.latest_start = start_;
    } else {
      milestones_[position - 1].slope = leg.slope;
      milestone.head = milestones_[position - 1].head.then(leg.duration, milestone.tail);
    }
  }
  if (driver.minds_duty) add_tails();
}

void Route::add_tails() {
  Stretch rest;
  for (std::size_t position = milestones_.size() - 1; position > 0; --position) {
    Milestone& milestone = milestones_[position];
    const Stretch call = std::exchange(milestone.tail, rest);
    const Seconds leg = milestone.so_far.driving - milestones_[position - 1].so_far.driving;
    rest = Stretch().then(leg, call.then(0, rest));
  }
  milestones_.front().tail = rest;
}

std::size_t Route::position_of(StopId stop) const {
  return 1 + (std::ranges::find(stops_, stop) - stops_.begin());
}

std::size_t Route::trip_start(std::size_t leg) const {
  while (!calls_[leg].is_depot()) --leg;
  return leg;
}

}  // namespace tideway::planning
