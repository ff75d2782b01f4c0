#include "engine/guidance/bearings.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>

#include "engine/graph/geometry.hpp"

namespace tideway::guidance {
namespace {

enum class Looking : std::uint8_t { back, ahead };

/// As far along the steps as a bearing reaches, or where they end.
Coordinate sighted_point(std::span<const Step> steps, Looking looking, const RoadGraph& graph) {
  Coordinate point;
  Metres left = bearing_reach;
  for (std::size_t k = 0; k < steps.size() && left > 0; ++k) {
    const Step& step = steps[looking == Looking::ahead ? k : steps.size() - 1 - k];
    const Metres length = step.stretch.share() * graph.length(step.edge);
    const double part = length > left ? left / length : 1;
    point = point_on(
        graph, step.edge,
        std::lerp(step.stretch.from, step.stretch.to, looking == Looking::ahead ? part : 1 - part));
    left -= length;
  }
  return point;
}

}  // namespace

Intersection measured_along(Intersection at, std::span<const Step> behind,
                            std::span<const Step> ahead, const RoadGraph& graph) {
  assert(at.in && at.out && !behind.empty() && !ahead.empty());
  if (at.in == at.out) return at;
  const auto aim = [&](Arm& arm, Coordinate point) {
    if (distance_between(at.location, point) >= shortest_directed_road) {
      arm.bearing = static_cast<int>(std::lround(bearing(at.location, point))) % 360;
    }
    return arm;
  };
  const Arm in = aim(at.arms[*at.in], sighted_point(behind, Looking::back, graph));
  const Arm out = aim(at.arms[*at.out], sighted_point(ahead, Looking::ahead, graph));
  std::ranges::stable_sort(at.arms, {}, &Arm::bearing);
  at.in = std::ranges::find(at.arms, in.arriving, &Arm::arriving) - at.arms.begin();
  at.out = std::ranges::find(at.arms, out.leaving, &Arm::leaving) - at.arms.begin();
  return at;
}

}  // namespace tideway::guidance
