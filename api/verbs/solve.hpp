#pragma once

#include <functional>
#include <string>
#include <vector>

#include "api/front.hpp"
#include "api/solve/open_instance.hpp"
#include "solver/solve.hpp"

namespace tideway::api {

struct SolveRequest {
  planning::InstanceSource source;
  planning::SolveOptions search;
  /// Gives each route in the JSON its line.
  bool has_geometry = false;
  /// Also plans on mean travel times, and shows how that plan fares in the traffic.
  bool compares_static = false;
  /// Puts the warnings into the JSON instead of telling the front.
  bool lists_warnings = false;
  /// The front's own, with which that list begins.
  std::vector<std::string> warnings;
  /// Each in the format of its ending.
  std::vector<Path> outputs;
  /// Called once the problem has been read, since from then on cancelling can leave a plan.
  std::function<void()> on_read;
};

struct SolveResult {
  std::string json;
  /// With the comparison, if there is one.
  std::string summary;
};

/// Plans the routes of a fleet. Cancelling during the search gives the best plan so far.
SolveResult solve(const SolveRequest& request, const Front& front);

}  // namespace tideway::api
