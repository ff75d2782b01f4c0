#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "engine/snap/snap.hpp"
#include "matrix/row_finder.hpp"

namespace tideway::planning {

/// A point that is on the map, as it was given.
struct Site {
  Coordinate point;
  Side side = Side::any;
};

/// Answers a request from a .matrix file, which must be of the same network and have every site.
/// A file of another import of the map is tested first; if it is out of date, the rows are
/// computed. The request's origins and targets are the sites, in their order, and it must outlive
/// the finder.
std::unique_ptr<RowFinder> stored_rows(const Path& path, const Network& network,
                                       const MatrixRequest& request,
                                       const std::vector<std::optional<Site>>& sites,
                                       const Monitor& monitor);

}  // namespace tideway::planning
