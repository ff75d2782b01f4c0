#include "solver/route/route.hpp"

#include <algorithm>
#include <cassert>
#include <tuple>
#include <utility>

#include "solver/route/margins.hpp"
#include "solver/route/path_choice.hpp"
#include "solver/route/sequence_rules.hpp"
#include "solver/route/timing.hpp"
#include "solver/route/verification.hpp"

namespace tideway::planning {

Route::Route(const Model& model, VehicleId vehicle) : model_(&model) {
  assign(vehicle, {});
  prepare();
}

Obstacle Route::assign(VehicleId vehicle, std::span<const StopId> stops) {
  evaluator_ = &model_->evaluator(vehicle);
  stops_.assign(stops.begin(), stops.end());
  is_prepared_ = false;
  last_wait_ = 0;
  if (evaluator_->features.any()) {
    const Obstacle found = broken_sequence_rule(*model_, *evaluator_, stops);
    if (found != Obstacle::none) return found;
  }
  lay_out();
  if (!loads_.assign(*model_, evaluator_->vehicle->capacity, nodes_)) return Obstacle::capacity;
  if (evaluator_->watches_clock) {
    if (const Obstacle found = bound_forward(); found != Obstacle::none && !empty()) return found;
    bound_backward();
    if (model_->uses(Feature::soft_windows)) bound_punctually();
    if (model_->uses(Feature::margins)) bound_margins(*this, margins_);
  }
  start_ = evaluator_->vehicle->shift.start;
  cost_ = risk_ = 0;
  if (empty()) return Obstacle::none;
  return evaluator_->uses(Feature::sequence_rules) ? time_and_price_under_rules()
                                                   : time_and_price();
}

Obstacle Route::time_and_price_under_rules() {
  const RuleSet::Finding finding = model_->rules().judge_sequence(vehicle(), stops_);
  if (finding.obstacle != Obstacle::none) return finding.obstacle;
  const Obstacle found = time_and_price();
  cost_ += evaluator_->rates.per_money * finding.price;
  return found;
}

Obstacle Route::time_and_price() {
  if (evaluator_->chooses_paths) {
    const std::optional<PathChoice> choice = choose_paths(*this);
    if (choice) cost_ = evaluator_->price({.distance = choice->distance}, 0);
    return choice ? Obstacle::none : Obstacle::time_window;
  }
  if (evaluator_->needs_walk) {
    const Timing timing = quick_timing(*this);
    start_ = timing.start;
    cost_ = timing.cost;
    risk_ = timing.risk;
    return timing.obstacle;
  }
  prepare();
  cost_ = estimated_cost_;
  const Obstacle found = evaluator_->broken_cap(totals().so_far, 0);
  assert(found != Obstacle::none || walk_confirms(*this));
  return found;
}

[[gnu::flatten]] void Route::lay_out() {
  nodes_.resize(stops_.size() + 2);
  nodes_.front() = model_->start_node(*evaluator_);
  evaluator_->features.specialise([&](Features used) {
    for (std::size_t k = 0; k < stops_.size(); ++k) {
      nodes_[k + 1] = model_->node_at(*evaluator_, stops_[k], nodes_[k], used);
    }
  });
  nodes_.back() = model_->end_node(*evaluator_);

  if (!model_->uses(Feature::releases)) return;
  RouteNode* trip = nodes_.data();
  for (RouteNode& node : nodes_) {
    if (node.is_depot()) {
      trip = &node;
    } else {
      trip->not_before = std::max(trip->not_before, model_->problem().order_of(node.stop).release);
    }
  }
}

Obstacle Route::bound_forward() {
  const VehicleEvaluator& evaluator = *evaluator_;
  Seconds clock = evaluator.vehicle->shift.start;
  for (std::size_t position = 0; position < nodes_.size(); ++position) {
    RouteNode& node = nodes_[position];
    if (position > 0)
      clock += evaluator.drive(nodes_[position - 1].place, node.place, clock).duration;
    const TimeRange window = evaluator.window_of(node, clock);
    last_wait_ = clock < window.start ? position : last_wait_;
    clock = std::max(clock, window.start);
    if (clock > window.end + rounding_slack) {
      if (clock > 2 * unlimited) return Obstacle::unreachable;
      return node.is_depot() ? Obstacle::shift : Obstacle::time_window;
    }
    node.earliest_leave = clock += node.work;
  }
  return Obstacle::none;
}

/// Works out the latest times from which the rest of the route keeps its windows. A later departure
/// never arrives earlier, so the feasible departures from a node are all those up to one time, and
/// that time follows from the next node's by driving the leg backwards. A change before a node is
/// therefore feasible just if it leaves the node by `latest_leave`, which is one comparison.
void Route::bound_backward() {
  const VehicleEvaluator& evaluator = *evaluator_;
  Seconds clock = evaluator.vehicle->shift.end;
  for (std::size_t position = nodes_.size(); position-- > 0;) {
    RouteNode& node = nodes_[position];
    node.latest_leave = clock;
    node.latest_arrival = clock = evaluator.latest_begin(*node.windows, clock - node.work);
    // An empty route never drives from its start to its end.
    if (position > 0 && !empty()) {
      clock = evaluator.latest_departure(nodes_[position - 1].place, node.place, clock);
    }
  }
}

void Route::bound_punctually() {
  const VehicleEvaluator& evaluator = *evaluator_;
  Seconds leave_by = evaluator.vehicle->shift.end;
  for (std::size_t position = nodes_.size() - 1; position > 0; --position) {
    RouteNode& node = nodes_[position];
    const auto& soft_shift = evaluator.vehicle->soft_shift;
    const bool is_end = position + 1 == nodes_.size();
    if (const SoftWindow* soft = is_end && soft_shift ? &*soft_shift : node.soft_window) {
      leave_by = std::min(leave_by, std::max(soft->preferred.end, node.earliest_leave));
    }
    node.punctual_leave = leave_by;
    leave_by =
        evaluator.latest_departure(nodes_[position - 1].place, node.place,
                                   evaluator.latest_begin(*node.windows, leave_by - node.work));
  }
}

[[gnu::flatten]] void Route::prepare() {
  if (is_prepared_) return;
  is_prepared_ = true;
  if (milestones_.size() < nodes_.size()) {
    milestones_.resize(nodes_.size());
    packed_nodes_.resize(nodes_.size());
  }
  evaluator_->features.specialise([&](Features used) { add_up(used); });
  if (evaluator_->minds_duty) add_duration_segments();
  const Seconds duty = evaluator_->minds_duty ? totals().head.duration() : 0;
  estimated_cost_ = empty() ? 0 : evaluator_->price(totals().so_far, duty);
}

void Route::add_up(Features used) {
  const VehicleEvaluator& evaluator = *evaluator_;
  const Rates rates = evaluator.rates;
  const bool is_driven = !empty();
  const bool work_may_vanish = used.has(Feature::varying_work) || used.has(Feature::parts);
  Resources resources;
  Seconds clock = start_;
  for (std::size_t position = 0; position < nodes_.size(); ++position) {
    const RouteNode& node = nodes_[position];
    Passage leg;
    double matrix_cost = 0;
    if (position > 0 && is_driven) {
      leg = evaluator.drive(nodes_[position - 1].place, node.place, clock);
      matrix_cost = evaluator.matrix_cost(nodes_[position - 1].place, node.place, used);
    }
    resources = resources +
                Resources{leg.duration, leg.distance, node.is_depot() ? 0 : node.work, matrix_cost};
    milestones_[position].so_far = resources;
    packed_nodes_[position] = {
        node.place.index(), static_cast<float>(rates.of_leg(leg, matrix_cost)),
        static_cast<float>(leg.duration), rounded_down(node.earliest_leave),
        rounded_up(work_may_vanish ? node.latest_leave : node.latest_arrival)};
    if (!evaluator.needs_walk) continue;

    const TimeRange window = VehicleEvaluator::window_of(node, clock + leg.duration, used);
    milestones_[position].leave = clock = std::max(clock + leg.duration, window.start) + node.work;
    milestones_[position].tail = DurationSegment::of_node(window, node.work);
    milestones_[position].slope = 1;
    if (position > 0) milestones_[position - 1].slope = leg.slope;
  }
}

/// Joins the duration segments of the single nodes, which `add_up` has left in the tails.
void Route::add_duration_segments() {
  DurationSegment head = milestones_.front().tail;
  if (evaluator_->vehicle->leaves_at_once) head.latest_start = start_;
  milestones_.front().head = head;
  for (std::size_t position = 1; position < nodes_.size(); ++position) {
    milestones_[position].head = head = head.then(driving_to(position), milestones_[position].tail);
  }
  DurationSegment tail;
  for (std::size_t position = nodes_.size() - 1; position > 0; --position) {
    const DurationSegment node = std::exchange(milestones_[position].tail, tail);
    tail = DurationSegment().then(driving_to(position), node.then(0, tail));
  }
  milestones_.front().tail = tail;
}

void Route::swap(Route& other) noexcept {
  const auto members = [](Route& route) {
    // A member that is added without its place here stops the build.
    auto& [model, evaluator, nodes, loads, stops, milestones, packed_nodes, margins, last_wait,
           is_prepared, cost, risk, estimated_cost, start] = route;
    return std::tie(model, evaluator, nodes, loads, stops, milestones, packed_nodes, margins,
                    last_wait, is_prepared, cost, risk, estimated_cost, start);
  };
  auto theirs = members(other);
  members(*this).swap(theirs);
}

double Route::price_of_legs() const {
  double price = 0;
  for (const PackedNode& node : packed_nodes()) price += node.leg_price;
  return price;
}

std::size_t Route::position_of(StopId stop) const {
  assert(std::ranges::count(stops_, stop) > 0);
  return 1 + (std::ranges::find(stops_, stop) - stops_.begin());
}

std::size_t Route::trip_start(std::size_t leg) const {
  assert(leg + 1 < nodes_.size());
  while (!nodes_[leg].is_depot()) --leg;
  return leg;
}

}  // namespace tideway::planning
