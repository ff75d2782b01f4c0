#include "solver/search/escorts.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "solver/search/completion.hpp"
#include "solver/search/parameters.hpp"

namespace tideway::planning {
namespace {

/// What another stop may save. The clock is the time of day; work is driving, setup and service.
enum class Gauge : std::uint8_t { clock, work, driving, distance };

/// The best way from a vehicle's start through an order's stops to its end, by one gauge.
struct EscortedWay {
  double reading = 0;
  bool beats_direct = false;
  std::vector<StopId> stops;
};

class EscortFinder {
 public:
  EscortFinder(const Model& model, const Proximity& proximity, VehicleId vehicle, OrderId order)
      : model_(model), proximity_(proximity), evaluator_(model.evaluator(vehicle)), order_(order) {}

  /// Every limit must be within reach, and something must be gained on the one that was broken.
  std::optional<std::vector<StopId>> run(Obstacle obstacle) const {
    const Vehicle& vehicle = *evaluator_.vehicle;
    const Gauge broken = obstacle == Obstacle::max_distance  ? Gauge::distance
                         : obstacle == Obstacle::max_driving ? Gauge::driving
                                                             : Gauge::work;
    std::optional<std::vector<StopId>> found;
    for (const auto& [gauge, limit] : {std::pair(Gauge::clock, vehicle.shift.end),
                                       {Gauge::work, vehicle.max_duty},
                                       {Gauge::driving, vehicle.max_driving},
                                       {Gauge::distance, vehicle.max_distance}}) {
      if (gauge != Gauge::clock && gauge != broken && limit >= unlimited) continue;
      EscortedWay way = best_way(gauge);
      if (way.reading > limit + rounding_slack) return std::nullopt;
      const bool helps = gauge == broken || (gauge == Gauge::clock && broken == Gauge::work);
      if (helps && way.beats_direct && !found) found = std::move(way.stops);
    }
    return found;
  }

 private:
  /// An invalid stop is the route's end.
  RouteNode node_for(StopId stop, const RouteNode& from) const {
    return stop.valid() ? model_.node_at(evaluator_, stop, from) : model_.end_node(evaluator_);
  }

  /// The reading on leaving a stop, given that on leaving the node before it.
  double advance(Gauge gauge, double reading, const RouteNode& from, StopId stop) const {
    const RouteNode to = node_for(stop, from);
    if (gauge == Gauge::clock) {
      const Seconds arrival = reading + evaluator_.drive(from.place, to.place, reading).duration;
      const TimeRange window = evaluator_.window_of(to, arrival);
      return arrival > window.end + rounding_slack ? never
                                                   : std::max(arrival, window.start) + to.work;
    }
    const Passage leg = evaluator_.matrix->least(from.place, to.place);
    if (leg.duration >= unlimited) return never;
    if (gauge == Gauge::distance) return reading + leg.distance;
    return reading + evaluator_.pace * leg.duration + (gauge == Gauge::work ? to.work : 0);
  }

  /// The stops of other orders that lie least out of the way, those at the leg's end first.
  std::vector<StopId> candidates_between(PlaceId from, PlaceId to) const {
    const Proximity::BoundsAt there = proximity_.bounds_at(evaluator_, from);
    const Proximity::BoundsAt back = proximity_.bounds_at(evaluator_, to);
    std::vector<std::pair<Seconds, StopId>> ranked;
    for (const StopId stop : model_.problem().stops.ids()) {
      const OrderId order = model_.order_of(stop);
      if (order == order_ || !model_.may_serve(evaluator_, order)) continue;
      const PlaceId place = model_.stop(stop).place;
      const Seconds detour = std::min<Seconds>(there.to(place).duration, unlimited) +
                             std::min<Seconds>(back.to(place).duration, unlimited);
      ranked.emplace_back(place == to ? 0 : detour, stop);
    }
    std::vector<StopId> best(std::min(ranked.size(), search_parameters.escorts_tried));
    std::ranges::nth_element(ranked, ranked.begin() + best.size());
    for (std::size_t k = 0; k < best.size(); ++k) best[k] = ranked[k].second;
    return best;
  }

  /// Dijkstra's algorithm among the candidates, as far as the target.
  void extend(EscortedWay& way, Gauge gauge, const RouteNode& from, StopId target) const {
    struct Reached {
      StopId stop;
      double reading = never;
      std::size_t via = uncounted;
      bool is_settled = false;
    };
    std::vector<Reached> labels{{target}};
    for (const StopId stop : candidates_between(from.place, node_for(target, from).place)) {
      labels.push_back({stop});
    }
    for (Reached& label : labels) label.reading = advance(gauge, way.reading, from, label.stop);
    while (true) {
      const auto next = std::ranges::min_element(labels, {}, [](const Reached& label) {
        return label.is_settled ? never : label.reading;
      });
      if (next == labels.begin()) break;
      next->is_settled = true;
      for (Reached& label : labels) {
        if (label.is_settled) continue;
        const double reading =
            advance(gauge, next->reading, node_for(next->stop, from), label.stop);
        if (reading >= label.reading - rounding_slack) continue;
        label.reading = reading;
        label.via = next - labels.begin();
      }
    }
    way.reading = labels.front().reading;
    way.beats_direct |= labels.front().via != uncounted;
    const std::size_t gap = way.stops.size();
    for (std::size_t k = 0; k != uncounted; k = labels[k].via) {
      if (labels[k].stop.valid()) way.stops.insert(way.stops.begin() + gap, labels[k].stop);
    }
  }

  EscortedWay best_way(Gauge gauge) const {
    const Order& order = model_.order(order_);
    RouteNode from = model_.start_node(evaluator_);
    EscortedWay way;
    if (gauge == Gauge::clock)
      way.reading = std::max(evaluator_.vehicle->shift.start, order.release);
    if (gauge == Gauge::clock || gauge == Gauge::work) way.reading += from.work;
    for (const StopId stop : IdRange(order.first, order.last.next())) {
      if (gauge == Gauge::clock &&
          way.reading > model_.stop(stop).windows.hull().end + rounding_slack) {
        return {never};
      }
      extend(way, gauge, from, stop);
      if (way.reading >= unlimited) return {never};
      from = node_for(stop, from);
    }
    extend(way, gauge, from, StopId());
    return way;
  }

  const Model& model_;
  const Proximity& proximity_;
  const VehicleEvaluator& evaluator_;
  OrderId order_;
};

/// Each stop once, and with the other stop of each shipment as near to an end as can be.
std::vector<StopId> with_whole_orders(const Model& model, std::span<const StopId> stops) {
  std::vector<StopId> whole;
  const auto lacks = [&](StopId stop) { return std::ranges::count(whole, stop) == 0; };
  for (const StopId stop : stops) {
    const StopId pickup = model.problem().order_of(stop).first;
    if (pickup != stop && lacks(pickup)) whole.insert(whole.begin(), pickup);
    if (lacks(stop)) whole.push_back(stop);
  }
  for (const StopId stop : stops) {
    const StopId delivery = model.problem().order_of(stop).last;
    if (lacks(delivery)) whole.push_back(delivery);
  }
  return whole;
}

}  // namespace

std::optional<EscortedRoute> find_escorts(const Model& model, const Proximity& proximity,
                                          OrderId id) {
  Route scratch(model, VehicleId(0));
  for (std::size_t kind = 0; kind < model.kinds().size(); ++kind) {
    const VehicleId vehicle = model.kinds()[kind].front();
    const Obstacle obstacle = obstacle_when_alone(scratch, vehicle, id);
    // No other stop brings a skill or makes room.
    if (obstacle < Obstacle::unreachable) continue;
    if (const auto stops = EscortFinder(model, proximity, vehicle, id).run(obstacle)) {
      return EscortedRoute{kind, with_whole_orders(model, *stops)};
    }
  }
  return std::nullopt;
}

}  // namespace tideway::planning
