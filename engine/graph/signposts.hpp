#pragma once

#include <algorithm>
#include <string_view>

#include "base/core/array.hpp"
#include "engine/graph/elements.hpp"

namespace tideway {

using SignpostId = Id<struct SignpostTag>;

/// What the signs along a road say. Each text is given by where it starts among the letters.
struct Signpost {
  RoadId road;
  LetterId ref;
  /// Along and against the way's direction.
  LetterId forward_destination;
  LetterId backward_destination;
};

static_assert(sizeof(Signpost) == 16);

/// Roads' numbers and signed destinations, for turn-by-turn instructions. Both arrays are empty in
/// a map of version 1.
struct Signposts {
  /// Sorted by road. A road without signs has no entry.
  Array<SignpostId, Signpost> posts;
  /// Each text ends in a zero.
  Array<LetterId, char> letters;

  /// One text of a road; empty if it has none.
  std::string_view text(RoadId road, LetterId Signpost::*which) const {
    const auto post = std::ranges::lower_bound(posts, road, {}, &Signpost::road);
    if (post == posts.end() || post->road != road) return {};
    return &letters[(*post).*which];
  }
};

}  // namespace tideway
