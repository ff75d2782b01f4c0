#pragma once

#include "engine/snap/road_index.hpp"
#include "traffic/estimate/model_draft.hpp"

namespace tideway {

/// Slows every unseen street, hour by hour, to the pace of the observed bigger roads beside it.
/// Drivers who sit in a jam rather than take the street next to it know something.
void slow_unseen_side_streets(ModelDraft& model, std::span<const Sample> samples,
                              const RoadGraph& graph, const RoadIndex& index);

}  // namespace tideway
