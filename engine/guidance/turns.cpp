#include "engine/guidance/turns.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "engine/guidance/road_names.hpp"

namespace tideway::guidance {
namespace {

// All are degrees away from straight on.

/// The limits of the words "straight", "slight", the plain "left" and "right", and "sharp".
constexpr double widest_straight = 20;
constexpr double widest_slight = 40;
constexpr double widest_plain = 120;
constexpr double widest_sharp = 170;

/// An arm within this angle lies ahead. A road may bend this much at a junction without a word...
constexpr double widest_ahead = 60;
/// ...but onto another road only this much, which is also as far as the branches of a fork spread.
constexpr double widest_fork = 45;

/// The way on is obvious if it is this much straighter than an equal road...
constexpr double lead_over_equal = 30;
/// ...or no more than this much less straight than a lesser one.
constexpr double lag_behind_lesser = 15;

/// "Keep left" may be said of a branch that itself bends this far to the right.
constexpr double most_against_side = 10;

enum class Hand : std::uint8_t { neither, left, right };

bool is_fast(const Road& road) { return road.road_class <= RoadClass::trunk; }

/// The classes of side streets say nothing about which has the right of way.
RoadClass standing_of(const Road& road) {
  if (road.road_class >= RoadClass::service) return RoadClass::service;
  return std::min(road.road_class, RoadClass::unclassified);
}

bool is_back_way(const RoadGraph& graph, EdgeId edge) {
  return graph.road_of(edge).road_class >= RoadClass::service ||
         graph.edges[edge].access >= Access::permit;
}

/// The trip's way through an intersection, beside the ways that its driver could take by mistake.
class Choice {
 public:
  Choice(const Intersection& at, const RoadGraph& graph)
      : at_(at),
        graph_(graph),
        in_(at.arms[*at.in]),
        out_(at.arms[*at.out]),
        angle_(at.angle_to(out_)),
        others_(at.other_arms()) {
    for (const Arm& arm : others_) {
      if (arm.may_enter && (!is_back_way(graph, arm.leaving) || is_back_way(graph, out_.leaving))) {
        rivals_.push_back(arm);
      }
    }
  }

  std::optional<Cue> cue() const {
    const Road& in = road(in_);
    const Road& out = road(out_);
    if (!is_fast(in) && is_fast(out) && out.is_link) return keeping(Action::on_ramp, own_side());
    if (leaves_fast_road()) return keeping(Action::off_ramp, own_side());
    if (is_obvious()) {
      const Hand side = side_of_merge();
      return side == Hand::neither ? std::nullopt : std::optional(keeping(Action::merge, side));
    }
    if (is_fork()) return keeping(Action::fork, own_side());
    const bool stays = keeps_road(out_) && !graph_.name(out_.road).empty() &&
                       !has_new_name(graph_, in_.road, out_.road);
    if (!stays && ends_the_road()) return Cue{Action::end_of_road, bend_at(at_)};
    return keeping(stays ? Action::stay_on : Action::turn, own_side());
  }

 private:
  const Road& road(const Arm& arm) const { return graph_.roads[arm.road]; }
  double deviation(const Arm& arm) const { return std::abs(at_.angle_to(arm)); }
  bool keeps_road(const Arm& arm) const { return are_one_road(graph_, in_.road, arm.road); }

  bool is_lesser(const Arm& arm, const Arm& than) const {
    return std::pair(road(arm).is_link && !road(in_).is_link, standing_of(road(arm))) >
           std::pair(road(than).is_link && !road(in_).is_link, standing_of(road(than)));
  }

  bool is_obvious() const {
    if (others_.empty()) return true;
    return deviation(out_) <= (keeps_road(out_) ? widest_ahead : widest_fork) &&
           std::ranges::none_of(rivals_, [&](const Arm& rival) { return could_mislead(rival); });
  }

  bool could_mislead(const Arm& rival) const {
    const bool are_fast_alike =
        is_fast(road(rival)) && is_fast(road(out_)) && road(rival).is_link == road(out_).is_link;
    if (are_fast_alike && deviation(rival) <= widest_fork) return true;
    if (keeps_road(rival) && !keeps_road(out_) && !is_lesser(rival, out_)) return true;
    const bool is_favoured = is_lesser(rival, out_) ||
                             (keeps_road(out_) && !keeps_road(rival) && !is_lesser(out_, rival));
    if (!is_favoured) return deviation(rival) < deviation(out_) + lead_over_equal;
    return deviation(out_) > std::max(widest_straight, deviation(rival) + lag_behind_lesser);
  }

  bool leaves_fast_road() const {
    return is_fast(road(in_)) && !road(in_).is_link && road(out_).is_link &&
           std::ranges::any_of(rivals_, [&](const Arm& rival) { return !road(rival).is_link; });
  }

  /// Leaving a greater road is a turn, however gentle.
  bool is_fork() const {
    return deviation(out_) <= widest_fork && own_side() != Hand::neither &&
           std::ranges::any_of(rivals_, [&](const Arm& rival) {
             return deviation(rival) <= widest_fork &&
                    (!is_lesser(out_, rival) || road(in_).is_link);
           });
  }

  bool ends_the_road() const {
    const auto lies_ahead = [&](const Arm& arm) { return deviation(arm) <= widest_ahead; };
    const auto lies_opposite = [&](const Arm& arm) {
      return at_.angle_to(arm) * angle_ < 0 && deviation(arm) <= widest_plain;
    };
    return !lies_ahead(out_) && deviation(out_) <= widest_plain &&
           std::ranges::none_of(others_, lies_ahead) && std::ranges::any_of(others_, lies_opposite);
  }

  /// Where the way on lies among the rivals that lead about the same way.
  Hand own_side() const {
    bool has_left = false;
    bool has_right = false;
    for (const Arm& rival : rivals_) {
      const double apart = at_.angle_to(rival) - angle_;
      if (deviation(rival) <= widest_fork) (apart < 0 ? has_left : has_right) = true;
    }
    if (has_left == has_right) return Hand::neither;
    return has_left ? Hand::right : Hand::left;
  }

  /// Where the traffic of the fast road comes from, if the trip joins one.
  Hand side_of_merge() const {
    if (!is_fast(road(out_)) || road(out_).is_link) return Hand::neither;
    if (is_fast(road(in_)) && !road(in_).is_link) return Hand::neither;
    for (const Arm& arm : others_) {
      if (arm.arriving.valid() && is_fast(road(arm)) && !road(arm).is_link &&
          deviation(arm) > widest_plain) {
        return at_.angle_to(arm) < 0 ? Hand::left : Hand::right;
      }
    }
    return Hand::neither;
  }

  /// Names the side to keep to where the road runs straight, but never contradicts its bend.
  Cue keeping(Action action, Hand side) const {
    const Modifier bend = bend_at(at_);
    const double against = side == Hand::left ? angle_ : -angle_;
    if (side == Hand::neither) return {action, bend};
    if (bend != Modifier::straight) {
      return {against < 0 || action == Action::stay_on ? action : Action::turn, bend};
    }
    if (against > most_against_side) return {action, bend};
    return {action, side == Hand::left ? Modifier::slight_left : Modifier::slight_right};
  }

  const Intersection& at_;
  const RoadGraph& graph_;
  const Arm& in_;
  const Arm& out_;
  double angle_;
  std::vector<Arm> others_;
  /// Those of the others that may be entered, without the driveways beside a proper road.
  std::vector<Arm> rivals_;
};

}  // namespace

Modifier bend_at(const Intersection& at) {
  const double angle = at.angle_to(at.arms[*at.out]);
  const double size = std::abs(angle);
  if (size <= widest_straight) return Modifier::straight;
  if (size <= widest_slight) return angle < 0 ? Modifier::slight_left : Modifier::slight_right;
  if (size <= widest_plain) return angle < 0 ? Modifier::left : Modifier::right;
  if (size <= widest_sharp) return angle < 0 ? Modifier::sharp_left : Modifier::sharp_right;
  return Modifier::u_turn;
}

std::optional<Cue> cue_at(const Intersection& at, const RoadGraph& graph) {
  if (at.in == at.out) return Cue{Action::stay_on, Modifier::u_turn};
  const std::optional<Cue> cue = Choice(at, graph).cue();
  const auto is_ferry = [&](std::size_t arm) {
    return graph.roads[at.arms[arm].road].road_class == RoadClass::ferry;
  };
  if (!cue && is_ferry(*at.in) != is_ferry(*at.out)) return Cue{Action::change_mode, bend_at(at)};
  return cue;
}

}  // namespace tideway::guidance
