#include "tools/serve/osrm/route_writer.hpp"

#include <cassert>

#include "base/geo/simplify.hpp"
#include "engine/graph/geometry.hpp"
#include "engine/guidance/road_names.hpp"
#include "tools/serve/osrm/shared_fields.hpp"
#include "tools/serve/osrm/step_writer.hpp"

namespace tideway::serve::osrm {
namespace {

/// A simplified overview is right to about a pixel when the whole route fills a screen.
constexpr double pixels_across = 2000;

/// From one node of a leg to the next. As in OSRM, its time leaves the turns out.
struct Segment {
  Metres distance = 0;
  Seconds duration = 0;

  double of(std::string_view annotation) const {
    if (annotation == "datasources") return 0;
    if (annotation == "speed") return duration > 0 ? distance / duration : 0;
    return annotation == "distance" ? distance : duration;
  }
};

std::vector<Segment> segments_of(const Trip& leg, const RoadGraph& graph) {
  std::vector<Segment> segments;
  for (const Step& step : driven_steps(leg)) {
    const std::vector<Coordinate> line = line_along(graph, step.edge, step.stretch);
    const Metres length = step.stretch.share() * graph.length(step.edge);
    for (std::size_t k = 1; k < line.size(); ++k) {
      const Metres distance = distance_between(line[k - 1], line[k]);
      segments.push_back({distance, length > 0 ? step.instants.length() * distance / length : 0});
    }
  }
  return segments;
}

}  // namespace

RouteWriter::RouteWriter(Query& query, const Network& network)
    : network_(network),
      graph_(network.graph),
      has_steps_(query.take_choice("steps", {"false", "true"}) == "true"),
      geometries_(query.take_choice("geometries", {"polyline", "polyline6", "geojson"})),
      overview_(query.take_choice("overview", {"simplified", "full", "false"})),
      annotations_(query.take_names(
          "annotations", {"nodes", "distance", "duration", "weight", "speed", "datasources"})) {}

void RouteWriter::write(JsonWriter& json, std::span<const Trip> legs,
                        std::span<const Coordinate> asked) const {
  assert(asked.size() == legs.size() + 1);
  Metres distance = 0;
  Seconds duration = 0;
  json.key("legs").array([&] {
    for (std::size_t k = 0; k < legs.size(); ++k) {
      distance += legs[k].distance;
      duration += legs[k].duration();
      json.object([&] { write_leg(json, legs[k], asked[k], asked[k + 1]); });
    }
  });
  write_totals(json, distance, duration);
  json.field("weight_name", "duration");
  if (overview_ != "false") write_geometry(json.key("geometry"), legs);
}

void RouteWriter::write_leg(JsonWriter& json, const Trip& leg, Coordinate from,
                            Coordinate to) const {
  write_totals(json, leg.distance, leg.duration());
  std::vector<guidance::Instruction> instructions;
  if (has_steps_) instructions = guidance::instructions_for(leg, from, to, network_);
  json.field("summary", has_steps_ ? guidance::summary_of(leg, graph_) : "");
  write_steps(json.key("steps"), leg, instructions, graph_, geometries_);
  if (!annotations_.empty()) write_annotation(json.key("annotation"), leg);
}

void RouteWriter::write_geometry(JsonWriter& json, std::span<const Trip> legs) const {
  std::vector<Coordinate> line;
  Bounds bounds;
  for (const Trip& leg : legs) {
    const std::vector<Coordinate> part = line_of(leg, graph_);
    line.insert(line.end(), part.begin() + (line.empty() ? 0 : 1), part.end());
    for (const Coordinate point : part) bounds.extend(point);
  }
  if (overview_ == "simplified") {
    line = simplify(line, distance_between(bounds.south_west, bounds.north_east) / pixels_across);
  }
  write_line(json, line, geometries_);
}

void RouteWriter::write_annotation(JsonWriter& json, const Trip& leg) const {
  const std::vector<Segment> segments = segments_of(leg, graph_);
  json.object([&] {
    for (const std::string_view annotation : annotations_) {
      json.key(annotation);
      if (annotation == "nodes") {
        json.values(nodes_of(leg, graph_));
        continue;
      }
      json.array([&] {
        for (const Segment& segment : segments) json.rounded(segment.of(annotation), 2);
      });
      if (annotation != "datasources") continue;
      json.key("metadata").object([&] {
        json.key("datasource_names").array([&] { json.value(network_.traffic.name); });
      });
    }
  });
}

}  // namespace tideway::serve::osrm
