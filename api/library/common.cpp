#include "tideway/common.hpp"

#include "api/library/boundary.hpp"
#include "api/merge.hpp"

namespace tideway::v1 {

std::string_view version() { return TIDEWAY_VERSION; }

std::string merge(const std::vector<Path>& parts, const Path& output, const Control& control) {
  std::string summary;
  run_under(control,
            [&](const Monitor& monitor) { summary = merge_shards(parts, output, monitor); });
  return summary;
}

}  // namespace tideway::v1
