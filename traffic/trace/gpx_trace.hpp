#pragma once

#include "traffic/trace/trace_file.hpp"

namespace tideway {

/// Reads the track points of GPX 1.0 or 1.1. A track's name, else its number, is its trip id.
void read_gpx_trace(const Path& path, const FixSink& sink, const Monitor& monitor);

}  // namespace tideway
