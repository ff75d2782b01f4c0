#pragma once

#include <span>
#include <vector>

#include "base/io/container.hpp"
#include "engine/traffic/traffic_model.hpp"

// The sections of a .traffic file that routing reads. docs/reference/formats.md gives the layout.

namespace tideway {

inline constexpr FileFormat traffic_format{"traffic", 2};

/// Maps the file into memory. Throws InputError unless it is a whole model of this very map.
TrafficModel open_traffic_model(const Path& path, const RoadGraph& graph);
TrafficModel model_for(const Container& file, const RoadGraph& graph);

/// Refuses a shard.
void require_model(const Container& file);
TrafficModel model_in(const Container& file, const Zone& zone);
std::vector<Date> holidays_in(const Container& file);

/// Leaves the holidays to `add_holidays`, since a shard has them too.
void add_model(ContainerWriter& file, const TrafficModel& model);
void add_holidays(ContainerWriter& file, std::span<const Date> holidays);

}  // namespace tideway
