#include "matrix/sweep/samples.hpp"

#include <algorithm>

namespace tideway::core {

Samples::Sample Samples::add(Instant departure) {
  const Sample sample{departure, samples_.size() * 2 * stride_};
  values_.resize(std::max(values_.size(), sample.offset + 2 * stride_ + 1));
  samples_.insert(std::ranges::upper_bound(samples_, departure, {}, &Sample::departure), sample);
  return sample;
}

}  // namespace tideway::core
