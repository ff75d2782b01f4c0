#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "solver/route/clock.hpp"
#include "solver/route/route.hpp"

namespace tideway::planning {

/// The choices about a route's times, apart from its start.
struct Pauses {
  /// For each break, the leg on which it is taken.
  std::span<const std::uint32_t> break_legs;
  /// Empty, or for each node the time before which work is not begun.
  std::span<const Seconds> holds;
};

/// A vehicle that drives a route exactly, node by node, from one start.
class Walk {
 public:
  Walk(const Route& route, Seconds start)
      : route_(&route), used_(route.evaluator().features), start_(start), clock_{start} {}

  /// Drives the whole route; stops at the first obstacle.
  Obstacle run(const Pauses& pauses);

  /// Drives one leg, and takes the breaks from `first_break` up to `last_break` on it. A break is
  /// taken as soon as its window is open, and until then the vehicle drives on.
  bool drive(std::size_t leg, std::size_t first_break, std::size_t last_break);

  /// Does the work of one node, on arriving there. After `waiting` the walk can go on.
  Obstacle serve(std::size_t position, Seconds hold = -unlimited);

  const Clock& clock() const { return clock_; }
  Seconds driving() const { return resources_.driving; }
  double penalties() const { return penalties_; }
  double cost() const {
    return route_->evaluator().price(resources_, clock_.time - start_) + penalties_ + extra_fuel_;
  }

 private:
  Obstacle follow(const Pauses& pauses);
  /// Lets the added rules judge the finished walk.
  Obstacle submit(Schedule schedule);
  bool take_break(const Break& rest, std::size_t leg, double& share_left);
  void cover(const Passage& passage, std::size_t leg, double share);
  Passage passage_of(std::size_t leg) const;
  void charge_soft_shift();

  const Route* route_;
  Features used_;
  Seconds start_;
  Clock clock_;
  Resources resources_;
  double penalties_ = 0;
  double extra_fuel_ = 0;
};

}  // namespace tideway::planning
