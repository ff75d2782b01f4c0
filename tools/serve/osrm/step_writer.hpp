#pragma once

#include <span>
#include <string_view>

#include "base/io/json_writer.hpp"
#include "engine/guidance/instructions.hpp"

namespace tideway::serve::osrm {

/// The array of a leg's `steps`. Their distances and durations add up to the leg's, even rounded.
void write_steps(JsonWriter& json, const Trip& leg,
                 std::span<const guidance::Instruction> instructions, const RoadGraph& graph,
                 std::string_view geometries);

}  // namespace tideway::serve::osrm
