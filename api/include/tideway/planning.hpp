#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "tideway/roads.hpp"

namespace tideway::v1 {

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
  /// The totals and the violations, for a person.
  std::string summary{};
};

/// Drives a plan, in Tideway's or VROOM's JSON, through the traffic.
TIDEWAY_API Verdict check(const Problem& problem, std::string_view plan,
                          const Control& control = {});

}  // namespace tideway::v1
