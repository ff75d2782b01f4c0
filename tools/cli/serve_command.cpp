#include <chrono>
#include <csignal>

#include <malloc.h>

#include "tools/cli/commands.hpp"
#include "tools/cli/console.hpp"
#include "tools/cli/network_options.hpp"
#include "tools/serve/http/server.hpp"
#include "tools/serve/service.hpp"

namespace tideway::cli {
namespace {

struct ServeArguments {
  NetworkSource network;
  std::map<std::string, std::string> profile_maps;
  std::map<std::string, std::string> profile_traffic;
  serve::Snapping snapping;
  std::string host = "127.0.0.1";
  std::uint64_t port = 5000;
  serve::Limits limits;
};

/// Requests that take this long are the ones that need much memory.
constexpr auto heavy_request = std::chrono::milliseconds(100);

/// glibc keeps freed memory in the heap of each thread, so with many workers the process would
/// grow by the peak of every one of them.
void return_free_memory() {
#ifdef __GLIBC__
  malloc_trim(0);
#endif
}

serve::Reply answer(serve::Service& service, const serve::Request& request) {
  const auto start = std::chrono::steady_clock::now();
  serve::Reply reply = service.answer(request);
  if (std::chrono::steady_clock::now() - start > heavy_request) return_free_memory();
  return reply;
}

void reload(serve::Service& service) {
  try {
    service.reload();
    return_free_memory();
    tell("Reloaded the traffic and the closures.");
  } catch (const std::exception& error) {
    console().warn(fmt::format("nothing was reloaded: {}", error.what()));
  }
}

ExitStatus run_serve(const ServeArguments& arguments) {
  // A server outlives whoever reads its log.
  std::signal(SIGPIPE, SIG_IGN);
  // A reload that is asked for during the first load must not end it.
  std::signal(SIGHUP, SIG_IGN);
#ifdef __GLIBC__
  // Trimming does not reach the top of a thread's own heap, so the workers share one.
  mallopt(M_ARENA_MAX, 1);
#endif
  const serve::ServedSources sources{arguments.network,
                                     {arguments.profile_maps.begin(), arguments.profile_maps.end()},
                                     arguments.profile_traffic};
  serve::Service service(sources, arguments.snapping, arguments.limits,
                         {.on_warning = console().on_warning, .on_note = console().on_note});
  serve::run_server(arguments.host, static_cast<std::uint16_t>(arguments.port), arguments.limits,
                    {[&](const serve::Request& request) { return answer(service, request); },
                     serve::Service::refuse},
                    {.on_ready = [](const std::string& url) { tell("Listening on " + url); },
                     .on_reload = [&] { reload(service); }});
  return ExitStatus::done;
}

}  // namespace

void add_serve_command(Command program) {
  Command command = program.subcommand("serve", "Answer the clients of VROOM and OSRM over HTTP",
                                       "tideway serve --map porto.map --traffic porto.traffic");
  ServeArguments& arguments = command.runs(run_serve);
  add_network_options(command, arguments.network).required();
  add_profile_options(command, arguments.profile_maps, arguments.profile_traffic);
  command
      .option("--snap-radius", "METRES", &arguments.snapping.radius,
              fmt::format("How far a point may be from a road. By default {:g} in a problem, and "
                          "any distance in OSRM's services",
                          SnapRules().radius))
      .within(snap_radius_range);
  add_side_option(command, arguments.snapping.side);
  command.option("--host", "ADDRESS", &arguments.host, "To listen on; there is no authentication")
      .show_default();
  command.option("--port", "N", &arguments.port, "0 picks a free one")
      .within(0, 65535)
      .show_default();
  serve::Limits& limits = arguments.limits;
  command.option("--max-body", "BYTES", &limits.body_bytes, "Of a request")
      .within(1, 2e9)
      .show_default();
  command.option("--max-stops", "N", &limits.stops, "Coordinates, tasks or vehicles in a request")
      .within(1, 1e6)
      .show_default();
  command.option("--max-time", "SECONDS", &limits.solving_time, "Of one search")
      .within(0, seconds_per_day)
      .show_default();
  command.option("--max-requests", "N", &limits.requests, "In progress at once")
      .within(1, serve::Limits::connections)
      .show_default();
  command.option("--max-solves", "N", &limits.solves, "In progress at once")
      .within(1, serve::Limits::connections)
      .show_default();
  command
      .option("--timeout", "SECONDS", &limits.patience,
              "For a client to send a request or take a reply")
      .within(0.1, seconds_per_day)
      .show_default();
}

}  // namespace tideway::cli
