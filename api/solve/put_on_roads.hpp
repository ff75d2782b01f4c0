#pragma once

#include <map>
#include <memory>
#include <string>

#include "api/front.hpp"
#include "api/roads/network_service.hpp"
#include "formats/common/problem_options.hpp"
#include "instance/instance.hpp"

namespace tideway::planning {

/// The open networks of a problem. Any may be absent.
struct Networks {
  std::shared_ptr<const NetworkService> main;
  std::map<std::string, std::shared_ptr<const NetworkService>> by_profile;
  /// A .matrix file of the main one.
  Path matrix;
  /// Whether they are to draw the routes that are timed by the problem's own matrices.
  bool draw_routes = false;

  /// The main one, or else the first; null if there is none.
  const Network* any() const;
};

/// Gives roads to each profile that lacks travel times, and distances to each that lacks those.
void put_on_roads(Instance& instance, const Networks& networks, const ProblemOptions& options,
                  const Front& front);

}  // namespace tideway::planning
