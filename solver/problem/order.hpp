#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "base/core/id.hpp"
#include "matrix/legs/travel_matrix.hpp"
#include "solver/problem/windows.hpp"

namespace tideway::planning {

using StopId = Id<struct StopTag>;
using OrderId = Id<struct OrderTag>;

/// One quantity for each dimension of the problem's capacities.
using Amount = std::vector<double>;

inline void add_to(Amount& sum, const Amount& amount, double times = 1) {
  sum.resize(std::max(sum.size(), amount.size()));
  for (std::size_t d = 0; d < amount.size(); ++d) sum[d] += times * amount[d];
}

/// In rising order.
using Skills = std::vector<std::uint64_t>;

struct Work {
  /// Waived when the vehicle is at the place already.
  Seconds setup = 0;
  Seconds service = 0;
};

/// A piece of work at a place.
struct Stop {
  PlaceId place;
  OrderId order;
  Work work;
  Windows windows;
  /// Empty, or the work for each type of vehicle.
  std::vector<Work> work_by_type;
  std::optional<SoftWindow> soft_window;
  /// What leaves the vehicle here, and what enters it.
  Amount delivery;
  Amount pickup;
  /// The standard deviation of the service, which is log-normal. A service of 0 does not vary.
  Seconds service_deviation = 0;
  /// In place of `Problem::on_time`.
  std::optional<double> on_time;

  const Work& work_for(std::size_t type) const {
    return work_by_type.empty() ? work : work_by_type[type];
  }
};

enum class Splitting : std::uint8_t { forbidden, when_oversize, allowed };

/// What is served or left out as a whole. A job has one stop: its delivery is on board from the
/// start of the trip, and its pickup until the end. A shipment goes from one stop to another.
struct Order {
  StopId first;
  StopId last;
  Skills skills;
  int priority = 0;
  /// The trip that carries the order cannot begin before this.
  Seconds release = -unlimited;
  Splitting splitting = Splitting::forbidden;
  /// Set in the parts of a split job: the first of them. Parts are numbered consecutively, and
  /// those that follow each other in a route make one visit.
  OrderId first_part;
  /// Above 1 in a bundle, which stands for so many orders at the same places.
  int count = 1;

  bool is_shipment() const { return first != last; }
  int tasks() const { return is_shipment() ? 2 * count : count; }
};

}  // namespace tideway::planning
