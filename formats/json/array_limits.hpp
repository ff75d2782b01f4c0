#pragma once

#include <array>

#include "base/io/json_census.hpp"

namespace tideway::planning {

/// The arrays of a problem or a benchmark whose length alone can pass a limit.
inline constexpr auto problem_array_limits = std::to_array<ArrayLimit>({
    {"jobs", most::tasks, "task"},
    {"shipments", most::tasks / 2, "shipment"},
    {"vehicles", most::vehicles, "vehicle"},
    {"breaks", most::breaks, "break"},
    {"capacity", most::dimensions, "capacity dimension"},
    {"amount", most::dimensions, "capacity dimension"},
    {"delivery", most::dimensions, "capacity dimension"},
    {"pickup", most::dimensions, "capacity dimension"},
    {"matrix", most::places, "place"},
    {"durations", most::places, "place"},
    {"distances", most::places, "place"},
    {"costs", most::places, "place"},
    {"demands", most::places, "node"},
});

}  // namespace tideway::planning
