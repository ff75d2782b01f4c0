#pragma once

#include <map>
#include <memory>
#include <string>

#include "api/front.hpp"
#include "api/roads/network_service.hpp"
#include "api/solve/put_on_roads.hpp"
#include "formats/read_problem.hpp"

namespace tideway::planning {

/// A problem, and the roads that it is to be planned on.
struct InstanceSource {
  /// In any format.
  Path problem;
  /// Instead of a file. It is read as VROOM's JSON alone, since a benchmark may name files to open.
  std::shared_ptr<const JsonDocument> json;
  /// Their zone and network are filled in from the roads below.
  ProblemOptions options;
  /// May be empty if the problem brings its own travel times.
  NetworkChoice network;
  /// For the vehicle profiles that have a map, or a traffic model, of their own.
  std::map<std::string, Path> profile_maps;
  std::map<std::string, std::string> profile_traffic;
  /// The same, where the front keeps them open.
  std::map<std::string, std::shared_ptr<const NetworkService>> profile_networks;
  /// Empty, or a .matrix file of the main map to use instead of computing one.
  Path matrix;
};

/// Reads the problem and snaps it. A depot that is off the map is an error, and so are all orders.
/// The instance's notices and explanations name options as the front does.
Instance open_instance(const InstanceSource& source, const Front& front);

/// The same in two steps, for a caller that has a further use for the networks.
Networks open_networks(const InstanceSource& source, const Monitor& monitor);
Instance open_instance(const InstanceSource& source, const Networks& networks, const Front& front);

}  // namespace tideway::planning
