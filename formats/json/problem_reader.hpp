#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string_view>
#include <utility>
#include <vector>

#include "base/io/json.hpp"
#include "formats/common/json_values.hpp"
#include "formats/common/problem_options.hpp"
#include "formats/json/known_keys.hpp"
#include "formats/json/time_reader.hpp"
#include "instance/instance.hpp"

namespace tideway::planning {

/// Reads VROOM's format with Tideway's additions. Its parts lie in the files of this folder.
class ProblemReader {
 public:
  ProblemReader(const Json& root, const ProblemOptions& options, const Monitor& monitor);

  Instance read() &&;

 private:
  using TaskName = std::pair<TaskKind, std::uint64_t>;

  // problem_reader.cpp
  PlaceId place_of(const Json& object, std::string_view point_key, std::string_view index_key);
  PlaceId required_place(const Json& object);
  std::optional<SoftWindow> soft_window_of(const Json& object, TimeRange hard);
  Penalty penalty_of(const Json& object, std::string_view key);
  static std::optional<Coordinate> point_in(const Json& object, std::string_view key);
  static Label label_of(const Json& object);
  static Skills skills_of(const Json& object);

  // vehicles.cpp
  void read_vehicle(const Json& json);
  void yield_to_cost_matrix(const Json& vehicle, Costs& costs);
  void read_limits(const Json& json, Vehicle& vehicle);
  void read_breaks(const Json& json, Vehicle& vehicle, VehicleLabel& label);
  Reload reload_of(const Json& json, const Vehicle& vehicle);
  Costs costs_of(const Json& vehicle);

  // steps.cpp
  static TaskName task_named(const Json& reference);
  StopId stop_named(const Json& reference);
  void read_cargo(const Json& json, VehicleId vehicle, std::set<StopId>& on_board);
  void read_steps(const Json& json, VehicleId vehicle);
  PlannedStep step_of(const Json& json, VehicleId vehicle);
  void read_given_route(const std::vector<Json>& steps, VehicleId vehicle);
  std::size_t break_named(const Json& step, const PlannedRoute& route) const;
  TimeRange bounds_of(const Json& step) const;

  // orders.cpp
  void read_job(const Json& json);
  void read_shipment(const Json& json);
  Stop read_task(const Json& json, TaskKind kind, KnownKeys::Names more_keys);
  static Order order_of(const Json& json);
  static std::optional<double> on_time_of(const Json& json);

  // matrices.cpp
  void find_tables();
  void read_matrices();
  TravelMatrix matrix_of(const Json& tables);
  TravelMatrix layered_matrix(const Json& tables, std::size_t size);

  Json root_;
  const ProblemOptions& options_;
  const Monitor& monitor_;
  bool is_plan_mode_;
  KnownKeys keys_;
  TimeReader times_;
  Instance instance_;
  Problem& problem_ = instance_.problem;

  /// The tables of each profile that has some, and the number of their rows.
  std::map<std::string_view, Json> tables_;
  std::size_t table_size_ = 0;
  std::map<std::tuple<double, double, std::string_view>, PlaceId> places_;
  std::vector<std::string_view> vehicle_types_;
  std::map<TaskName, StopId> stops_;
  std::set<TaskName> on_board_;
  /// The stops among the steps so far, and whether each has said which share of its job it serves.
  std::map<StopId, bool> placed_;
  bool has_warned_of_per_km_ = false;
};

}  // namespace tideway::planning
