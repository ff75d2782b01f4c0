#include "api/verbs/import.hpp"

#include "api/arguments.hpp"
#include "api/roads/describe_map.hpp"
#include "engine/graph/map_file.hpp"

namespace tideway::api {

ImportResult import_map(const ImportRequest& request, const Front& front) {
  require_ending(request.output, {".map"});
  require_not_an_input(request.output, files_of(request.source));
  const RoadGraph graph = open_graph(request.source);
  front.monitor().throw_if_cancelled();
  save_map(graph, request.output);
  return {front.spelt(describe_map(graph))};
}

}  // namespace tideway::api
