#pragma once

#include <functional>

#include "traffic/speeds/speed_rows.hpp"

// OSRM's own spelling of segment speeds: no header, commas, and after the speed anything at all.
// That is no CSV, since a comment may hold any separator or a lone quote.

namespace tideway {

/// Whether the first line is two node ids and a speed in that spelling.
bool has_osrm_lines(const Path& path);

void read_osrm_lines(const Path& path, Hours hours,
                     const std::function<void(const SpeedRow&)>& receive, const Monitor& monitor);

}  // namespace tideway
