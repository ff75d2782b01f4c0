#include "api/verbs/matrix.hpp"

#include <unordered_set>

#include "api/arguments.hpp"
#include "api/matrix/build_matrix.hpp"
#include "api/matrix/describe_matrix.hpp"
#include "api/matrix/stops.hpp"

namespace tideway::api {
namespace {

std::vector<MatrixStop> stops_of(std::string_view role, const StopSource& source,
                                 const MatrixRequest& request, const Monitor& monitor) {
  const Side side = request.network.rules().side;
  if (!source.file.empty()) {
    if (!source.listed.empty()) throw InputError("{}: give a list or a file, not both", role);
    return read_stops(source.file, side, request.table, monitor);
  }
  std::vector<MatrixStop> stops;
  std::unordered_set<std::string_view> ids;
  for (const MatrixStop& stop : source.listed) {
    const std::string place = fmt::format("{}[{}]", role, stops.size());
    if (stop.id.empty() || !ids.insert(stop.id).second) {
      throw InputError(R"({}: needs an id of its own, not "{}")", place, stop.id);
    }
    require_point(place, stop.location);
    stops.push_back({stop.id, stop.location, side});
  }
  return stops;
}

}  // namespace

MatrixResult matrix(const MatrixRequest& request, const Front& front) {
  const Monitor& monitor = front.monitor();
  require_ending(request.output, {".matrix"});
  require_not_an_input(request.output,
                       {request.stops.file, request.targets.file, request.table.columns_file});
  require_not_an_input(request.output, files_of(request.network.source));
  tolerance_range.require("⟦tolerance⟧", request.tolerance_percent);
  if (request.stops.empty()) throw InputError("stops: there are none");
  MatrixJob job{.origins = stops_of("stops", request.stops, request, monitor),
                .targets = stops_of("targets", request.targets, request, monitor),
                .tolerance_percent = request.tolerance_percent,
                .snap_radius = request.network.rules().radius,
                .shard = request.shard};
  const auto network = request.network.open_for_trips(monitor)->network();
  const Zone& zone = network->graph.facts.zone;
  job.departures = {time_argument("⟦start⟧", request.start, zone),
                    time_argument("⟦end⟧", request.end, zone)};
  build_matrix(*network, job, request.output, monitor);
  return {front.spelt(describe_matrix(MatrixFile(request.output)))};
}

}  // namespace tideway::api
