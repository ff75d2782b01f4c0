#include "engine/snap/snap.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>

#include "base/core/text.hpp"
#include "engine/graph/geometry.hpp"
#include "engine/snap/fragment.hpp"

namespace tideway {
namespace {

/// Most points are this near a road; the search widens for the others.
constexpr Metres first_radius = 50;
constexpr double radius_growth = 4;
/// Reaches every road from anywhere.
constexpr Metres widest_radius = 30'000'000;
/// Beyond this, the index's flat distances are no longer good enough to report.
constexpr Metres flat_reach = 10'000;

/// A larger component takes a point from a nearer one if it is at most this many times as far...
constexpr double rival_ratio = 3;
/// ...give or take the width of a street, and no more than this much farther, or twice as far.
constexpr Metres rival_slack = 10;
constexpr Metres farthest_rival = 500;

/// A point this near a junction is on it. Six decimals of a degree are good to about this much.
constexpr Metres junction_reach = 0.12;

/// A point this near the road's centre line has no side.
constexpr Metres centre_line_reach = 0.12;

/// A point is seldom true to within some metres, so a road that the fleet drives more often than
/// the nearest counts as nearer than it is: by this much for each factor of e in their passages,
/// with some passages imagined on both...
constexpr Metres pull_of_passages = 4;
constexpr double imagined_passages = 5;
/// ...but by no more than this, nor than this share of its distance: a point on a road stays there.
constexpr Metres strongest_pull = 12;
constexpr double strongest_pull_share = 0.9;

/// Keeps the anchors of the largest component that they can both enter and leave, and of those the
/// least restricted, so that an open road is not left by its private or part-time direction.
ComponentId keep_usable(std::vector<Anchor>& anchors, const SearchGraph& search) {
  const auto arrives = [&](const Anchor& anchor, ComponentId component, Access most) {
    const Connection& connection = search.connections[anchor.edge];
    return anchor.can_arrive() && connection.entered_from == component && connection.access <= most;
  };
  const auto leaves = [&](const Anchor& anchor, ComponentId component, Access most) {
    const Connection& connection = search.connections[anchor.edge];
    return anchor.can_leave() && connection.leads_to == component && connection.access <= most;
  };
  std::pair best(ComponentId(), Access::open);
  for (const Anchor& in : anchors) {
    for (const Anchor& out : anchors) {
      const ComponentId component = search.connections[in.edge].entered_from;
      const Access most =
          std::max(search.connections[in.edge].access, search.connections[out.edge].access);
      if (arrives(in, component, most) && leaves(out, component, most)) {
        best = std::min(best, {component, most});
      }
    }
  }
  std::erase_if(anchors, [&](const Anchor& anchor) {
    return !arrives(anchor, best.first, best.second) && !leaves(anchor, best.first, best.second);
  });
  return best.first;
}

/// How far from the point a larger component may be, and still take it from this place.
Metres reach_of_rivals(const Place& place) {
  if (place.component == main_component) return 0;
  return std::min(rival_ratio * place.snap_distance + rival_slack,
                  place.snap_distance + std::max(farthest_rival, place.snap_distance));
}

class Snapper {
 public:
  Snapper(const Network& network, Coordinate point, const SnapRules& rules)
      : network_(network), graph_(network.graph), point_(point), rules_(rules) {}

  /// Widens the search until nothing farther away can change the choice.
  std::vector<Place> best(std::size_t count) {
    const Metres limit = std::min(rules_.radius, widest_radius);
    Metres void_around = 0;
    for (Metres depth = first_radius;; depth *= radius_growth) {
      const Metres radius = std::min(void_around + depth, limit);
      std::vector<Place> places = best_within(radius, count);
      if (radius >= limit || (places.size() == count && are_final(places, radius))) return places;
      // From far away, a radius that grew by multiples would take in the whole map at once.
      if (places.empty() && depth == first_radius) {
        void_around = network_.index.distance_to_roads(point_);
      }
    }
  }

 private:
  /// The nearest few on the best component within the radius.
  std::vector<Place> best_within(Metres radius, std::size_t count) {
    std::vector<RoadPoint> spots;
    for (const RoadPoint& nearest : network_.index.near(point_, radius, rules_.bearing)) {
      if (graph_.roads[nearest.road].takes_stops) add_open_spots(spots, nearest, radius);
    }
    sort_by_likelihood(spots);
    std::vector<Place> best;
    for (const RoadPoint& spot : spots) {
      Place place{spot.location, spot.distance, {}, anchors_at(spot)};
      place.component = keep_usable(place.anchors, network_.search);
      if (!place.component.valid()) continue;
      if (!best.empty() && displaces(place, best.front())) best.clear();
      if (best.empty() || (best.size() < count && place.component == best.front().component))
        best.push_back(std::move(place));
      if (best.size() == count && best.front().component == main_component) break;
    }
    return best;
  }

  bool displaces(const Place& farther, const Place& nearer) {
    if (farther.component == nearer.component) return false;
    const bool is_larger = farther.component < nearer.component;
    if (is_on_fragment(nearer)) return is_larger || !is_on_fragment(farther);
    return is_larger && farther.snap_distance <= reach_of_rivals(nearer) &&
           !is_on_fragment(farther);
  }

  bool are_final(const std::vector<Place>& places, Metres radius) {
    const Metres needed = std::max(places.back().snap_distance, reach_of_rivals(places.front()));
    return needed + strongest_pull <= radius && !is_on_fragment(places.front());
  }

  bool is_on_fragment(const Place& place) {
    if (place.component == main_component) return false;
    const auto [known, is_new] = fragments_.try_emplace(place.component);
    if (is_new) known->second = lies_on_fragment(network_, place);
    return known->second;
  }

  void sort_by_likelihood(std::vector<RoadPoint>& spots) const {
    std::ranges::sort(spots, {}, [](const RoadPoint& spot) {
      return std::tuple(spot.distance, spot.road, spot.share);
    });
    const auto& passages = network_.traffic.passages;
    if (spots.empty() || passages.size() == 0) return;
    const double of_nearest = passages[spots.front().road] + imagined_passages;
    std::ranges::stable_sort(spots, {}, [&](const RoadPoint& spot) {
      const double ratio = (passages[spot.road] + imagined_passages) / of_nearest;
      const Metres most = std::min(strongest_pull, strongest_pull_share * spot.distance);
      return spot.distance - std::clamp(pull_of_passages * std::log(ratio), 0.0, most);
    });
  }

  /// On a partly closed road, the nearest spot on either side of the closure.
  void add_open_spots(std::vector<RoadPoint>& spots, RoadPoint nearest, Metres radius) const {
    const auto closed = network_.closures.on(nearest.road);
    if (!closed) return spots.push_back(nearest);
    for (const Stretch open : {Stretch{0, closed->from}, Stretch{closed->to, 1}}) {
      RoadPoint spot = nearest;
      spot.share = std::clamp(nearest.share, open.from, open.to);
      spot.location = point_on(graph_, spot.road, spot.share);
      spot.distance = distance_between(point_, spot.location);
      if (open.share() > 0 && spot.distance <= radius) spots.push_back(spot);
    }
  }

  std::vector<Anchor> anchors_at(const RoadPoint& spot) const {
    const Road& road = graph_.roads[spot.road];
    std::vector<Anchor> anchors;
    bool forward = true;
    bool backward = true;
    if (faces_one_way(spot)) {
      forward = spot.is_left == (graph_.facts.driving_side == DrivingSide::left);
      backward = !forward;
    }
    if (rules_.bearing) {
      forward = forward && rules_.bearing->admits(spot.segment);
      backward = backward && rules_.bearing->admits({-spot.segment.east, -spot.segment.north});
    }
    if (forward && backward &&
        std::min(spot.share, 1 - spot.share) * road.length <= junction_reach) {
      add_junction_anchors(anchors, spot);
    } else {
      if (forward) add_anchor(anchors, road.forward, spot.share);
      if (backward) add_anchor(anchors, road.backward, spot.share);
    }
    return anchors;
  }

  bool faces_one_way(const RoadPoint& spot) const {
    const Road& road = graph_.roads[spot.road];
    const bool is_big = road.road_class <= RoadClass::secondary;
    return (rules_.side == Side::kerb || (rules_.side == Side::automatic && is_big)) &&
           road.forward.valid() && road.backward.valid() && spot.distance > centre_line_reach &&
           !network_.closures.touches(spot.road);
  }

  /// Starting on every edge that leaves the junction costs no turn before the vehicle moves.
  void add_junction_anchors(std::vector<Anchor>& anchors, const RoadPoint& spot) const {
    const auto shape = graph_.shape(spot.road);
    const ShapePoint& junction = spot.share < 0.5 ? shape.front() : shape.back();
    for (const RoadPoint& other :
         network_.index.near(junction.location.degrees(), junction_reach)) {
      const Road& road = graph_.roads[other.road];
      for (const auto& [end, share] : {std::pair(road.first_point, 0.0), {road.last_point, 1.0}}) {
        if (graph_.points[end].node != junction.node) continue;
        add_anchor(anchors, road.forward, share);
        add_anchor(anchors, road.backward, share);
      }
    }
    std::ranges::sort(anchors, {}, [](const Anchor& a) { return std::pair(a.share, a.edge); });
  }

  /// `share` runs along the way's direction.
  void add_anchor(std::vector<Anchor>& anchors, EdgeId edge, double share) const {
    if (!edge.valid()) return;
    Stretch open;
    if (const auto closed = network_.closures.on(graph_.edges[edge].road)) {
      open = share <= closed->from ? Stretch{0, closed->from} : Stretch{closed->to, 1};
      if (open.share() <= 0) return;
    }
    anchors.push_back(graph_.edges[edge].reversed ? Anchor{edge, 1 - share, open.reversed()}
                                                  : Anchor{edge, share, open});
  }

  const Network& network_;
  const RoadGraph& graph_;
  Coordinate point_;
  SnapRules rules_;
  std::map<ComponentId, bool> fragments_;
};

}  // namespace

std::optional<Side> parse_side(std::string_view name) {
  const std::string word = lower_case(name);
  if (word == "any") return Side::any;
  if (word == "kerb" || word == "curb") return Side::kerb;
  if (word == "auto") return Side::automatic;
  return std::nullopt;
}

std::string_view to_string(Side side) {
  if (side == Side::any) return "any";
  return side == Side::kerb ? "kerb" : "auto";
}

std::vector<Place> nearest_places(const Network& network, Coordinate point, const SnapRules& rules,
                                  std::size_t count) {
  if (!point.on_earth()) return {};
  std::vector<Place> places = Snapper(network, point, rules).best(count);
  for (Place& place : places) {
    if (place.snap_distance > flat_reach)
      place.snap_distance = distance_between(point, place.location);
  }
  return places;
}

std::optional<Place> snap(const Network& network, Coordinate point, const SnapRules& rules) {
  std::vector<Place> places = nearest_places(network, point, rules, 1);
  return places.empty() ? std::nullopt : std::optional(std::move(places.front()));
}

SnapFailure explain_snap_failure(const Network& network, Coordinate point, const SnapRules& rules) {
  const Bounds& bounds = network.graph.facts.bounds;
  if (bounds.contains(point)) {
    return {"no-road", fmt::format("{} has no road within {:g} m where a vehicle can stop and "
                                   "drive on; check the point, or raise ⟦snap_radius⟧",
                                   to_string(point), rules.radius)};
  }
  if (bounds.contains(point.swapped()) || snap(network, point.swapped(), rules)) {
    return {"swapped", fmt::format("{} is off the map, but {} is on it: longitude and latitude "
                                   "look swapped; longitude comes first",
                                   to_string(point), to_string(point.swapped()))};
  }
  return {"off-map",
          fmt::format("{} is off the map, which spans {}", to_string(point), to_string(bounds))};
}

}  // namespace tideway
