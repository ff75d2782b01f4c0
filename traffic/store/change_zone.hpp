#pragma once

#include <string>

#include "base/time/zone.hpp"
#include "traffic/evidence/evidence.hpp"

namespace tideway {

/// Moves each observation to the hour that the new zone's clock showed when it was made, as on the
/// last day of the traces. Stated speeds name their hours themselves, and keep them. Returns what
/// was done, as the end of a sentence about the model.
std::string change_zone(Evidence& evidence, const Zone& old_zone, const Zone& new_zone);

}  // namespace tideway
