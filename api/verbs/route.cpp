#include "api/verbs/route.hpp"

#include <algorithm>
#include <atomic>

#include <tbb/parallel_for.h>

#include "api/arguments.hpp"
#include "api/roads/route_formats.hpp"
#include "base/core/text.hpp"

namespace tideway::api {
namespace {

void require_one_trip(const RouteRequest& request) {
  if (!request.from || !request.to) {
    throw InputError("give ⟦from⟧, ⟦to⟧ and either ⟦depart⟧ or ⟦arrive⟧; or give ⟦queries⟧");
  }
  if (request.depart.has_value() == request.arrive.has_value()) {
    throw InputError("a route needs either ⟦depart⟧ or ⟦arrive⟧");
  }
  require_point("⟦from⟧", *request.from);
  require_point("⟦to⟧", *request.to);
}

RouteFormat route_format(const RouteRequest& request) {
  const bool is_table = !request.queries.empty();
  const std::string ending = require_ending(
      request.output, {is_table ? ".csv" : ".json", is_table ? ".json" : ".csv", ".geojson"});
  if (ending == ".csv") return RouteFormat::csv;
  return ending == ".json" ? RouteFormat::json : RouteFormat::geojson;
}

RouteResult route_one(const RouteRequest& request, const NetworkService& service,
                      RouteWriter writer) {
  const Zone& zone = writer.network.graph.facts.zone;
  const bool is_deadline = request.arrive.has_value();
  const Instant time = is_deadline ? time_argument("⟦arrive⟧", *request.arrive, zone)
                                   : time_argument("⟦depart⟧", *request.depart, zone);
  const RouteAnswer answer =
      answer_route(service, {*request.from, *request.to, time, is_deadline, request.is_robust});
  const Trip& trip = answer.require_trip();
  writer.lists_departure = is_deadline;
  if (!request.output.empty()) {
    const std::string piece = writer.spell("", answer);
    write_file(request.output,
               writer.format == RouteFormat::json ? piece : writer.assemble({piece}));
  }
  writer.format = RouteFormat::json;
  return {.text = writer.spell("", answer), .trip = trip};
}

RouteResult route_all(const RouteRequest& request, const NetworkService& service,
                      RouteWriter writer, const Front& front) {
  const Monitor& monitor = front.monitor();
  const std::vector<NamedQuery> queries =
      read_route_queries(request.queries, writer.network.graph.facts.zone, request.table, monitor);
  writer.lists_departure =
      std::ranges::any_of(queries, [](const NamedQuery& each) { return each.query.is_deadline; });
  std::vector<std::string> pieces(queries.size());
  std::atomic<std::size_t> done = 0;
  std::atomic<std::size_t> routed = 0;
  tbb::parallel_for(std::size_t{0}, queries.size(), [&](std::size_t k) {
    monitor.throw_if_cancelled();
    RouteQuery query = queries[k].query;
    query.is_robust = request.is_robust;
    RouteAnswer answer = answer_route(service, query);
    answer.explanation = front.spelt(answer.explanation);
    pieces[k] = writer.spell(queries[k].id, answer);
    if (answer.trip) ++routed;
    monitor.progress("Routing", ++done, queries.size());
  });
  return {write_or_return(request.output, writer.assemble(pieces)),
          fmt::format(R"(Routed {} of {} under the traffic "{}".)", with_thousands(routed),
                      counted(queries.size(), "trip"), writer.network.traffic.name)};
}

}  // namespace

RouteResult route(const RouteRequest& request, const Front& front) {
  if (request.queries.empty()) require_one_trip(request);
  const RouteFormat format = route_format(request);
  require_not_an_input(request.output, {request.queries, request.table.columns_file});
  require_not_an_input(request.output, files_of(request.network.source));
  const auto service = request.network.open_for_trips(front.monitor());
  const RouteWriter writer{.network = *service->network(),
                           .format = format,
                           .lists_nodes = request.lists_nodes,
                           .lists_regret = request.is_robust};
  return request.queries.empty() ? route_one(request, *service, writer)
                                 : route_all(request, *service, writer, front);
}

}  // namespace tideway::api
