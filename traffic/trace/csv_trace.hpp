#pragma once

#include "traffic/trace/trace_file.hpp"

namespace tideway {

/// Reads a table with a time, a longitude and a latitude, and perhaps vehicle and trip ids.
void read_csv_trace(const Path& path, const Zone& zone, const FixSink& sink,
                    const Monitor& monitor);

}  // namespace tideway
