#pragma once

#include "instance/instance.hpp"

namespace tideway::planning {

/// Says for each profile how its driving times scatter: as its traffic model has learnt, or else as
/// is assumed, and in either case scaled to `Instance::driving_spread` if that is set. A benchmark
/// stays certain unless it asks for a spread or a chance. The instance must be on its roads.
void set_driving_spreads(Instance& instance);

}  // namespace tideway::planning
