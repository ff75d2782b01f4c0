#include "api/verbs/match.hpp"

#include "api/arguments.hpp"
#include "traffic/match/match_output.hpp"
#include "traffic/store/evidence_file.hpp"

namespace tideway::api {

MatchResult match(const MatchRequest& request, const Front& front) {
  const Monitor& monitor = front.monitor();
  if (request.traces.empty()) throw InputError("traces: there are none to match");
  const bool as_csv = require_ending(request.output, {".csv", ".geojson"}) == ".csv";
  require_not_an_input(request.output, request.traces);
  require_not_an_input(request.output, {request.priors, request.table.columns_file});
  require_not_an_input(request.output, files_of(request.map));
  const RoadGraph graph = open_graph(request.map);
  const Evidence priors =
      request.priors.empty() ? Evidence() : load_evidence(request.priors, graph, monitor);
  const MatchedFiles matched =
      match_files(request.traces, graph, priors.observations, monitor, request.table);
  const auto write = as_csv ? matches_as_csv : matches_as_geojson;
  return {write_or_return(request.output, write(matched.tracks, graph)),
          front.spelt("Matching " + matched.fixes.describe() + ".")};
}

}  // namespace tideway::api
