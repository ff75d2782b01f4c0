#include "engine/index/road_index.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

// Roads with near ids are near each other. So a tree of boxes needs no sorting and no pointers: a
// leaf holds a run of roads, and each other box a run of the boxes below. That is quick enough to
// build on opening a map, and the file need not store it. Boxes are measured in metres on the plane
// of the point asked about, which a general tree over degrees cannot do.

namespace tideway {
namespace {

constexpr std::size_t roads_per_leaf = 4;
constexpr std::size_t boxes_per_box = 4;

/// Keeps rounding from hiding a road that lies on the very edge of its box.
constexpr Metres box_margin = 1e-3;

using BoxLevel = std::vector<Bounds>;

IdRange<RoadId> roads_in(std::size_t leaf, const RoadGraph& graph) {
  return {RoadId(leaf * roads_per_leaf),
          RoadId(std::min((leaf + 1) * roads_per_leaf, graph.roads.size()))};
}

/// From the leaves up to a level of one box.
std::vector<BoxLevel> box_levels(const RoadGraph& graph) {
  std::vector<BoxLevel> levels{
      BoxLevel((graph.roads.size() + roads_per_leaf - 1) / roads_per_leaf)};
  for (const RoadId road : graph.roads.ids()) {
    Bounds& leaf = levels.front()[road.index() / roads_per_leaf];
    for (const ShapePoint& point : graph.shape(road)) leaf.extend(point.location.degrees());
  }
  while (levels.back().size() > 1) {
    const BoxLevel& below = levels.back();
    BoxLevel above((below.size() + boxes_per_box - 1) / boxes_per_box);
    for (std::size_t k = 0; k < below.size(); ++k) {
      above[k / boxes_per_box].extend(below[k].south_west);
      above[k / boxes_per_box].extend(below[k].north_east);
    }
    levels.push_back(std::move(above));
  }
  return levels;
}

/// Measures from one point to boxes and roads.
class Viewpoint {
 public:
  explicit Viewpoint(Coordinate point)
      : point_(point), plane_(point), degrees_per_metre_(plane_.degrees({1, 1})) {}

  bool reaches(const Bounds& box, Metres radius) const {
    const double west = box.south_west.lon - point_.lon;
    const double east = point_.lon - box.north_east.lon;
    const double sideways = std::min(std::max(west, east), 360 + std::min(west, east));
    const double upwards =
        std::max(box.south_west.lat - point_.lat, point_.lat - box.north_east.lat);
    const Offset gap{std::max(sideways, 0.0) / degrees_per_metre_.lon,
                     std::max(upwards, 0.0) / degrees_per_metre_.lat};
    return gap.east * gap.east + gap.north * gap.north <=
           (radius + box_margin) * (radius + box_margin);
  }

  /// The road's nearest point. It is `never` away if the bearing admits none of its segments.
  RoadPoint project(const RoadGraph& graph, RoadId id,
                    const std::optional<Bearing>& bearing) const {
    const Road& road = graph.roads[id];
    RoadPoint best{.road = id};
    double least_square = never * never;
    Offset nearest;
    Offset b = plane_.offset(graph.points[road.first_point].location.degrees());
    for (const ShapeId start : IdRange(road.first_point, road.last_point)) {
      const Offset a = b;
      b = plane_.offset(graph.points[start.next()].location.degrees());
      const Offset run{b.east - a.east, b.north - a.north};
      const double along = share_of_foot(a, run);
      const Offset foot{a.east + along * run.east, a.north + along * run.north};
      const double square = foot.east * foot.east + foot.north * foot.north;
      if (square >= least_square || (bearing && !may_drive(road, run, *bearing))) continue;
      least_square = square;
      nearest = foot;
      const Metres offset = std::lerp(double{graph.point_offsets[start]},
                                      double{graph.point_offsets[start.next()]}, along);
      best.share = road.length > 0 ? offset / road.length : 0;
      best.is_left = run.north * a.east > run.east * a.north;
      best.segment = run;
    }
    best.location = plane_.coordinate(nearest);
    best.distance = std::sqrt(least_square);
    return best;
  }

 private:
  double share_of_foot(Offset start, Offset run) const {
    const double run_square = run.east * run.east + run.north * run.north;
    // A segment on the far side of the Earth has its ends at opposite edges of the plane.
    if (run_square == 0 || std::abs(run.east) * degrees_per_metre_.lon > 180) return 0;
    return std::clamp(-(start.east * run.east + start.north * run.north) / run_square, 0.0, 1.0);
  }

  static bool may_drive(const Road& road, Offset run, const Bearing& bearing) {
    return (road.forward.valid() && bearing.admits(run)) ||
           (road.backward.valid() && bearing.admits({-run.east, -run.north}));
  }

  Coordinate point_;
  LocalPlane plane_;
  Coordinate degrees_per_metre_;
};

}  // namespace

bool Bearing::admits(Offset direction) const {
  if (direction.east == 0 && direction.north == 0) return range >= 180;
  const double own = std::atan2(direction.east, direction.north) * 180 / std::numbers::pi;
  // Bearings are given in whole degrees.
  return std::abs(std::remainder(own - degrees, 360)) <= range + 0.5;
}

struct RoadIndex::Tree {
  RoadGraph graph;
  std::vector<BoxLevel> levels;

  /// Visits the roads of the leaves within the radius, which the visitor may shrink.
  template <typename Visitor>
  void visit_within(const Viewpoint& view, const Metres& radius, Visitor visit) const {
    std::vector<std::pair<std::size_t, std::size_t>> boxes;
    boxes.reserve(levels.size() * boxes_per_box);
    if (!levels.back().empty()) boxes.emplace_back(levels.size() - 1, 0);
    while (!boxes.empty()) {
      const auto [level, box] = boxes.back();
      boxes.pop_back();
      if (!view.reaches(levels[level][box], radius)) continue;
      if (level == 0) {
        for (const RoadId road : roads_in(box, graph)) visit(road);
        continue;
      }
      const std::size_t end = std::min((box + 1) * boxes_per_box, levels[level - 1].size());
      for (std::size_t k = end; k > box * boxes_per_box; --k) boxes.emplace_back(level - 1, k - 1);
    }
  }
};

RoadIndex::RoadIndex(const RoadGraph& graph)
    : tree_(std::make_shared<const Tree>(Tree{graph, box_levels(graph)})) {}

std::vector<RoadPoint> RoadIndex::near(Coordinate point, Metres radius,
                                       const std::optional<Bearing>& bearing) const {
  const Viewpoint view(point);
  std::vector<RoadPoint> found;
  tree_->visit_within(view, radius, [&](RoadId road) {
    const RoadPoint nearest = view.project(tree_->graph, road, bearing);
    if (nearest.distance <= radius && nearest.distance < never) found.push_back(nearest);
  });
  return found;
}

Metres RoadIndex::distance_to_roads(Coordinate point) const {
  const Viewpoint view(point);
  Metres least = never;
  tree_->visit_within(view, least, [&](RoadId road) {
    least = std::min(least, view.project(tree_->graph, road, {}).distance);
  });
  return least;
}

}  // namespace tideway
