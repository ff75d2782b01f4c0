#pragma once

#include <span>
#include <string_view>

#include "base/io/json_writer.hpp"
#include "formats/plan/polyline.hpp"

namespace tideway::serve::osrm {

/// In the form that the option `geometries` names. Every point is kept, even one that rounds to the
/// point before it, because clients count points to find a segment's annotation.
inline void write_line(JsonWriter& json, std::span<const Coordinate> line, std::string_view form) {
  if (form == "geojson") {
    json.object([&] { json.field("type", "LineString").key("coordinates").values(line); });
  } else {
    json.value(encode_polyline(line, form == "polyline6" ? 6 : 5, Repeats::kept));
  }
}

/// The fields that a route, a leg and a step share.
inline void write_totals(JsonWriter& json, Metres distance, Seconds duration) {
  json.key("distance").rounded(distance, 1).key("duration").rounded(duration, 1);
  json.key("weight").rounded(duration, 1);
}

}  // namespace tideway::serve::osrm
