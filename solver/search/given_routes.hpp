#pragma once

#include "solver/route/model.hpp"

namespace tideway::planning {

/// The problem's warm start, with the parts of each split job dealt out among its visits. They are
/// dealt so that every vehicle can carry them, if a way is found.
Sequences given_routes(const Model& model);

}  // namespace tideway::planning
