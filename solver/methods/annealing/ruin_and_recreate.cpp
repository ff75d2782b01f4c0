#include "solver/methods/annealing/ruin_and_recreate.hpp"

#include <algorithm>
#include <cassert>

#include "solver/methods/annealing/bundles.hpp"
#include "solver/methods/annealing/parameters.hpp"
#include "solver/methods/annealing/vehicle_change.hpp"

namespace tideway::planning {
namespace {

enum class PoolOrder : std::uint8_t {
  shuffled,
  largest,
  farthest,
  nearest,
  narrowest,
  earliest,
  latest
};

PoolOrder pick_pool_order(Random& random, bool has_windows) {
  using enum PoolOrder;
  static constexpr std::array wheel{shuffled, shuffled,  shuffled,  shuffled, largest,
                                    largest,  largest,   largest,   farthest, farthest,
                                    nearest,  narrowest, narrowest, earliest, latest};
  constexpr std::size_t without_windows = 11;
  return wheel[random.below(has_windows ? wheel.size() : without_windows)];
}

}  // namespace

RuinAndRecreate::RuinAndRecreate(const Model& model, const Proximity& proximity, Random& random)
    : proximity_(&proximity),
      random_(&random),
      inserter_(model, proximity, random),
      remover_(model),
      exchange_(model, proximity),
      has_priorities_(model.uses(Feature::on_board) ||
                      std::ranges::any_of(model.problem().orders,
                                          [](const Order& order) { return order.priority > 0; })),
      has_shared_places_(count_distinct_places(model.problem()) < model.problem().orders.size()) {}

void RuinAndRecreate::construct(Solution& solution, std::size_t max_routes) {
  pool_ = solution.unassigned();
  sort_pool(solution);
  for (const OrderId order : pool_) inserter_.insert(solution, order, {.max_routes = max_routes});
  remover_.remove_incomplete_jobs(solution);
  solution.checkpoint();
}

bool RuinAndRecreate::step(Solution& solution, const Bounds& bounds) {
  const std::size_t left_out_before = solution.unassigned().size();
  const StopId seed = pick_seed(solution);
  if (bounds.max_routes == uncounted && random_->chance(auto_parameters.exchange_rate)) {
    using enum NearExchange::Reach;
    const bool is_made = exchange_.make_best(
        solution, seed, random_->chance(auto_parameters.share_of_tails) ? tails : segments);
    if (is_made && solution.score() < bounds.worst) return true;
  }
  ruin(solution, seed);
  const bool is_mixed_fleet = solution.model().kinds().size() > 1;
  if (is_mixed_fleet) shuffle_vehicles(solution, *random_);
  gather_pool(solution, seed, left_out_before);
  sort_pool(solution);
  if (!recreate(solution, bounds, is_mixed_fleet && random_->chance(auto_parameters.hopeful_rate)))
    return false;
  remover_.remove_incomplete_jobs(solution);
  if (is_mixed_fleet) choose_cheaper_vehicles(solution);
  return true;
}

StopId RuinAndRecreate::pick_seed(const Solution& solution) {
  assert(!solution.used().empty() || !solution.unassigned().empty());
  const Model& model = solution.model();
  const std::vector<OrderId>& unassigned = solution.unassigned();
  if (solution.used().empty() ||
      (!unassigned.empty() && random_->chance(auto_parameters.leftover_seed_rate))) {
    return model.order(unassigned[random_->below(unassigned.size())]).first;
  }
  const std::span<const StopId> spatial_order = proximity_->spatial_order();
  while (true) {
    const std::size_t along =
        draws_++ / auto_parameters.draws_per_stop + random_->below(auto_parameters.stops_in_focus);
    const StopId stop = spatial_order[along % spatial_order.size()];
    if (solution.vehicle_of(model.order_of(stop)).valid()) return stop;
  }
}

/// Cuts one string from each of several routes near the seed. A string has (1 + longest) / 2 stops
/// on average, and there are (1 + most_strings) / 2 of them. Setting the product to `mean_removed`
/// gives `most_strings`.
void RuinAndRecreate::ruin(Solution& solution, StopId seed) {
  if (solution.used().empty()) return;
  const Model& model = solution.model();
  const double mean_length = static_cast<double>(solution.served()) / solution.used().size();
  const double longest = std::min(auto_parameters.longest_string, mean_length);
  const double most_strings = 4 * auto_parameters.mean_removed / (1 + longest) - 1;
  const auto strings = static_cast<std::size_t>(random_->uniform(1, most_strings + 1));
  const std::size_t wanted = std::min(strings, solution.used().size());
  const bool is_by_visits =
      has_shared_places_ && random_->chance(auto_parameters.visit_string_rate);
  ruined_.clear();
  for (const StopId stop : proximity_->related(seed)) {
    if (ruined_.size() == wanted) break;
    const VehicleId vehicle = solution.vehicle_of(model.order_of(stop));
    if (!vehicle.valid() || std::ranges::count(ruined_, vehicle) > 0) continue;
    ruined_.push_back(vehicle);
    cut_string(solution, vehicle, stop, longest, is_by_visits);
  }
}

/// Pickups at one depot for different places do not belong together, so they count singly.
void RuinAndRecreate::find_visits(const Route& route) {
  const Model& model = route.model();
  const std::span<const RouteNode> nodes = route.nodes();
  visits_.clear();
  for (std::size_t position = 1; position < nodes.size(); ++position) {
    const RouteNode& before = nodes[position - 1];
    const RouteNode& node = nodes[position];
    if (before.is_depot() || node.is_depot() || before.place != node.place ||
        places_of(model.problem(), model.order_of(before.stop)) !=
            places_of(model.problem(), model.order_of(node.stop))) {
      visits_.push_back(position);
    }
  }
}

void RuinAndRecreate::cut_string(Solution& solution, VehicleId vehicle, StopId through,
                                 double longest, bool is_by_visits) {
  const Route& route = solution.route(vehicle);
  if (is_by_visits) find_visits(route);
  const std::size_t size = is_by_visits ? visits_.size() - 1 : route.stops().size();
  const auto length = std::min(
      size, static_cast<std::size_t>(random_->uniform(1, std::min<double>(size, longest) + 1)));
  std::size_t spared = 0;
  if (length > 1 && length < size && random_->chance(auto_parameters.split_rate)) {
    do {
      ++spared;
    } while (length + spared < size && !random_->chance(auto_parameters.split_depth));
  }
  const std::size_t span = length + spared;
  std::size_t position = route.position_of(through);
  if (is_by_visits) position = std::ranges::upper_bound(visits_, position) - visits_.begin();
  const std::size_t lowest = position >= span ? position - span + 1 : 1;
  const std::size_t first =
      lowest + random_->below(std::min(position, size - span + 1) - lowest + 1);
  const std::size_t before_gap = spared > 0 ? 1 + random_->below(length - 1) : length;

  positions_.clear();
  for (std::size_t k = 0; k < length; ++k) {
    const std::size_t cut = first + k + (k < before_gap ? 0 : spared);
    if (!is_by_visits) {
      positions_.push_back(cut);
      continue;
    }
    for (std::size_t stop = visits_[cut - 1]; stop < visits_[cut]; ++stop)
      positions_.push_back(stop);
  }
  remover_.remove(solution, vehicle, positions_);
}

/// Takes what the ruin removed, and some of what was left out before, the nearest first.
void RuinAndRecreate::gather_pool(const Solution& solution, StopId seed,
                                  std::size_t left_out_before) {
  const Model& model = solution.model();
  const std::vector<OrderId>& unassigned = solution.unassigned();
  if (left_out_before <= auto_parameters.leftovers_tried) {
    pool_ = unassigned;
    return;
  }
  pool_.assign(unassigned.begin() + left_out_before, unassigned.end());
  const std::size_t wanted = pool_.size() + auto_parameters.leftovers_tried;
  const auto add = [&](OrderId order) {
    for (const OrderId part : model.parts_of(order)) {
      if (solution.is_unassigned(part) && std::ranges::count(pool_, part) == 0)
        pool_.push_back(part);
    }
  };
  add(unassigned[random_->below(left_out_before)]);
  for (const StopId stop : proximity_->neighbours(seed)) {
    if (pool_.size() >= wanted) break;
    add(model.order_of(stop));
  }
}

void RuinAndRecreate::sort_pool(const Solution& solution) {
  const Model& model = solution.model();
  const VehicleEvaluator& evaluator = model.evaluator(VehicleId(0));
  const PlaceId depot = model.start_node(evaluator).place;
  const PoolOrder rule = pick_pool_order(*random_, evaluator.watches_clock);
  const auto key_of = [&](OrderId order) -> double {
    const StopId id = model.order(order).first;
    const Stop& stop = model.stop(id);
    switch (rule) {
      case PoolOrder::shuffled:
        return 0;
      case PoolOrder::largest:
        return model.dimensions() == 0 ? 0 : -(*model.delivery(id) + *model.pickup(id));
      case PoolOrder::farthest:
        return -proximity_->time_between(depot, stop.place);
      case PoolOrder::nearest:
        return proximity_->time_between(depot, stop.place);
      case PoolOrder::narrowest:
        return stop.windows.hull().length();
      case PoolOrder::earliest:
        return stop.windows.hull().start;
      case PoolOrder::latest:
        return -stop.windows.hull().end;
    }
    return 0;
  };
  random_->shuffle(pool_);
  if (rule != PoolOrder::shuffled) sort_by(key_of);

  if (has_priorities_ && random_->chance(auto_parameters.worthiest_first_rate)) {
    sort_by([&](OrderId order) {
      return -static_cast<double>(model.worth(*model.parts_of(order).begin()));
    });
  }
}

/// Stably, and without the buffer that the standard algorithm allocates.
void RuinAndRecreate::sort_by(const auto& key_of) {
  ranked_.clear();
  for (const OrderId order : pool_) ranked_.emplace_back(key_of(order), ranked_.size(), order);
  std::ranges::sort(ranked_);
  for (std::size_t k = 0; k < pool_.size(); ++k) pool_[k] = std::get<OrderId>(ranked_[k]);
}

bool RuinAndRecreate::recreate(Solution& solution, const Bounds& bounds, bool is_hopeful) {
  const Model& model = solution.model();
  Inserter::Options options{.blink_rate = auto_parameters.blink_rate,
                            .max_routes = bounds.max_routes};
  if (random_->chance(auto_parameters.rebate_rate)) options.fixed_cost_rebate = 1;
  options.must_open = random_->chance(auto_parameters.opening_rate);
  std::int64_t within_reach = 0;
  for (const OrderId order : pool_) within_reach += model.worth(order);

  for (const OrderId order : pool_) {
    const std::size_t routes = solution.used().size();
    if (!is_hopeful && solution.score().shortfall - within_reach == bounds.worst.shortfall)
      options.cutoff = bounds.worst.cost - solution.score().cost;
    inserter_.insert(solution, order, options);
    options.must_open = false;
    if (solution.used().size() > routes) options.fixed_cost_rebate = 0;
    within_reach -= model.worth(order);
    const Score at_best{solution.score().shortfall - within_reach,
                        is_hopeful ? -never : solution.score().cost};
    if (at_best > bounds.worst) return false;
  }
  return true;
}

}  // namespace tideway::planning
