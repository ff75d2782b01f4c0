#include "tools/serve/vroom.hpp"

#include <algorithm>
#include <map>
#include <memory>
#include <utility>

#include "api/arguments.hpp"
#include "api/verbs/solve.hpp"
#include "base/core/text.hpp"
#include "tools/serve/vroom_options.hpp"

namespace tideway::serve {
namespace {

/// At the highest effort. Shorter than the command line's, since a client is waiting.
constexpr Seconds time_per_task = 0.03;
constexpr Seconds shortest_search = 0.1;

std::size_t length_of(const Json& root, std::string_view key) {
  const std::optional<Json> list = root.find(key);
  return list && list->is_array() ? list->items().size() : 0;
}

void refuse_if_too_many(std::size_t number, std::string_view noun, const Limits& limits) {
  if (number <= limits.stops) return;
  throw TooLarge("{} exceed the limit of {} (--max-stops)", counted(number, noun), limits.stops);
}

Seconds time_for(std::size_t tasks, const VroomOptions& options, const Limits& limits) {
  if (options.time_limit > limits.solving_time) {
    throw TooLarge("options.l: {} s exceeds the limit of {} s (--max-time)", *options.time_limit,
                   limits.solving_time);
  }
  const double share = static_cast<double>(options.effort + 1) / (VroomOptions::highest_effort + 1);
  return options.time_limit.value_or(
      std::min(shortest_search + share * time_per_task * tasks, limits.solving_time));
}

/// Only those that the vehicles name, since any other would be warned of as unused. Whatever is
/// wrong with a vehicle is left for the problem's reader to say.
std::map<std::string, ServedNetworks::Shared> networks_of_fleet(const Json& root,
                                                                const ServedNetworks& networks) {
  std::map<std::string, ServedNetworks::Shared> chosen;
  if (length_of(root, "vehicles") == 0) return chosen;
  for (const Json& vehicle : root["vehicles"].items()) {
    const std::optional<Json> named = vehicle.is_object() ? vehicle.find("profile") : std::nullopt;
    const std::string profile(named && named->is_string() ? named->string() : "car");
    chosen[profile] = networks.of_profile(profile);
  }
  // A profile without a map may borrow the main one only if no other vehicles drive on that.
  if (std::erase_if(chosen, [](const auto& each) { return !each.second; }) > 0) {
    std::erase_if(chosen, [&](const auto& each) { return each.second == networks.main(); });
  }
  return chosen;
}

}  // namespace

std::string solve_problem(std::string_view body, const ServedNetworks& networks,
                          const Limits& limits, const Front& client) {
  const auto document = std::make_shared<const JsonDocument>(body, "request");
  const Json root = document->root();
  const std::size_t tasks = length_of(root, "jobs") + 2 * length_of(root, "shipments");
  refuse_if_too_many(tasks, "task", limits);
  refuse_if_too_many(length_of(root, "vehicles"), "vehicle", limits);
  const VroomOptions options = read_vroom_options(root);
  // If an initialiser throws after nested braces, GCC 12 destroys some of their members twice. So
  // the limit is tested first, and the source is made on its own.
  const Seconds time = time_for(tasks, options, limits);
  planning::InstanceSource source{.json = document};
  source.options.choose_eta = options.choose_eta;
  source.network.kept = networks.main();
  source.profile_networks = networks_of_fleet(root, networks);

  const api::SolveRequest request{.source = std::move(source),
                                  .search = {.limits = {.time = time}, .threads = options.threads},
                                  .has_geometry = options.geometry,
                                  .lists_warnings = true,
                                  .warnings = options.warnings};
  api::SolveResult result = api::solve(request, client);
  client.monitor().throw_if_cancelled();
  return std::move(result.json);
}

}  // namespace tideway::serve
