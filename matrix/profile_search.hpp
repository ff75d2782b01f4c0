#pragma once

#include "matrix/row_finder.hpp"

namespace tideway {

/// Dijkstra's search with whole arrival functions as labels, which gives the exact dominant
/// structures. A label gains breakpoints with every edge, so it suits small graphs and few stops.
class ProfileSearch : public RowFinder {
 public:
  ProfileSearch(const Network& network, const MatrixRequest& request)
      : network_(network), request_(request) {}

  std::vector<Leg> row(std::size_t origin) override;

 private:
  const Network& network_;
  const MatrixRequest& request_;
};

}  // namespace tideway
