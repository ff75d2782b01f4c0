#include "formats/json/problem_reader.hpp"

#include <algorithm>

#include "engine/snap/snap.hpp"
#include "formats/common/objective_text.hpp"
#include "formats/json/head_start.hpp"

namespace tideway::planning {
namespace {

Objective objective_of(const Json& root) {
  const std::optional<Json> given = present(root, "objective");
  if (!given) return {Measure::cost};
  const std::string_view text = given->string();
  try {
    return parse_objective(text);
  } catch (const InputError& error) {
    given->fail(error.what());
  }
}

bool asks_for_plan_mode(const Json& root) {
  const std::optional<Json> options = present(root, "options");
  const std::optional<Json> mode =
      options && options->is_object() ? present(*options, "c") : std::nullopt;
  if (!mode) return false;
  if (mode->is_string()) return mode->string() == "true";
  return mode->is_number() ? mode->number() != 0 : mode->is_boolean() && mode->boolean();
}

std::optional<double> driving_spread_of(const Json& root) {
  const std::optional<Json> percent = present(root, "driving_spread");
  if (!percent) return std::nullopt;
  if (quantity(*percent) > 100) percent->fail("must be a percentage from 0 to 100");
  return quantity(*percent) / 100;
}

}  // namespace

ProblemReader::ProblemReader(const Json& root, const ProblemOptions& options,
                             const Monitor& monitor)
    : root_(root),
      options_(options),
      monitor_(monitor),
      is_plan_mode_(options.choose_eta || asks_for_plan_mode(root)),
      keys_(options.strict),
      times_(root, options.zone, is_plan_mode_) {}

Instance ProblemReader::read() && {
  // "options" is what clients of vroom-express send along.
  keys_.check(root_, {"vehicles", "jobs", "shipments", "matrices", "matrix", "options", "date",
                      "timezone", "objective", "on_time", "driving_spread"});
  instance_.calendar = times_.calendar();
  instance_.usual_start = times_.dawn();
  if (is_plan_mode_) instance_.given_routes.emplace();
  problem_.prefers_whole_seconds = true;
  problem_.objective = options_.objective.value_or(objective_of(root_));
  problem_.on_time = on_time_of(root_).value_or(0);
  instance_.driving_spread = driving_spread_of(root_);
  find_tables();

  const std::vector<Json> vehicles = root_["vehicles"].items();
  if (vehicles.empty()) root_["vehicles"].fail("has no vehicle");
  require_at_most(root_["vehicles"], vehicles.size(), most::vehicles, "vehicle");
  problem_.dimensions = items_of(vehicles.front(), "capacity").size();
  require_at_most(vehicles.front(), problem_.dimensions, most::dimensions, "capacity dimension");
  for (const Json& vehicle : vehicles) read_vehicle(vehicle);
  for (const Json& job : items_of(root_, "jobs")) read_job(job);
  for (const Json& shipment : items_of(root_, "shipments")) read_shipment(shipment);
  keys_.warn(monitor_);
  if (problem_.orders.empty()) root_.fail(R"(has neither "jobs" nor "shipments")");

  std::set<StopId> on_board;
  for (const VehicleId id : problem_.vehicles.ids()) {
    read_cargo(vehicles[id.index()], id, on_board);
    read_steps(vehicles[id.index()], id);
  }
  if (is_plan_mode_ && instance_.given_routes->empty()) {
    monitor_.warn(R"(no vehicle has "steps", so plan mode has no route to time)");
  }
  read_matrices();
  if (instance_.calendar.counts_from_epoch) give_head_starts(instance_, times_.first_instant());
  keys_.warn(monitor_);
  return std::move(instance_);
}

/// Invalid if the object has neither key.
PlaceId ProblemReader::place_of(const Json& object, std::string_view point_key,
                                std::string_view index_key) {
  const std::optional<Json> point = present(object, point_key);
  const std::optional<Json> index = present(object, index_key);
  if (index && tables_.empty()) index->fail(R"(an index needs "matrices")");
  if (point && !index && !tables_.empty()) {
    object.fail(fmt::format(R"(with "matrices", it needs "{}")", index_key));
  }
  const std::optional<Json> side = point_key == "location" ? present(object, "side") : std::nullopt;
  if (side && !parse_side(side->string())) side->fail(R"(must be "any", "kerb" or "auto")");

  PlaceId place;
  if (index) {
    if (index->natural() >= table_size_) {
      index->fail(fmt::format("{} is beyond the matrices, which have {} rows", index->natural(),
                              table_size_));
    }
    place = PlaceId(index->natural());
  } else if (point) {
    const auto [lon, lat] = point->coordinate();
    place =
        places_.try_emplace({lon, lat, side ? side->string() : ""}, places_.size()).first->second;
    require_at_most(*point, places_.size(), most::places, "place");
    instance_.coordinates.resize(places_.size());
  }
  if (point) instance_.coordinates[place] = point->coordinate();
  if (side) instance_.sides[place] = side->string();
  return place;
}

PlaceId ProblemReader::required_place(const Json& object) {
  const PlaceId place = place_of(object, "location", "location_index");
  if (!place.valid()) {
    object.fail(tables_.empty() ? R"(needs a "location")" : R"(needs a "location_index")");
  }
  return place;
}

std::optional<SoftWindow> ProblemReader::soft_window_of(const Json& object, TimeRange hard) {
  const std::optional<Json> pair = present(object, "soft_window");
  if (!pair) {
    for (const std::string_view key : {"early_penalty", "late_penalty"}) {
      if (present(object, key)) object[key].fail(R"(a penalty needs a "soft_window")");
    }
    return std::nullopt;
  }
  const TimeRange preferred = times_.window(*pair);
  if (preferred.start > hard.end || preferred.end < hard.start) {
    pair->fail(fmt::format("{} lies outside the hard window", window_text(*pair)));
  }
  return SoftWindow{preferred, penalty_of(object, "early_penalty"),
                    penalty_of(object, "late_penalty")};
}

Penalty ProblemReader::penalty_of(const Json& object, std::string_view key) {
  const std::optional<Json> json = present(object, key);
  // As much as a second of driving costs by default.
  if (!json) return {.per_second = 1};
  keys_.check(*json, {"fixed", "per_second", "per_working_second"});
  return {quantity_or(*json, "fixed", 0), quantity_or(*json, "per_second", 0),
          quantity_or(*json, "per_working_second", 0)};
}

std::optional<Coordinate> ProblemReader::point_in(const Json& object, std::string_view key) {
  const std::optional<Json> point = present(object, key);
  return point ? std::optional(point->coordinate()) : std::nullopt;
}

Label ProblemReader::label_of(const Json& object) {
  const std::optional<Json> description = present(object, "description");
  return {object["id"].natural(), std::string(description ? description->string() : "")};
}

Skills ProblemReader::skills_of(const Json& object) {
  std::set<std::uint64_t> skills;
  for (const Json& skill : items_of(object, "skills")) skills.insert(skill.natural());
  return {skills.begin(), skills.end()};
}

}  // namespace tideway::planning
