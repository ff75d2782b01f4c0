#include "matrix/legs/leg_row.hpp"

namespace tideway {

LegRow::LegRow(std::span<const Leg> legs, Instant origin) {
  starts_.reserve(legs.size() + 1);
  for (const Leg& leg : legs) add(leg, origin);
  knots_.shrink_to_fit();
}

void LegRow::add(const Leg& leg, Instant origin) {
  const std::size_t first = knots_.size();
  if (!leg.reachable()) knots_.push_back({0, static_cast<float>(never), 0});
  bool varies = false;
  for (const Breakpoint& point : leg.points()) {
    const Knot knot{static_cast<float>(point.departure - origin),
                    static_cast<float>(point.duration()), static_cast<float>(point.distance)};
    if (knots_.size() > first) {
      varies |= knot.duration != knots_[first].duration || knot.distance != knots_[first].distance;
      // Departures that single precision cannot tell apart become one.
      if (knot.departure <= knots_.back().departure) knots_.pop_back();
    }
    knots_.push_back(knot);
  }
  if (varies) {
    last_change_ = std::max<Seconds>(last_change_, knots_.back().departure);
  } else {
    knots_.resize(first + 1);
  }
  starts_.push_back(knots_.size());
}

Seconds LegRow::latest_departure(std::size_t to, Seconds deadline, double pace) const {
  const std::span<const Knot> leg = knots(to);
  const auto arrival = [&](const Knot& knot) { return knot.departure + pace * knot.duration; };
  const auto next = std::ranges::find_if(leg, [&](Knot k) { return arrival(k) > deadline; });
  if (next == leg.end()) return deadline - pace * leg.back().duration;
  if (next == leg.begin()) return deadline - pace * next->duration;
  const Knot& last = next[-1];
  const double share = (deadline - arrival(last)) / (arrival(*next) - arrival(last));
  return last.departure + share * (double{next->departure} - last.departure);
}

Passage LegRow::least(std::size_t to) const {
  return {std::ranges::min(knots(to), {}, &Knot::duration).duration,
          std::ranges::min(knots(to), {}, &Knot::distance).distance};
}

void LegRow::lengthen(std::size_t to, Seconds duration, Metres distance) {
  for (std::size_t k = starts_[to]; k < starts_[to + 1]; ++k) {
    knots_[k].duration = static_cast<float>(std::clamp(knots_[k].duration + duration, 0.0, never));
    knots_[k].distance = static_cast<float>(std::max(knots_[k].distance + distance, 0.0));
  }
}

}  // namespace tideway
