#pragma once

#include "engine/network.hpp"
#include "engine/snap/place.hpp"

namespace tideway {

/// Whether the place's component is a scrap of the map rather than a network that anybody would
/// drive within: it is tiny, as a car park is, or all of it is a short walk from larger components.
/// The verdict is on the whole component, so that two points on it go the same way.
bool lies_on_fragment(const Network& network, const Place& place);

}  // namespace tideway
