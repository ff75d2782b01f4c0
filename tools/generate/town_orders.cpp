#include "tools/generate/town_orders.hpp"

#include <array>
#include <sstream>

#include <fmt/core.h>

#include "base/core/random.hpp"
#include "base/io/json_writer.hpp"
#include "base/table/csv_writer.hpp"
#include "base/time/time_text.hpp"

namespace tideway {
namespace {

constexpr std::size_t orders_per_van = 12;
constexpr int van_capacity = 100;
constexpr Seconds van_fixed_cost = seconds_per_hour;
constexpr std::size_t largest_delivery = 8;
constexpr std::size_t shift_start_hour = 7;
constexpr std::size_t shift_end_hour = 20;
constexpr std::size_t first_delivery_hour = 8;
constexpr std::size_t last_delivery_hour = 18;
constexpr std::array<std::size_t, 5> window_hours{1, 2, 2, 4, 10};

/// Distinct for as long as the town has addresses left.
std::vector<Coordinate> pick_addresses(const Town& town, std::size_t count, Random& random) {
  std::vector<Coordinate> addresses = town.addresses;
  random.shuffle(addresses);
  for (std::size_t k = 0; addresses.size() < count; ++k) addresses.push_back(addresses[k]);
  addresses.resize(count);
  return addresses;
}

std::array<Seconds, 2> window(std::size_t start_hour, std::size_t end_hour) {
  return {start_hour * seconds_per_hour, end_hour * seconds_per_hour};
}

void write_van(JsonWriter& json, std::size_t id, Coordinate depot) {
  json.object([&] {
    json.field("id", id).field("description", fmt::format("Van {}", id));
    json.field("start", depot).field("end", depot);
    json.key("capacity").values(std::array{van_capacity});
    json.key("time_window").values(window(shift_start_hour, shift_end_hour));
    json.key("costs").object([&] { json.field("fixed", van_fixed_cost); });
  });
}

void write_order(JsonWriter& json, std::size_t id, Coordinate address, Random& random) {
  const std::size_t parcels = 1 + random.below(largest_delivery);
  const std::size_t hours = window_hours.at(random.below(window_hours.size()));
  const std::size_t opens =
      first_delivery_hour + random.below(last_delivery_hour - first_delivery_hour - hours + 1);
  json.object([&] {
    json.field("id", id).field("location", address);
    json.key("delivery").values(std::array{parcels});
    const Seconds service = (3 + parcels) * seconds_per_minute;
    json.field("service", service).field("service_deviation", service / 3);
    json.key("time_windows").array([&] { json.values(window(opens, opens + hours)); });
  });
}

}  // namespace

std::string generate_orders(const Town& town, std::size_t count, std::uint64_t seed) {
  Random random(seed);
  const std::vector<Coordinate> addresses = pick_addresses(town, count, random);
  const std::size_t vans = count / orders_per_van + 1;
  JsonWriter json;
  json.object([&] {
    json.field("date", to_string(day_of_orders));
    json.key("vehicles").array([&] {
      for (std::size_t k = 0; k < vans; ++k) write_van(json, k + 1, town.depot);
    });
    json.key("jobs").array([&] {
      for (std::size_t k = 0; k < count; ++k) write_order(json, k + 1, addresses[k], random);
    });
  });
  return json.text();
}

std::string generate_stops(const Town& town, std::size_t count, std::uint64_t seed) {
  Random random(seed);
  std::ostringstream text;
  CsvWriter csv(text);
  csv.row("id", "lon", "lat");
  std::size_t id = 0;
  for (const Coordinate stop : pick_addresses(town, count, random)) {
    csv.row(++id, Decimal{stop.lon, 7}, Decimal{stop.lat, 7});
  }
  return text.str();
}

}  // namespace tideway
