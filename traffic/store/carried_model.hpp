#pragma once

#include "base/core/monitor.hpp"
#include "base/io/files.hpp"
#include "engine/traffic/traffic_model.hpp"

namespace tideway {

/// A .traffic file's model for this map. One that was learnt on another import of the same place
/// is estimated afresh from the file's evidence, with a warning; it keeps the file's identity.
/// Throws InputError for a model of another place.
TrafficModel open_or_carry_model(const Path& path, const RoadGraph& graph, const Monitor& monitor);

}  // namespace tideway
