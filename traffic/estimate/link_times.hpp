#pragma once

#include <span>

#include "traffic/estimate/background.hpp"
#include "traffic/estimate/model_draft.hpp"

namespace tideway {

/// Times every edge and its turns: by the background, corrected by the edge's own samples.
ModelDraft time_links(const Background& background, std::span<const Sample> samples,
                      const RoadGraph& graph);

}  // namespace tideway
