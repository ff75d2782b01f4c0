#include "engine/guidance/instructions.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <utility>

#include "engine/guidance/bearings.hpp"
#include "engine/guidance/road_names.hpp"
#include "engine/guidance/roundabouts.hpp"
#include "engine/guidance/turns.hpp"

namespace tideway::guidance {
namespace {

/// A name that holds for less is that of a square or of a street being crossed, and is not told.
/// Likewise, a turn takes the name that follows within this distance.
constexpr Metres shortest_named_stretch = 30;

/// A place is said to lie on one side if it is between these distances from the road...
constexpr Metres nearest_beside = 5;
constexpr Metres farthest_beside = 300;
/// ...and neither ahead nor behind to within this many degrees.
constexpr double least_angle_beside = 20;

std::optional<Modifier> side_of_place(Coordinate place, Coordinate vehicle, double heading) {
  const Metres distance = distance_between(vehicle, place);
  const double angle = std::remainder(bearing(vehicle, place) - heading, 360);
  if (distance < nearest_beside || distance > farthest_beside ||
      std::min(std::abs(angle), 180 - std::abs(angle)) < least_angle_beside) {
    return std::nullopt;
  }
  return angle < 0 ? Modifier::left : Modifier::right;
}

/// The cue for a junction at which the trip bends otherwise than it seemed to.
Cue reworded(Cue cue, const Intersection& at, const RoadGraph& graph) {
  switch (cue.action) {
    case Action::turn:
    case Action::stay_on:
    case Action::fork:
    case Action::merge:
    case Action::on_ramp:
    case Action::off_ramp:
    case Action::end_of_road:
      break;
    default:
      return {cue.action, bend_at(at)};
  }
  const Action plain = cue.action == Action::stay_on ? Action::stay_on : Action::turn;
  Cue fresh = cue_at(at, graph).value_or(Cue{plain, bend_at(at)});
  // The instruction may have taken the name of a later road.
  if (fresh.action == Action::stay_on) fresh.action = plain;
  return fresh;
}

/// A junction is judged by its own roads, which may be a few metres long. What its driver is told
/// must fit the whole way from the instruction before to the one after, which is known only now.
void fit_to_line(Instruction& instruction, const Instruction& before, const RoadGraph& graph) {
  Intersection& at = instruction.intersections.front();
  const Modifier seeming = bend_at(at);
  at = measured_along(std::move(at), before.steps, instruction.steps, graph);
  if (bend_at(at) != seeming) instruction.cue = reworded(instruction.cue, at, graph);
}

/// Walks along a trip, and begins a new instruction wherever there is something to say.
class Narrator {
 public:
  Narrator(const Trip& trip, const Network& network)
      : network_(network), graph_(network.graph), steps_(driven_steps(trip)) {}

  std::vector<Instruction> narrate(Coordinate from, Coordinate to) && {
    const std::vector<std::size_t> directed = directed_steps();
    Intersection start = start_of(steps_[directed.front()], graph_);
    start.location = start_of(steps_.front(), graph_).location;
    begin({Action::depart, side_of_place(from, start.location, start.heading_after())}, start, 0);
    told_.back().onto = steps_[directed.front()].edge;

    for (std::size_t k = 1; k < directed.size(); ++k) {
      const Step& before = steps_[directed[k - 1]];
      since_cue_ += metres_of(before);
      pass(intersection_between(before, steps_[directed[k]], network_), directed[k]);
    }

    Intersection end = end_of(steps_[directed.back()], graph_);
    end.location = end_of(steps_.back(), graph_).location;
    begin({Action::arrive, side_of_place(to, end.location, end.heading_before())}, end,
          steps_.size());
    told_.back().onto = steps_[directed.back()].edge;
    for (std::size_t k = 1; k + 1 < told_.size(); ++k) fit_to_line(told_[k], told_[k - 1], graph_);
    return std::move(told_);
  }

 private:
  Metres metres_of(const Step& step) const {
    return step.stretch.share() * graph_.length(step.edge);
  }
  RoadId road_id(EdgeId edge) const { return graph_.edges[edge].road; }

  /// The steps that are long enough to turn onto; at least one.
  std::vector<std::size_t> directed_steps() const {
    std::vector<std::size_t> directed;
    for (std::size_t k = 0; k < steps_.size(); ++k) {
      if (metres_of(steps_[k]) >= shortest_directed_road) directed.push_back(k);
    }
    if (directed.empty()) directed.push_back(0);
    return directed;
  }

  void begin(Cue cue, const Intersection& at, std::size_t step) {
    const auto rest = steps_.subspan(step);
    if (!told_.empty()) {
      told_.back().steps = told_.back().steps.first(told_.back().steps.size() - rest.size());
    }
    told_.push_back({cue, at.out ? at.arms[*at.out].leaving : EdgeId(), {at}, rest});
    since_cue_ = 0;
  }

  void pass(const Intersection& at, std::size_t step) {
    const bool was_on_ring = graph_.roads[at.arms[*at.in].road].is_roundabout;
    const bool is_on_ring = graph_.roads[at.arms[*at.out].road].is_roundabout;
    if (was_on_ring && is_on_ring && at.in != at.out) {
      if (passes_an_exit(at, graph_)) ++exits_passed_;
      pass_in_silence(at);
    } else if (is_on_ring && !was_on_ring) {
      enter_roundabout(at, step);
    } else if (was_on_ring && !is_on_ring) {
      leave_roundabout(at, step);
    } else if (touches_a_roundabout(at, graph_)) {
      begin({Action::roundabout, bend_at(at)}, at, step);
      told_.back().exit = 1;
    } else if (const std::optional<Cue> cue = cue_at(at, graph_)) {
      begin(*cue, at, step);
    } else {
      follow_the_road(at, step);
    }
  }

  void pass_in_silence(const Intersection& at) {
    if (at.arms.size() > 2) told_.back().intersections.push_back(at);
  }

  void follow_the_road(const Intersection& at, std::size_t step) {
    const EdgeId next = steps_[step].edge;
    Instruction& last = told_.back();
    if (!has_new_name(graph_, road_id(last.onto), road_id(next)) || !name_lasts_from(step)) {
      pass_in_silence(at);
    } else if (since_cue_ < shortest_named_stretch && last.cue.action != Action::depart &&
               last.cue.action != Action::change_mode && graph_.destination(last.onto).empty()) {
      rename_last(next);
      pass_in_silence(at);
    } else {
      begin({Action::new_name, bend_at(at)}, at, step);
    }
  }

  bool name_lasts_from(std::size_t first) const {
    const std::string_view name = graph_.name(road_id(steps_[first].edge));
    Metres lasted = 0;
    for (const Step& step : steps_.subspan(first)) {
      if (graph_.name(road_id(step.edge)) != name) return false;
      lasted += metres_of(step);
      if (lasted >= shortest_named_stretch) break;
    }
    return true;
  }

  /// The two instructions of a roundabout name the same exit.
  void rename_last(EdgeId onto) {
    Instruction& last = told_.back();
    last.onto = onto;
    if (last.cue.action == Action::stay_on && last.cue.modifier != Modifier::u_turn) {
      last.cue.action = Action::turn;
    }
    if (last.cue.action != Action::exit_roundabout && last.cue.action != Action::exit_rotary)
      return;
    if (Instruction& entry = told_[told_.size() - 2]; entry.exit) entry.onto = onto;
  }

  void enter_roundabout(const Intersection& at, std::size_t step) {
    const bool is_rotary = enters_a_rotary(at, graph_);
    begin({is_rotary ? Action::rotary : Action::roundabout, bend_at(at)}, at, step);
    if (is_rotary) told_.back().rotary = at.arms[*at.out].road;
    exits_passed_ = passes_an_exit(at, graph_) ? 1 : 0;
  }

  /// A trip that began on the roundabout has no instruction for entering it.
  void leave_roundabout(const Intersection& at, std::size_t step) {
    const int exit = std::exchange(exits_passed_, 0) + 1;
    Instruction& entry = told_.back();
    const bool is_rotary = entry.cue.action == Action::rotary;
    if (is_rotary || entry.cue.action == Action::roundabout) {
      entry.exit = exit;
      entry.onto = steps_[step].edge;
    }
    begin({is_rotary ? Action::exit_rotary : Action::exit_roundabout, bend_at(at)}, at, step);
    told_.back().exit = exit;
  }

  const Network& network_;
  const RoadGraph& graph_;
  std::span<const Step> steps_;
  std::vector<Instruction> told_;
  Metres since_cue_ = 0;
  int exits_passed_ = 0;
};

}  // namespace

std::vector<Instruction> instructions_for(const Trip& trip, Coordinate from, Coordinate to,
                                          const Network& network) {
  assert(!trip.steps.empty());
  return Narrator(trip, network).narrate(from, to);
}

}  // namespace tideway::guidance
