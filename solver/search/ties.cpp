#include "solver/search/ties.hpp"

#include <algorithm>
#include <cmath>

#include "solver/rules/reloads.hpp"
#include "solver/search/parameters.hpp"
#include "solver/search/visits.hpp"

namespace tideway::planning {
namespace {

/// What tells routes of equal cost apart.
struct Burden {
  std::size_t visits = 0;
  /// The sum of the shipments' times aboard.
  Seconds rides = 0;
  /// Those, the route's duration, and the mean time that the goods of a job are aboard.
  Seconds total = 0;
};

/// The times are rough: they leave out breaks, and the start is late enough to spare most waits.
Burden burden_of(const Route& route) {
  const VehicleEvaluator& evaluator = route.evaluator();
  const Problem& problem = route.model().problem();
  const std::span<const RouteNode> nodes = route.nodes();
  Seconds start = evaluator.vehicle->shift.start;
  if (route.last_wait() > 0 && !evaluator.vehicle->leaves_at_once) {
    start = std::min(nodes.front().latest_arrival, nodes[route.last_wait()].earliest_leave);
  }
  Burden burden{count_visits(route)};
  Seconds clock = start + nodes.front().work;
  Seconds jobs_aboard = 0;
  Seconds trip_start = clock;
  std::size_t collected = 0;
  for (std::size_t k = 1; k < nodes.size(); ++k) {
    const RouteNode& node = nodes[k];
    const Seconds arrival = clock + evaluator.drive(nodes[k - 1].place, node.place, clock).duration;
    const Seconds leave = std::max(arrival, evaluator.window_of(node, arrival).start) + node.work;
    jobs_aboard += collected * (leave - clock);
    clock = leave;
    if (node.is_depot()) {
      trip_start = clock;
      collected = 0;
    } else if (const Order& order = problem.order_of(node.stop); order.is_shipment()) {
      burden.rides += node.stop == order.first ? -clock : clock;
    } else if (problem.stops[node.stop].pickup > problem.stops[node.stop].delivery) {
      ++collected;
    } else {
      jobs_aboard += clock - trip_start;
    }
  }
  burden.total = burden.rides + (clock - start) + jobs_aboard / route.stops().size();
  return burden;
}

/// A local search that moves a stop or a visit, or reverses a stretch of visits. It prices only the
/// changes whose new legs cost what the old ones do, and so has next to nothing to do without ties.
class TieBreaker {
 public:
  explicit TieBreaker(Solution& solution)
      : solution_(solution),
        trial_(solution.model(), VehicleId(0)),
        effort_left_(search_parameters.effort_for_ties +
                     search_parameters.effort_for_ties_per_stop * solution.served()) {}

  void improve(VehicleId vehicle) {
    route_ = &solution_.route(vehicle);
    burden_ = burden_of(*route_);
    for (int pass = 0; pass < search_parameters.passes_for_ties; ++pass) {
      bool has_changed = false;
      for (std::size_t first = 1; first < end() && effort_left_ > 0; ++first) {
        has_changed |= improve_at(first);
      }
      if (!has_changed) return;
    }
  }

 private:
  /// The position of the route's end.
  std::size_t end() const { return route_->nodes().size() - 1; }
  PlaceId place(std::size_t position) const { return route_->nodes()[position].place; }

  /// Whether a visit ends at the position. A reload is a visit of its own here.
  bool ends_a_visit(std::size_t position) const {
    const std::span<const RouteNode> nodes = route_->nodes();
    return place(position) != place(position + 1) || nodes[position].is_depot() ||
           nodes[position + 1].is_depot();
  }

  /// The price of the leg between two positions, at one fixed time.
  double leg(std::size_t from, std::size_t to) const {
    const VehicleEvaluator& evaluator = route_->evaluator();
    return evaluator.rates.of_leg(
        evaluator.drive(place(from), place(to), evaluator.vehicle->shift.start),
        evaluator.matrix_cost(place(from), place(to)));
  }

  bool is_tie(double change) const { return std::abs(change) <= rounding_of(route_->cost()); }

  bool improve_at(std::size_t first) {
    const StopId stop = route_->nodes()[first].stop;
    if (stop == reload_stop) return false;
    if (route_->model().problem().order_of(stop).is_shipment() && move(first, first)) return true;
    if (!ends_a_visit(first - 1)) return false;
    std::size_t last = first;
    while (!ends_a_visit(last)) ++last;
    return move(first, last) || reverse_from(first, last);
  }

  /// Tries the stops from `first` to `last` between any two other visits.
  bool move(std::size_t first, std::size_t last) {
    const double saved = leg(first - 1, first) + leg(last, last + 1) - leg(first - 1, last + 1);
    for (std::size_t after = 0; after < end(); ++after) {
      if ((after + 1 >= first && after <= last) || !ends_a_visit(after) ||
          !is_tie(leg(after, first) + leg(last, after + 1) - leg(after, after + 1) - saved)) {
        continue;
      }
      stops_ = route_->stops();
      const auto at = stops_.begin();
      if (after < first) {
        std::rotate(at + after, at + first - 1, at + last);
      } else {
        std::rotate(at + first - 1, at + last, at + after);
      }
      if (adopt_if_better()) return true;
    }
    return false;
  }

  /// Tries each stretch that begins with the visit from `first` to `last` the other way round.
  bool reverse_from(std::size_t first, std::size_t last) {
    double inside = 0;
    while (++last < end()) {
      inside += leg(last, last - 1) - leg(last - 1, last);
      if (!ends_a_visit(last) || !is_tie(inside + leg(first - 1, last) + leg(first, last + 1) -
                                         leg(first - 1, first) - leg(last, last + 1))) {
        continue;
      }
      stops_ = route_->stops();
      std::reverse(stops_.begin() + first - 1, stops_.begin() + last);
      // Each visit keeps its own order.
      for (std::size_t from = first, to = first; to <= last; ++to) {
        if (!ends_a_visit(to)) continue;
        const auto visit = stops_.begin() + (first - 1) + (last - to);
        std::reverse(visit, visit + (to + 1 - from));
        from = to + 1;
      }
      if (adopt_if_better()) return true;
    }
    return false;
  }

  bool adopt_if_better() {
    if (effort_left_ == 0) return false;
    effort_left_ -= std::min(effort_left_, stops_.size());
    const VehicleEvaluator& evaluator = route_->evaluator();
    drop_empty_trips(*evaluator.vehicle, stops_);
    if (trial_.assign(evaluator.id, stops_) != Obstacle::none) return false;
    const Burden burden = burden_of(trial_);
    if (std::pair(burden.visits, burden.total + search_parameters.least_relief) >=
        std::pair(burden_.visits, burden_.total)) {
      return false;
    }
    double allowance = rounding_of(route_->cost());
    if (route_->model().problem().prefers_safety) {
      allowance += (evaluator.rates.per_driving_second + evaluator.rates.per_duty_second) *
                   search_parameters.driving_for_a_ride *
                   std::max(0.0, burden_.rides - burden.rides);
    }
    if (trial_.cost() > route_->cost() + allowance) return false;
    burden_ = burden;
    solution_.adopt(trial_);
    return true;
  }

  Solution& solution_;
  Route trial_;
  std::size_t effort_left_;
  /// The solution's own, so it shows each change that is adopted.
  const Route* route_ = nullptr;
  Burden burden_;
  std::vector<StopId> stops_;
};

}  // namespace

void break_ties(Solution& solution) {
  TieBreaker breaker(solution);
  for (const VehicleId vehicle : solution.used()) breaker.improve(vehicle);
  solution.checkpoint();
}

}  // namespace tideway::planning
