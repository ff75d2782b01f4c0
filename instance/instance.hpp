#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "instance/calendar.hpp"
#include "instance/roads.hpp"
#include "instance/units.hpp"
#include "solver/problem/plan.hpp"
#include "solver/problem/problem.hpp"

namespace tideway::planning {

/// What the user calls a task, a vehicle or a break.
struct Label {
  std::uint64_t id = 0;
  std::string description;
  /// A sheet's own id, where that is no number. `id` then only counts the rows.
  std::string reference;

  std::string shown_id() const { return reference.empty() ? std::to_string(id) : reference; }
};

/// Each kind has ids of its own.
enum class TaskKind : std::uint8_t { job, pickup, delivery };

std::string_view name_of(TaskKind kind);
std::optional<TaskKind> task_kind_named(std::string_view name);

struct TaskLabel : Label {
  TaskKind kind = TaskKind::job;
  /// For the driver.
  std::string address;
  std::string phone;
  std::string notes;
  /// The task's own coordinates. Tasks that share a row of the matrices may differ in them.
  std::optional<Coordinate> point;
};

struct VehicleLabel : Label {
  std::vector<Label> breaks;
  /// As for a task.
  std::optional<Coordinate> start_point;
  std::optional<Coordinate> end_point;
  std::optional<Coordinate> reload_point;
};

/// A route whose steps the user has fixed, so that only its times are left to choose.
struct GivenRoute {
  PlannedRoute route;
  /// When work has to begin, whatever the windows say: at the start, at each step and at the end.
  std::vector<TimeRange> bounds;
};

/// A spread is stated by one figure: the standard deviation of a leg this long, with the driver's
/// pace, as a share of its time.
inline constexpr Seconds stated_leg = 10 * seconds_per_minute;
double stated_share_of(const DrivingSpread& spread);

/// A problem as its file has it: with names, places, a calendar and the means of travel.
struct Instance {
  std::string name;
  Units units;
  Problem problem;
  ProblemCalendar calendar;
  /// When a vehicle without a shift sets out, unless its orders need it earlier.
  Seconds usual_start = 0;
  /// Set in plan mode, where these routes take the place of a search.
  std::optional<std::vector<GivenRoute>> given_routes;
  IdVector<StopId, TaskLabel> tasks;
  IdVector<VehicleId, VehicleLabel> vehicles;
  IdVector<PlaceId, std::optional<Coordinate>> coordinates;
  /// The places that say on which side of the road to stop, with the name of the side.
  std::map<PlaceId, std::string> sides;
  /// Whether places are the file's own indices into its matrices.
  bool has_location_indices = false;
  /// Whether each stop's id is the number of its place, which is how a .sol file names it.
  bool ids_are_places = false;
  bool has_distances = true;
  /// The profiles whose matrices lack distances that are needed, each with the error to give unless
  /// a map supplies them.
  std::map<std::size_t, std::string> missing_distances;
  /// What a sheet calls each dimension of the amounts; otherwise empty.
  std::vector<std::string> measures;
  /// Lines from the reader that the dispatcher must not miss. The plan repeats them.
  std::vector<std::string> notices;
  /// The places that have no coordinates because their address is doubtful, with the explanation.
  std::map<PlaceId, std::string> unplaced;

  /// One of each for every profile. Where there are roads, the matrix only approximates them, and
  /// stays empty until a search needs it.
  std::vector<std::string> profiles;
  std::vector<TravelMatrix> matrices;
  std::vector<std::shared_ptr<const Roads>> roads;

  /// What the user has set `stated_share_of` each profile's spread to.
  std::optional<double> driving_spread;

  /// At the vehicle's own speed. Without `vertices` it takes the fastest path.
  Journey journey(const Vehicle& vehicle, PlaceId from, PlaceId to, Seconds departure,
                  const std::vector<std::uint32_t>* vertices = nullptr) const;

  /// Whether any driving or service time varies from day to day.
  bool is_uncertain() const;

  /// Whether a profile has neither roads nor a matrix yet.
  bool lacks_travel(std::size_t profile) const {
    return !roads[profile] && matrices[profile].size() == 0;
  }

  /// The traffic models of its roads; "matrices" where the problem brings its own times.
  std::string traffic() const;

  /// The task's own coordinates, or else those of its place.
  std::optional<Coordinate> point_of(StopId stop) const;

  /// "job 12", "vehicle 3".
  std::string name_of(StopId stop) const;
  std::string name_of(VehicleId vehicle) const;
  /// For people: a wall clock, or a bare number.
  std::string time_text(Seconds time) const;
  std::string duration_text(Seconds duration) const;
  std::string distance_text(Metres distance) const;
};

}  // namespace tideway::planning
