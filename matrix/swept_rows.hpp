#pragma once

#include <tbb/enumerable_thread_specific.h>

#include "matrix/row_finder.hpp"
#include "matrix/sweep/sampler.hpp"

namespace tideway {

/// The fast way to a matrix: shrink the graph to what the stops need, sweep it from each origin
/// with many departures at once, and fit functions to the samples. docs/matrix.md tells the story.
class SweptRows : public RowFinder {
 public:
  SweptRows(const Network& network, const MatrixRequest& request, const Monitor& monitor);

  std::vector<Leg> row(std::size_t origin) override;

 private:
  const MatrixRequest& request_;
  core::Timeline timeline_;
  core::CoreGraph core_;
  tbb::enumerable_thread_specific<core::Sampler> samplers_;
};

}  // namespace tideway
