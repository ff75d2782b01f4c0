#include <algorithm>

#include "api/matrix/travel_table.hpp"
#include "tools/serve/osrm/call.hpp"

namespace tideway::serve::osrm {
namespace {

void write_cells(JsonWriter& json, const TravelTable& cells, bool are_distances) {
  const auto write_cell = [&](const std::optional<Breakpoint>& cell) {
    cell ? json.rounded(are_distances ? cell->distance : cell->duration(), 1) : json.null();
  };
  json.key(are_distances ? "distances" : "durations").array([&] {
    for (const auto& row : cells) json.array([&] { std::ranges::for_each(row, write_cell); });
  });
}

}  // namespace

std::string table(Call& call) {
  const std::vector<std::size_t> source_indices = call.query.take_indices("sources");
  const std::vector<std::size_t> target_indices = call.query.take_indices("destinations");
  auto annotations = call.query.take_names("annotations", {"duration", "distance"});
  if (annotations.empty()) annotations = {"duration"};
  const Instant departure = call.take_departure();
  const std::vector<Place> places = call.snap_points();
  const std::vector<Place> sources = picked(places, source_indices);
  const std::vector<Place> targets = picked(places, target_indices);
  const TravelTable cells = travel_table(call.network, sources, targets, departure, call.monitor);
  return call.reply([&](JsonWriter& json) {
    for (const std::string_view annotation : annotations)
      write_cells(json, cells, annotation == "distance");
    call.write_waypoints(json, "sources", sources);
    call.write_waypoints(json, "destinations", targets);
  });
}

}  // namespace tideway::serve::osrm
