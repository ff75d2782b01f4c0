#include "matrix/sweep/samples.hpp"

#include <algorithm>

namespace tideway::core {

void Samples::clear() {
  samples_.clear();
  rows_used_ = 0;
}

Samples::Sample Samples::add(Instant departure) {
  const std::size_t band_size = (targets_ / target_lanes + 1) * tile_size;
  const std::size_t band = rows_used_ / samples_per_tile;
  const Sample sample{departure, band * band_size + rows_used_++ % samples_per_tile * tile_row};
  values_.resize(std::max(values_.size(), (band + 1) * band_size));
  samples_.insert(std::ranges::upper_bound(samples_, departure, {}, &Sample::departure), sample);
  return sample;
}

}  // namespace tideway::core
