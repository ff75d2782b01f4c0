#include <algorithm>

#include "formats/common/on_time.hpp"
#include "formats/json/problem_reader.hpp"

namespace tideway::planning {
namespace {

constexpr std::size_t highest_priority = 100;

/// Overrides one part of the work for the vehicle types that the member names.
void read_work_per_type(const Json& task, std::string_view key, Seconds Work::*part,
                        const std::vector<std::string_view>& types, Stop& stop) {
  const std::optional<Json> table = present(task, key);
  if (!table) return;
  stop.work_by_type.resize(types.size(), stop.work);
  for (const auto& [name, value] : table->members()) {
    const Seconds time = quantity(value);
    const auto type = std::ranges::find(types, name);
    if (type != types.end()) stop.work_by_type[type - types.begin()].*part = time;
  }
}

}  // namespace

void ProblemReader::read_job(const Json& json) {
  Stop stop =
      read_task(json, TaskKind::job,
                {"delivery", "pickup", "amount", "skills", "priority", "release", "splittable"});
  const bool is_legacy = !present(json, "delivery") && !present(json, "pickup");
  stop.delivery = amount_of(json, is_legacy ? "amount" : "delivery", problem_.dimensions);
  stop.pickup = amount_of(json, "pickup", problem_.dimensions);

  Order order = order_of(json);
  if (const auto release = present(json, "release")) order.release = times_.time(*release);
  order.splitting = Splitting::when_oversize;
  if (const auto splittable = present(json, "splittable")) {
    order.splitting = splittable->boolean() ? Splitting::allowed : Splitting::forbidden;
  }
  problem_.add_job(std::move(stop), std::move(order));
}

void ProblemReader::read_shipment(const Json& json) {
  keys_.check(json, {"pickup", "delivery", "amount", "skills", "priority"});
  const Amount amount = amount_of(json, "amount", problem_.dimensions);
  const auto read_delivery = [&] {
    Stop delivery = read_task(json["delivery"], TaskKind::delivery, {});
    delivery.delivery = amount;
    return delivery;
  };
  // What has been picked up already is a delivery from the start of the route, like a job's.
  if (on_board_.contains({TaskKind::delivery, json["delivery"]["id"].natural()})) {
    problem_.add_job(read_delivery(), order_of(json));
    return;
  }
  Stop pickup = read_task(json["pickup"], TaskKind::pickup, {});
  pickup.pickup = amount;
  problem_.add_shipment(std::move(pickup), read_delivery(), order_of(json));
}

Stop ProblemReader::read_task(const Json& json, TaskKind kind, KnownKeys::Names more_keys) {
  keys_.check(json,
              {"id", "description", "location", "location_index", "side", "setup", "service",
               "setup_per_type", "service_per_type", "time_windows", "soft_window", "early_penalty",
               "late_penalty", "service_deviation", "on_time"},
              more_keys);
  require_at_most(json, instance_.tasks.size() + 1, most::tasks, "task");
  const Label label = label_of(json);
  if (!stops_.try_emplace({kind, label.id}, instance_.tasks.add({label, kind})).second) {
    json["id"].fail(fmt::format("there is another {} {}", name_of(kind), label.id));
  }
  instance_.tasks.back().point = point_in(json, "location");
  Stop stop{.place = required_place(json),
            .work = {quantity_or(json, "setup", 0), quantity_or(json, "service", 0)},
            .windows = times_.windows_of(json),
            .delivery = Amount(problem_.dimensions),
            .pickup = Amount(problem_.dimensions),
            .service_deviation = quantity_or(json, "service_deviation", 0),
            .on_time = on_time_of(json)};
  const TimeRange begins = stop.windows.hull();
  stop.soft_window =
      soft_window_of(json, {begins.start, begins.end + stop.work.setup + stop.work.service});
  read_work_per_type(json, "setup_per_type", &Work::setup, vehicle_types_, stop);
  read_work_per_type(json, "service_per_type", &Work::service, vehicle_types_, stop);
  return stop;
}

std::optional<double> ProblemReader::on_time_of(const Json& json) {
  const std::optional<Json> given = present(json, "on_time");
  if (!given) return std::nullopt;
  if (!is_on_time_percentage(given->number())) {
    given->fail(fmt::format("{} {}", given->number(), on_time_advice));
  }
  return given->number() / 100;
}

Order ProblemReader::order_of(const Json& json) {
  Order order{.skills = skills_of(json)};
  if (const auto priority = present(json, "priority")) {
    order.priority = static_cast<int>(index_below(*priority, highest_priority + 1));
  }
  return order;
}

}  // namespace tideway::planning
