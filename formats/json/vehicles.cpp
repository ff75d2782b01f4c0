#include <algorithm>
#include <cmath>
#include <numeric>

#include "formats/json/problem_reader.hpp"

namespace tideway::planning {
namespace {

constexpr double metres_per_km = 1000;
constexpr double default_cost_per_hour = 3600;

/// The position of a name, which is added if it is new.
template <typename Name>
std::size_t intern(std::vector<Name>& names, std::string_view name) {
  const auto found = std::ranges::find(names, name);
  if (found != names.end()) return found - names.begin();
  names.emplace_back(name);
  return names.size() - 1;
}

std::string_view text_or(const Json& object, std::string_view key, std::string_view otherwise) {
  const std::optional<Json> member = present(object, key);
  return member ? member->string() : otherwise;
}

double pace_of(const Json& vehicle) {
  const std::optional<Json> given = present(vehicle, "speed_factor");
  if (!given) return 1;
  const double factor = std::round(100 * given->number()) / 100;
  if (factor <= 0 || factor > 5)
    given->fail(fmt::format("{} is not from 0.01 to 5", given->excerpt()));
  return 1 / factor;
}

double limit_of(const Json& vehicle, std::string_view key) {
  const double limit = quantity_or(vehicle, key, unlimited);
  return limit >= first_never ? unlimited : limit;
}

/// Whether a vehicle with nothing else to do could take its breaks in that order.
bool can_follow(const Vehicle& vehicle, const std::vector<std::size_t>& order) {
  Seconds clock = vehicle.shift.start;
  return std::ranges::all_of(order, [&](std::size_t k) {
    const TimeRange window = vehicle.breaks[k].windows.met_at(clock);
    const Seconds begin = std::max(clock, window.start);
    clock = begin + vehicle.breaks[k].service;
    return begin <= window.end;
  });
}

/// By their first windows, as in VROOM. Where that cannot be done, it is by their deadlines.
std::vector<std::size_t> order_of_breaks(const Vehicle& vehicle) {
  const auto sorted_by = [&](const auto& key_of) {
    std::vector<std::size_t> order(vehicle.breaks.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {},
                             [&](std::size_t k) { return key_of(vehicle.breaks[k].windows); });
    return order;
  };
  std::vector<std::size_t> order = sorted_by([](const Windows& windows) {
    return std::pair(windows.all().front().start, windows.all().front().end);
  });
  if (can_follow(vehicle, order)) return order;
  return sorted_by([](const Windows& windows) { return windows.hull().end; });
}

void sort_breaks(Vehicle& vehicle, VehicleLabel& label) {
  std::vector<Break> breaks;
  std::vector<Label> labels;
  for (const std::size_t k : order_of_breaks(vehicle)) {
    breaks.push_back(vehicle.breaks[k]);
    labels.push_back(label.breaks[k]);
  }
  vehicle.breaks = std::move(breaks);
  label.breaks = std::move(labels);
}

}  // namespace

void ProblemReader::read_vehicle(const Json& json) {
  keys_.check(json,
              {"id", "profile", "description", "type", "start", "start_index", "end", "end_index",
               "capacity", "skills", "time_window", "breaks", "costs", "speed_factor", "max_tasks",
               "max_travel_time", "max_distance", "steps"},
              {"max_duration", "soft_window", "early_penalty", "late_penalty", "loading_time",
               "leave_at_once", "no_waiting", "reload", "on_board"});
  VehicleLabel label{label_of(json), {}, point_in(json, "start"), point_in(json, "end")};
  if (problem_.dimensions > 0 && !present(json, "capacity")) {
    json.fail(R"(needs a "capacity", as the first vehicle has one)");
  }
  const std::string_view profile = text_or(json, "profile", "car");
  Vehicle vehicle{.profile = intern(instance_.profiles, profile),
                  .type = intern(vehicle_types_, text_or(json, "type", "")),
                  .start = place_of(json, "start", "start_index"),
                  .end = place_of(json, "end", "end_index"),
                  .capacity = amount_of(json, "capacity", problem_.dimensions),
                  .skills = skills_of(json),
                  .pace = pace_of(json),
                  .costs = costs_of(json)};
  require_at_most(json, instance_.profiles.size(), most::profiles, "profile");
  require_at_most(json, vehicle_types_.size(), most::vehicle_types, "vehicle type");
  if (!vehicle.start.valid() && !vehicle.end.valid()) json.fail(R"(needs a "start" or an "end")");
  const auto tables = tables_.find(profile);
  if (tables != tables_.end() && tables->second.is_object() && present(tables->second, "costs")) {
    yield_to_cost_matrix(json, vehicle.costs);
  }
  read_limits(json, vehicle);
  read_breaks(json, vehicle, label);
  if (const auto reload = present(json, "reload")) {
    vehicle.reload = reload_of(*reload, vehicle);
    const bool is_at_start = !present(*reload, "location_index");
    label.reload_point = point_in(*reload, "location");
    if (!label.reload_point && is_at_start) label.reload_point = label.start_point;
  }
  for (const Json& item : items_of(json, "on_board")) on_board_.insert(task_named(item));
  problem_.vehicles.add(std::move(vehicle));
  instance_.vehicles.add(std::move(label));
}

void ProblemReader::yield_to_cost_matrix(const Json& vehicle, Costs& costs) {
  if (costs.per_driving_second != default_cost_per_hour / seconds_per_hour) {
    vehicle["costs"]["per_hour"].fail(R"(clashes with the profile's "costs" matrix)");
  }
  if (std::exchange(costs.per_metre, 0) > 0 && !std::exchange(has_warned_of_per_km_, true)) {
    monitor_.warn(vehicle["costs"]["per_km"].place() +
                  R"(: is not charged, since the profile's "costs" matrix replaces it)");
  }
}

void ProblemReader::read_limits(const Json& json, Vehicle& vehicle) {
  const std::optional<Json> shift = present(json, "time_window");
  vehicle.shift = shift ? times_.window(*shift) : TimeRange{times_.dawn(), unlimited};
  vehicle.soft_shift = soft_window_of(json, vehicle.shift);
  vehicle.loading_time = quantity_or(json, "loading_time", 0);
  vehicle.leaves_at_once = flag(json, "leave_at_once");
  vehicle.may_wait = !flag(json, "no_waiting");
  if (const auto tasks = present(json, "max_tasks")) vehicle.max_tasks = tasks->natural();
  vehicle.max_driving = limit_of(json, "max_travel_time");
  vehicle.max_distance = limit_of(json, "max_distance");
  vehicle.max_duty = limit_of(json, "max_duration");
}

void ProblemReader::read_breaks(const Json& json, Vehicle& vehicle, VehicleLabel& label) {
  for (const Json& item : items_of(json, "breaks")) {
    require_at_most(item, vehicle.breaks.size() + 1, most::breaks, "break");
    keys_.check(item, {"id", "time_windows", "service", "description", "max_load"});
    const Label name = label_of(item);
    if (std::ranges::count(label.breaks, name.id, &Label::id) > 0) {
      item["id"].fail(fmt::format("the vehicle has another break {}", name.id));
    }
    Break rest{times_.windows_of(item), quantity_or(item, "service", 0)};
    if (present(item, "max_load")) rest.max_load = amount_of(item, "max_load", problem_.dimensions);
    const TimeRange hull = rest.windows.hull();
    if (hull.start > vehicle.shift.end || hull.end < vehicle.shift.start) {
      item["time_windows"].fail("the break lies outside the vehicle's time_window");
    }
    vehicle.breaks.push_back(std::move(rest));
    label.breaks.push_back(name);
  }
  sort_breaks(vehicle, label);
}

Reload ProblemReader::reload_of(const Json& json, const Vehicle& vehicle) {
  keys_.check(json, {"location", "location_index", "service", "max_trips"});
  Reload reload{place_of(json, "location", "location_index"),
                quantity_or(json, "service", vehicle.loading_time)};
  if (!reload.place.valid())
    reload.place = vehicle.start.valid() ? vehicle.start : required_place(json);
  if (const auto trips = present(json, "max_trips")) {
    reload.max_trips = trips->natural();
    if (reload.max_trips == 0) trips->fail("must be at least 1");
  }
  return reload;
}

Costs ProblemReader::costs_of(const Json& vehicle) {
  const std::optional<Json> json = present(vehicle, "costs");
  if (!json) return {.per_driving_second = default_cost_per_hour / seconds_per_hour};
  keys_.check(
      *json, {"fixed", "per_hour", "per_task_hour", "per_km", "per_duty_hour", "km_tiers", "fuel"});
  Costs costs{.fixed = quantity_or(*json, "fixed", 0),
              .per_driving_second =
                  quantity_or(*json, "per_hour", default_cost_per_hour) / seconds_per_hour,
              .per_working_second = quantity_or(*json, "per_task_hour", 0) / seconds_per_hour,
              .per_duty_second = quantity_or(*json, "per_duty_hour", 0) / seconds_per_hour,
              .per_metre = quantity_or(*json, "per_km", 0) / metres_per_km};
  for (const Json& item : items_of(*json, "km_tiers")) {
    keys_.check(item, {"from_km", "per_km"});
    const Tier tier{quantity(item["from_km"]) * metres_per_km,
                    quantity(item["per_km"]) / metres_per_km};
    if (!costs.tiers.empty() && tier.from <= costs.tiers.back().from) {
      item["from_km"].fail("must be above that of the tier before");
    }
    costs.tiers.push_back(tier);
  }
  if (const auto fuel = present(*json, "fuel")) {
    keys_.check(*fuel, {"price", "per_km", "per_km_per_load", "saving_per_kmh"});
    const double price = quantity((*fuel)["price"]) / metres_per_km;
    costs.fuel = {price * quantity((*fuel)["per_km"]),
                  price * quantity_or(*fuel, "per_km_per_load", 0),
                  quantity_or(*fuel, "saving_per_kmh", 0) / metres_per_second(1)};
  }
  return costs;
}

}  // namespace tideway::planning
