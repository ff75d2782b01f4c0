#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "tideway/roads.hpp"

namespace tideway::v1 {

/// What a sheet of orders does not say. Texts are typed as for the flags of `tideway solve`.
struct SheetOptions {
  /// A sheet of vehicles. Without one there are `vehicles` alike, or just one.
  std::optional<std::filesystem::path> fleet{};
  std::optional<std::size_t> vehicles{};
  /// "LON,LAT", or an address.
  std::optional<std::string> depot{};
  std::optional<std::string> capacity{};
  /// Such as "07:00-20:00".
  std::optional<std::string> shift{};
  std::optional<std::string> date{};
  /// How long it takes to load again at the depot, which allows several trips.
  std::optional<std::string> reload{};
  /// The prices of using a vehicle, of an hour of its time, and of being late.
  std::optional<std::string> vehicle_cost{};
  std::optional<std::string> hour_cost{};
  std::optional<std::string> late_cost{};
};

/// A problem, its roads and its meaning: what `solve` and `check` must agree on.
struct Problem {
  /// VROOM's JSON, with Tideway's additions.
  std::string json{};
  /// Not needed if the problem brings its own travel times.
  std::optional<Network> network{};
  /// For the vehicle profiles that have roads of their own.
  std::map<std::string, Network> profile_networks{};
  /// Ranked measures, such as "vehicles,distance".
  std::optional<std::string> objective{};
  /// Forbids arriving before a window opens.
  bool no_waiting = false;
  /// Makes an unknown key, or an order that cannot be served, an InputError.
  bool strict = false;
  /// In place of `json`: a file of that JSON, a sheet of orders, or a benchmark.
  std::optional<std::filesystem::path> file{};
  SheetOptions sheet{};
  TableOptions table{};
  /// For benchmarks. Of Euclidean distances: "none", "nearest", "thousandths" or "dimacs".
  std::string rounding = "none";
  /// Splits a benchmark's day into equal periods with these speeds.
  std::vector<double> speeds{};
  /// Lets a benchmark's service start early or late by this share of the day, at a penalty.
  double soft_windows = 0;
  /// The least chance of meeting each window and the end of each shift, in percent; 0 for none. By
  /// default it is what the JSON says, or 95 for a sheet.
  std::optional<double> on_time{};
  /// The standard deviation of a 10-minute drive, in percent. By default it is learnt or assumed.
  std::optional<double> driving_spread{};
};

struct SolveOptions {
  /// Seconds of search; by default it suits the size.
  std::optional<double> time_limit{};
  /// Stops after this many steps. Without a time limit, the same seed and threads then give the
  /// same plan.
  std::optional<std::uint64_t> iterations{};
  std::uint64_t seed = 1;
  /// As for `tideway solve --algorithm`.
  std::string algorithm = "auto";
  /// A .matrix of the network that has all the problem's stops, to save computing one.
  std::optional<std::filesystem::path> matrix{};
  /// Gives each route its line, as an encoded polyline.
  bool geometry = false;
  /// Keeps tabu search to the one objective.
  bool no_diversification = false;
  /// Also plans on mean travel times. The summary and the page show how that plan fares.
  bool compare_static = false;
  /// Files to write the plan to, each in the format of its ending, as for `tideway solve -o`.
  std::vector<std::filesystem::path> outputs{};
  /// Hears the plan's summary for a person, just before `solve` returns.
  std::function<void(std::string_view summary)> on_summary{};
  /// Plan mode: times the vehicles' `steps` as they are, and lists what they break.
  bool choose_eta = false;
};

/// The plan as JSON. A stop during the search gives the best plan so far.
TIDEWAY_API std::string solve(const Problem& problem, const SolveOptions& options = {},
                              const Control& control = {});

struct Violation {
  /// For programs: "delay", "load", "skills" and so on.
  std::string cause{};
  std::string message{};
};

struct Verdict {
  /// Empty if the plan stands.
  std::vector<Violation> violations{};
  /// What `tideway check` prints for a person.
  std::string summary{};
};

/// Drives a plan, in Tideway's or VROOM's JSON, through the traffic.
TIDEWAY_API Verdict check(const Problem& problem, std::string_view plan,
                          const Control& control = {});

/// The same for a plan in a file, in any format that `tideway check` reads.
TIDEWAY_API Verdict check_file(const Problem& problem, const std::filesystem::path& plan,
                               const Control& control = {});

}  // namespace tideway::v1
