#include "osm/rules/node_rules.hpp"

#include <algorithm>

#include "osm/rules/shunned_roads.hpp"
#include "osm/rules/vehicle_limits.hpp"

namespace tideway::osm {
namespace {

/// The delay at a barrier, or nothing if it blocks the road.
std::optional<Seconds> barrier_delay(const TagReader& node) {
  const Tags& tags = node.tags;
  const std::string_view barrier = tags["barrier"];
  const bool is_low_kerb =
      barrier == "kerb" && (is_one_of(tags["kerb"], {"lowered", "flush", "rolled", "no"}) ||
                            tags["highway"] == "crossing" || tags.has("crossing"));
  if (barrier.empty() || is_low_kerb || tags["bollard"] == "rising") return 0;
  return node.profile.barriers.of(barrier);
}

Seconds control_delay(const TagReader& node, Direction direction) {
  const std::string_view facing =
      node.tags[node.tags.has("traffic_signals:direction") ? "traffic_signals:direction"
                                                           : "direction"];
  if (facing == (direction == Direction::forward ? "backward" : "forward")) return 0;
  const std::string_view control = node.tags["highway"];
  if (control == "traffic_signals") return node.profile.delays.signal;
  if (control == "stop") return node.profile.delays.stop;
  return control == "give_way" ? node.profile.delays.give_way : 0;
}

}  // namespace

NodeTraits read_node(const TagReader& node) {
  const auto barrier = barrier_delay(node);
  const Access unless_locked = node.tags["locked"] == "yes" ? Access::permit : Access::open;
  // On a crossing or a signal, access tags are about those who cross.
  const bool controls_access = node.tags.has("barrier") || !node.tags.has("highway");
  const Access permitted = controls_access
                               ? node.access(std::nullopt, barrier ? unless_locked : Access::closed)
                               : Access::open;
  NodeTraits traits{.access =
                        std::max({permitted, clearance(node, std::nullopt),
                                  dangerous_goods_access(node, std::nullopt), shunned_node(node)})};
  for (const Direction direction : both_directions) {
    traits.delay[direction] =
        static_cast<float>(barrier.value_or(0) + control_delay(node, direction));
  }
  return traits;
}

}  // namespace tideway::osm
