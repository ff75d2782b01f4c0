#include "tools/serve/service.hpp"

#include <map>

#include "base/core/out_of_memory.hpp"
#include "base/core/text.hpp"
#include "tools/serve/option_names.hpp"
#include "tools/serve/osrm/call.hpp"
#include "tools/serve/vroom.hpp"

namespace tideway::serve {
namespace {

constexpr std::string_view openapi =
#include "embedded/openapi.inc"
    ;

enum class VroomCode { internal = 1, input = 2, routing = 3, too_large = 4 };

/// Without the query, and without a slash at its end.
std::string_view path_of(std::string_view target) {
  std::string_view path = target.substr(0, target.find('?'));
  if (path.size() > 1 && path.ends_with('/')) path.remove_suffix(1);
  return path;
}

/// OSRM's paths have several parts; all of vroom-express's have one.
bool speaks_osrm(std::string_view target) {
  return path_of(target).find('/', 1) != std::string_view::npos;
}

Reply osrm_refusal(Status status, std::string_view code, std::string_view message) {
  JsonWriter json;
  json.object([&] { json.field("code", code).field("message", for_clients(message)); });
  return {status, json.text()};
}

Reply vroom_refusal(Status status, VroomCode code, std::string_view message) {
  JsonWriter json;
  json.object(
      [&] { json.field("code", static_cast<int>(code)).field("error", for_clients(message)); });
  return {status, json.text()};
}

}  // namespace

Service::Service(ServedSources sources, Snapping snapping, Limits limits, Monitor monitor)
    : sources_(std::move(sources)),
      osrm_snapping_{snapping.radius.value_or(never), snapping.side},
      limits_(limits),
      monitor_(std::move(monitor)),
      solves_(limits.solves),
      snapshot_(std::make_shared<const ServedNetworks>(
          sources_, SnapRules{snapping.radius.value_or(SnapRules().radius), snapping.side},
          monitor_)) {}

void Service::reload() {
  auto fresh = std::make_shared<const ServedNetworks>(snapshot()->reloaded(sources_, monitor_));
  const std::lock_guard lock(mutex_);
  snapshot_.swap(fresh);
}

std::shared_ptr<const ServedNetworks> Service::snapshot() const {
  const std::lock_guard lock(mutex_);
  return snapshot_;
}

std::string Service::answer_osrm(std::string_view target, const Monitor& monitor) const {
  static const std::map<std::string_view, std::string (*)(osrm::Call&)> services{
      {"route", osrm::route},
      {"table", osrm::table},
      {"nearest", osrm::nearest},
      {"match", osrm::match},
      {"trip", osrm::trip}};
  osrm::Query query(target);
  const auto service = services.find(query.service());
  if (service == services.end()) {
    throw osrm::Fault(
        "InvalidService",
        "the service {:.40} is not supported; use route, table, nearest, match or trip",
        query.service());
  }
  if (query.points().size() > limits_.stops) {
    throw osrm::Fault("TooBig", "{} exceed the limit of {} (--max-stops)",
                      counted(query.points().size(), "coordinate"), limits_.stops);
  }
  const std::shared_ptr<const ServedNetworks> networks = snapshot();
  const NetworkService& roads = networks->for_url(query.profile());
  osrm::Call call(std::move(query), roads, osrm_snapping_, monitor);
  return service->second(call);
}

Reply Service::answer(const Request& request) {
  try {
    return dispatch(request, Front({.cancel_flag = &request.is_abandoned}, for_clients));
  } catch (const osrm::Fault& fault) {
    return osrm_refusal(Status::bad_request, fault.code, fault.what());
  } catch (const TooLarge& error) {
    return refuse(request.target, Status::body_too_large, error.what());
  } catch (const InputError& error) {
    return refuse(request.target, Status::bad_request, error.what());
  } catch (const RoutingError& error) {
    return vroom_refusal(Status::internal_fault, VroomCode::routing, error.what());
  } catch (const Cancelled&) {
    return refuse(request.target, Status::bad_request,
                  "cancelled: the client closed its connection");
  } catch (const std::exception& error) {
    if (is_out_of_memory(error)) {
      monitor_.warn("a request ran out of memory");
      return refuse(request.target, Status::busy, "out of memory; try again, or ask for less");
    }
    const std::string message = fmt::format("internal fault: {}", error.what());
    monitor_.warn(message);
    return refuse(request.target, Status::internal_fault, message);
  }
}

Reply Service::dispatch(const Request& request, const Front& client) {
  const std::string_view target = request.target;
  const std::string_view path = path_of(target);
  if (request.method == "OPTIONS") return {Status::no_content};
  // The second is openrouteservice's name for the first.
  const bool solves = path == "/" || path == "/optimization";
  if (!speaks_osrm(target) && !solves && path != "/health" && path != "/openapi.json") {
    return refuse(target, Status::not_found, "no such path; GET /openapi.json lists them");
  }
  const std::string_view method = solves ? "POST" : "GET";
  if (request.method != method && (request.method != "HEAD" || solves)) {
    return refuse(target, Status::method_not_allowed, fmt::format("this path takes {}", method));
  }
  if (path == "/health") return {};
  if (path == "/openapi.json") return {.body = std::string(openapi)};
  if (!solves) return {.body = answer_osrm(target, client.monitor())};

  const Quota::Ticket ticket = solves_.take();
  if (!ticket) {
    return refuse(
        target, Status::busy,
        fmt::format("{} in progress (--max-solves); try again", counted(limits_.solves, "solve")));
  }
  return {.body = solve_problem(request.body, *snapshot(), limits_, client)};
}

Reply Service::refuse(std::string_view target, Status status, std::string_view message) {
  const bool is_too_large = status == Status::body_too_large || status == Status::url_too_long;
  const bool is_ours = status == Status::internal_fault || status == Status::busy;
  // Only OSRM's clients send long URLs, and such a URL is not read.
  if (speaks_osrm(target) || status == Status::url_too_long) {
    if (is_ours)
      return osrm_refusal(status, status == Status::busy ? "Busy" : "InternalError", message);
    return osrm_refusal(status, is_too_large ? "TooBig" : "InvalidUrl", message);
  }
  if (is_ours) return vroom_refusal(status, VroomCode::internal, message);
  return vroom_refusal(status, is_too_large ? VroomCode::too_large : VroomCode::input, message);
}

}  // namespace tideway::serve
