#include "tools/serve/osrm/step_writer.hpp"

#include <cmath>

#include <fmt/format.h>

#include "base/core/text.hpp"
#include "engine/guidance/road_names.hpp"
#include "tools/serve/osrm/shared_fields.hpp"

namespace tideway::serve::osrm {
namespace {

using guidance::Arm;
using guidance::Instruction;
using guidance::Intersection;

double to_a_tenth(double number) { return std::round(10 * number) / 10; }

void write_maneuver(JsonWriter& json, const Instruction& instruction) {
  const Intersection& at = instruction.intersections.front();
  json.field("type", name_of(instruction.cue.action));
  if (instruction.cue.modifier) json.field("modifier", name_of(*instruction.cue.modifier));
  if (instruction.exit) json.field("exit", *instruction.exit);
  json.field("location", at.location);
  json.field("bearing_before", at.in ? at.heading_before() : 0);
  json.field("bearing_after", at.out ? at.heading_after() : 0);
}

void write_intersection(JsonWriter& json, const Intersection& at) {
  json.field("location", at.location);
  json.key("bearings").array([&] {
    for (const Arm& arm : at.arms) json.value(arm.bearing);
  });
  json.key("entry").array([&] {
    for (const Arm& arm : at.arms) json.value(arm.may_enter);
  });
  if (at.in) json.field("in", *at.in);
  if (at.out) json.field("out", *at.out);
}

void write_names(JsonWriter& json, const Instruction& instruction, const RoadGraph& graph) {
  const RoadId road = graph.edges[instruction.onto].road;
  json.field("name", guidance::proper_name(graph, road));
  if (const std::string_view ref = graph.ref(road); !ref.empty()) {
    json.field("ref", fmt::format("{}", fmt::join(split(ref, ';'), "; ")));
  }
  const std::string_view signs = graph.destination(instruction.onto);
  if (!signs.empty() && !instruction.steps.empty()) json.field("destinations", signs);
  if (instruction.rotary.valid()) json.field("rotary_name", graph.name(instruction.rotary));
  json.field("mode", graph.roads[road].road_class == RoadClass::ferry ? "ferry" : "driving");
  json.field("driving_side", to_string(graph.facts.driving_side));
}

std::vector<Coordinate> line_of_step(const Instruction& instruction, const RoadGraph& graph) {
  const Coordinate start = instruction.intersections.front().location;
  if (instruction.steps.empty()) return {start, start};
  return line_of({{instruction.steps.begin(), instruction.steps.end()}}, graph);
}

}  // namespace

void write_steps(JsonWriter& json, const Trip& leg, std::span<const Instruction> instructions,
                 const RoadGraph& graph, std::string_view geometries) {
  Metres distance = 0;
  Seconds duration = 0;
  const auto write_step = [&](std::size_t k) {
    const Instruction& instruction = instructions[k];
    const Metres distance_before = to_a_tenth(distance);
    const Seconds duration_before = to_a_tenth(duration);
    for (const Step& step : instruction.steps) {
      distance += step.stretch.share() * graph.length(step.edge);
    }
    // As in OSRM, a step has the time of the turn that ends it.
    duration = k + 2 < instructions.size()
                   ? instructions[k + 1].steps.front().instants.start - leg.departure()
                   : leg.duration();
    write_totals(json, to_a_tenth(distance) - distance_before,
                 to_a_tenth(duration) - duration_before);
    write_names(json, instruction, graph);
    write_line(json.key("geometry"), line_of_step(instruction, graph), geometries);
    json.key("maneuver").object([&] { write_maneuver(json, instruction); });
    json.key("intersections").array([&] {
      for (const Intersection& at : instruction.intersections) {
        json.object([&] { write_intersection(json, at); });
      }
    });
  };
  json.array([&] {
    for (std::size_t k = 0; k < instructions.size(); ++k) json.object([&] { write_step(k); });
  });
}

}  // namespace tideway::serve::osrm
