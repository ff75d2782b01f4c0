#pragma once

#include "matrix/row_finder.hpp"

namespace tideway {

/// One time-dependent Dijkstra search for each origin and sampled departure, as Gmira et al. run
/// them, joined by straight lines. It prepares nothing, so it suits a few origins at one departure.
class PlainRows : public RowFinder {
 public:
  PlainRows(const Network& network, const MatrixRequest& request, Seconds interval)
      : network_(network), request_(request), interval_(interval) {}

  std::vector<Leg> row(std::size_t origin) override;

 private:
  const Network& network_;
  const MatrixRequest& request_;
  Seconds interval_;
};

}  // namespace tideway
