#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/core/monitor.hpp"
#include "engine/network.hpp"

namespace tideway {

/// A .map file, or an OpenStreetMap file with the options of its import.
struct MapSource {
  Path path;
  std::optional<std::string> profile;
  std::optional<std::string> timezone;
  /// "left" or "right".
  std::optional<std::string> driving_side;
};

/// Opens or imports. An option that contradicts how a .map was imported is an error.
RoadGraph open_graph(const MapSource& source);

struct NetworkSource {
  MapSource map;
  /// "typical", "none", or the path of a .traffic file.
  std::string traffic = "typical";
  /// Empty for none.
  Path closures;
};

/// All that may be the name of a file that is read.
std::vector<Path> files_of(const MapSource& source);
std::vector<Path> files_of(const NetworkSource& source);

/// A traffic model of another import of the same place is carried over, with a warning.
Network open_network(const NetworkSource& source, const Monitor& monitor);

/// Reads the traffic and the closures again. All else is shared with `network`, and so is the
/// search graph if the closures have not changed.
Network reopen_network(Network network, const NetworkSource& source, const Monitor& monitor);

/// Call this where a result depends on the local time. In free flow no trip does.
void warn_if_zone_is_guessed(const RoadGraph& graph, const Monitor& monitor);
void warn_if_zone_is_guessed(const Network& network, const Monitor& monitor);

}  // namespace tideway
