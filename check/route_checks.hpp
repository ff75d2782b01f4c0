#pragma once

#include <utility>

#include <fmt/core.h>

#include "instance/timetable.hpp"

// The passes of check_route, in their order.

namespace tideway::planning {

struct RouteCheck {
  const Instance& instance;
  const Vehicle& vehicle;
  Seconds tolerance;
  TimedRoute route;
  /// As in the planned route.
  std::span<const std::vector<std::uint32_t>> paths;

  /// A share of a leg that was driven without a break, with the whole leg's figures at that time.
  struct LegPart {
    double share;
    Seconds duration;
    Metres distance;
    double load;
  };
  std::vector<LegPart> leg_parts;

  template <typename... Args>
  void report(Cause cause, fmt::format_string<Args...> format, Args&&... args) {
    route.violations.push_back({cause, instance.name_of(route.vehicle) + " " +
                                           fmt::format(format, std::forward<Args>(args)...)});
  }

  /// "job 12", "break 1", "its reload", "its end".
  std::string name_of(const TimedStep& step) const;
  /// What a task's step hands over and takes on.
  Share goods_of(const TimedStep& step) const;
  /// The last release among the orders of the trip that begins at a step.
  Seconds release_of_trip(std::size_t depot) const;
};

/// By more than rounding, in any dimension. An empty limit is none.
bool exceeds(const Amount& load, const Amount& limit);

/// Sets each step's load, and checks capacity, skills, precedence, cargo and counts.
void check_cargo(RouteCheck& check);

/// Sets the legs and each step's times, and checks windows, releases, waiting and caps.
void check_times(RouteCheck& check, Seconds start);

/// Sets the totals.
void price_route(RouteCheck& check);

/// Sets each step's chance and range, and the totals that are expected.
void simulate_days(RouteCheck& check);

}  // namespace tideway::planning
