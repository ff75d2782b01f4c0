#include "solver/methods/annealing/bundles.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <functional>
#include <map>
#include <optional>
#include <tuple>

#include "solver/methods/annealing/parameters.hpp"
#include "solver/search/completion.hpp"
#include "solver/search/remover.hpp"

namespace tideway::planning {
namespace {

Seconds longest_work_at(const Stop& stop) {
  Seconds longest = stop.work.setup + stop.work.service;
  for (const Work& work : stop.work_by_type) longest = std::max(longest, work.setup + work.service);
  return longest;
}

Seconds open_time(std::span<const TimeRange> windows) {
  Seconds sum = 0;
  for (const TimeRange& window : windows) sum += window.length();
  return sum;
}

/// When a bundle may begin, if a further stop is served up to `offset` after that.
std::vector<TimeRange> common_windows(const Windows& bundle, const Windows& further,
                                      Seconds offset) {
  std::vector<TimeRange> common;
  auto own = bundle.all().begin();
  auto other = further.all().begin();
  while (own != bundle.all().end() && other != further.all().end()) {
    const Seconds closes = other->end < unlimited ? other->end - offset : unlimited;
    const TimeRange both{std::max(own->start, other->start), std::min(own->end, closes)};
    if (both.start <= both.end) common.push_back(both);
    ++(own->end < closes ? own : other);
  }
  return common;
}

/// Whether the load only falls, or only rises, through both. It then peaks before or after them,
/// where the bundle's sums show it.
bool load_alike(const Stop& a, const Stop& b) {
  const auto all_are = [&](auto compare) {
    return std::ranges::equal(a.delivery, a.pickup, compare) &&
           std::ranges::equal(b.delivery, b.pickup, compare);
  };
  return all_are(std::greater_equal()) || all_are(std::less_equal());
}

/// Stops in a row at one place, as one.
class StopBundle {
 public:
  explicit StopBundle(const Stop& first)
      : stop_(first), first_soft_(first.soft_window), narrowest_(open_time(first.windows.all())) {}

  const Stop& stop() const { return stop_; }

  /// False if the stop does not suit the others, and the bundle is then of no further use.
  bool add(const Stop& next) {
    if (next.soft_window != first_soft_ || next.on_time != stop_.on_time ||
        !load_alike(stop_, next)) {
      return false;
    }
    narrowest_ = std::min(narrowest_, open_time(next.windows.all()));
    std::vector<TimeRange> windows =
        common_windows(stop_.windows, next.windows, longest_work_at(stop_));
    if (windows.empty() || open_time(windows) < auto_parameters.narrowest_bundle * narrowest_) {
      return false;
    }
    stop_.windows = Windows(std::move(windows));
    stop_.work_by_type.resize(std::max(stop_.work_by_type.size(), next.work_by_type.size()),
                              stop_.work);
    for (std::size_t type = 0; type < stop_.work_by_type.size(); ++type) {
      stop_.work_by_type[type].service += next.work_for(type).service;
    }
    stop_.work.service += next.work.service;
    stop_.service_deviation = std::hypot(stop_.service_deviation, next.service_deviation);
    add_to(stop_.delivery, next.delivery);
    add_to(stop_.pickup, next.pickup);
    if (!first_soft_) return true;
    // This takes all of them to miss the window as much as the one that misses it most.
    for (const auto side : {&SoftWindow::early, &SoftWindow::late}) {
      ((*stop_.soft_window).*side).fixed += ((*first_soft_).*side).fixed;
      ((*stop_.soft_window).*side).per_second += ((*first_soft_).*side).per_second;
    }
    return true;
  }

 private:
  Stop stop_;
  std::optional<SoftWindow> first_soft_;
  Seconds narrowest_;
};

struct Bundle {
  std::vector<OrderId> orders;
  /// One for jobs, two for shipments.
  std::vector<StopBundle> stops;
};

class Bundler {
 public:
  explicit Bundler(const Solution& start)
      : start_(start), model_(start.model()), problem_(model_.problem()) {
    for (std::size_t d = 0; d < problem_.dimensions; ++d) {
      most_load_.push_back(room_by([&](const Vehicle& vehicle) { return vehicle.capacity[d]; }));
    }
  }

  /// In the order of their first members, which keeps the parts of a split job together.
  std::vector<Bundle> run() const {
    std::map<OrderPlaces, std::vector<Bundle>> open;
    std::vector<Bundle> bundles;
    for (const OrderId id : by_urgency()) {
      if (!start_.is_unassigned(id) || model_.order(id).first_part.valid()) {
        bundles.push_back(bundle_of(id));
        continue;
      }
      std::vector<Bundle>& here = open[places_of(problem_, id)];
      if (std::ranges::none_of(here, [&](Bundle& bundle) { return add_if_it_suits(bundle, id); })) {
        here.push_back(bundle_of(id));
      }
    }
    for (auto& [places, here] : open) std::ranges::move(here, std::back_inserter(bundles));
    std::ranges::sort(bundles, {}, [](const Bundle& bundle) { return bundle.orders.front(); });
    return bundles;
  }

 private:
  /// What a bundle may take of some limit of the median vehicle.
  double room_by(const std::function<double(const Vehicle&)>& limit_of) const {
    std::vector<double> limits;
    for (const Vehicle& vehicle : problem_.vehicles) limits.push_back(limit_of(vehicle));
    std::ranges::sort(limits);
    return auto_parameters.fullest_bundle * limits[limits.size() / 2];
  }

  /// Only the first of a bundle has its setup, so among equals the shortest leads.
  std::vector<OrderId> by_urgency() const {
    std::vector<OrderId> orders;
    for (const OrderId id : problem_.orders.ids()) orders.push_back(id);
    std::ranges::stable_sort(orders, {}, [&](OrderId id) {
      const Stop& first = model_.stop(model_.order(id).first);
      return std::tuple(model_.stop(model_.order(id).last).windows.hull().end,
                        first.windows.hull().end, first.work.setup);
    });
    return orders;
  }

  Bundle bundle_of(OrderId id) const {
    const Order& order = model_.order(id);
    Bundle bundle{{id}, {StopBundle(model_.stop(order.first))}};
    if (order.is_shipment()) bundle.stops.emplace_back(model_.stop(order.last));
    return bundle;
  }

  bool has_room(const Stop& bundle, const Stop& next) const {
    for (std::size_t d = 0; d < most_load_.size(); ++d) {
      if (std::max(bundle.delivery[d] + next.delivery[d], bundle.pickup[d] + next.pickup[d]) >
          most_load_[d]) {
        return false;
      }
    }
    return longest_work_at(bundle) + next.work.service <= most_work_;
  }

  bool add_if_it_suits(Bundle& bundle, OrderId id) const {
    const Order& order = model_.order(id);
    const Order& leader = model_.order(bundle.orders.front());
    const Cargo& cargo = model_.cargo();
    if (order.skills != leader.skills || order.priority != leader.priority ||
        order.release != leader.release ||
        cargo.carrier(id) != cargo.carrier(bundle.orders.front()) ||
        (bundle.orders.size() + 1) * order.tasks() > most_tasks_ ||
        !has_room(bundle.stops.front().stop(), model_.stop(order.first))) {
      return false;
    }
    std::vector<StopBundle> stops = bundle.stops;
    if (!stops.front().add(model_.stop(order.first))) return false;
    if (order.is_shipment() && !stops.back().add(model_.stop(order.last))) return false;
    bundle.stops = std::move(stops);
    bundle.orders.push_back(id);
    return true;
  }

  const Solution& start_;
  const Model& model_;
  const Problem& problem_;
  Amount most_load_;
  double most_tasks_ =
      room_by([](const Vehicle& vehicle) { return static_cast<double>(vehicle.max_tasks); });
  Seconds most_work_ = room_by(
      [](const Vehicle& vehicle) { return std::min(vehicle.shift.length(), vehicle.max_duty); });
};

}  // namespace

OrderPlaces places_of(const Problem& problem, OrderId id) {
  const Order& order = problem.orders[id];
  return {problem.stops[order.first].place,
          order.is_shipment() ? problem.stops[order.last].place : PlaceId()};
}

std::size_t count_distinct_places(const Problem& problem) {
  std::vector<OrderPlaces> places;
  for (const OrderId id : problem.orders.ids()) places.push_back(places_of(problem, id));
  std::ranges::sort(places);
  return std::unique(places.begin(), places.end()) - places.begin();
}

BundledProblem::BundledProblem(const Solution& start)
    : start_(start), bundled_(start.model().problem()), bundle_of_(bundled_.stops.size()) {
  const Problem& whole = start.model().problem();
  assert(whole.rules.empty());
  bundled_.stops.clear();
  bundled_.orders.clear();
  bundled_.warm_start.clear();
  for (const auto& [orders, stops] : Bundler(start).run()) {
    Order order = whole.orders[orders.front()];
    order.count = static_cast<int>(orders.size());
    order = bundled_.orders[order.is_shipment()
                                ? bundled_.add_shipment(stops[0].stop(), stops[1].stop(), order)
                                : bundled_.add_job(stops[0].stop(), order)];
    members_.resize(bundled_.stops.size());
    for (const OrderId id : orders) {
      members_[bundle_of_[whole.orders[id].first] = order.first].push_back(whole.orders[id].first);
      if (!order.is_shipment()) continue;
      members_[bundle_of_[whole.orders[id].last] = order.last].push_back(whole.orders[id].last);
    }
  }
  const auto translate = [&](OrderId& id) {
    if (id.valid()) id = bundled_.stops[bundle_of_[whole.orders[id].first]].order;
  };
  for (Order& order : bundled_.orders) translate(order.first_part);
  for (Vehicle& vehicle : bundled_.vehicles) {
    if (vehicle.on_board) std::ranges::for_each(*vehicle.on_board, translate);
  }
}

Solution BundledProblem::start_for(const Model& model) const {
  Solution solution(model);
  for (const VehicleId vehicle : start_.used()) {
    std::vector<StopId> stops = start_.route(vehicle).stops();
    for (StopId& stop : stops) stop = stop == reload_stop ? stop : bundle_of_[stop];
    solution.assign(vehicle, stops);
  }
  // A bundle that is too much for every vehicle is left to the search over single orders.
  for (const OrderId id : std::vector(solution.unassigned())) {
    const Order& order = model.order(id);
    if (!start_.is_unassigned(start_.model().order_of(members_[order.first].front())) ||
        (order.count > 1 && obstacle_when_alone(model, id) != Obstacle::none)) {
      solution.set_aside(id);
    }
  }
  solution.checkpoint();
  return solution;
}

void BundledProblem::unpack(const Sequences& sequences, Solution& solution) const {
  solution.clear_routes();
  Remover remover(solution.model());
  for (const VehicleId vehicle : sequences.ids()) {
    std::vector<StopId> stops;
    for (const StopId stop : sequences[vehicle]) {
      if (stop == reload_stop) {
        stops.push_back(stop);
      } else {
        stops.insert(stops.end(), members_[stop].begin(), members_[stop].end());
      }
    }
    remover.assign_feasible_part(solution, vehicle, std::move(stops));
  }
  remover.remove_incomplete_jobs(solution);
  solution.checkpoint();
}

}  // namespace tideway::planning
