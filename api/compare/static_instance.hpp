#pragma once

#include "instance/instance.hpp"

namespace tideway::planning {

/// From the earliest start of a shift to the latest end, but no longer than a day.
TimeRange working_day(const Problem& problem);

/// The same problem without time-dependence and without any spread: each road at its mean time over
/// the working day. Where there is no map it is each leg, and the instance's matrices must have
/// been computed.
Instance without_time_dependence(const Instance& instance);

}  // namespace tideway::planning
