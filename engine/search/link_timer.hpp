#pragma once

#include "engine/function/arrival_function.hpp"
#include "engine/traffic/traffic_model.hpp"

namespace tideway {

/// Drives links through the traffic. A vehicle that meets the end of a period changes speed there
/// (Ichoua, Gendreau and Potvin), on a turn as on an edge, so leaving later never arrives earlier.
/// It remembers the period last used, so each thread needs its own.
class LinkTimer {
 public:
  explicit LinkTimer(const TrafficModel& traffic) : traffic_(&traffic) {}

  const TrafficModel& traffic() const { return *traffic_; }

  /// When a vehicle that starts at `time` has covered `share` of the link.
  Instant after(const Link& link, Instant time, double share = 1) {
    if (time >= period_.instants.start) {
      const Instant end = time + share * traffic_->seconds(link, period_.slot);
      if (end < period_.instants.end) return end;
    }
    return after_periods(link, time, share);
  }

  /// The inverse of `after`.
  Instant before(const Link& link, Instant time, double share = 1);

  /// `after` for every start within `starts`.
  ArrivalFunction function(const Link& link, TimeRange starts, double share, Metres distance);

 private:
  Instant after_periods(const Link& link, Instant time, double share);

  const TrafficModel* traffic_;
  Period period_{{never, never}, Slot(0)};
};

}  // namespace tideway
