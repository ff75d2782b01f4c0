#pragma once

#include <functional>
#include <optional>

#include "base/core/monitor.hpp"
#include "base/io/files.hpp"
#include "base/table/table_options.hpp"
#include "traffic/speeds/statement.hpp"

namespace tideway {

/// In km/h or mph.
inline constexpr double highest_speed = 400;

struct SpeedRow {
  OsmId from = 0;
  OsmId to = 0;
  Hours hours;
  /// In metres per second.
  double speed = 0;
  double deviation = 0;
  /// It overrules earlier rows for its stretch of road, as in OSRM. Other rows are averaged.
  bool replaces = false;
};

/// Recognises the format by its header, or by the lack of one. `hours` are those of a format that
/// names none.
void read_speed_rows(const Path& path, std::optional<Hours> hours, const Calendar& calendar,
                     const std::function<void(const SpeedRow&)>& receive,
                     const TableOptions& options, const Monitor& monitor);

}  // namespace tideway
