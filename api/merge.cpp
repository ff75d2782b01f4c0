#include "api/merge.hpp"

#include "api/arguments.hpp"
#include "api/matrix/describe_matrix.hpp"
#include "traffic/store/merge_shards.hpp"

namespace tideway {

std::string merge_shards(std::span<const Path> parts, const Path& output, const Monitor& monitor) {
  if (parts.empty()) throw InputError("{}: there are no shards to merge", output.string());
  if (require_ending(output, {".matrix", ".traffic"}) == ".traffic") {
    return merge_traffic_shards(parts, output, monitor);
  }
  merge_matrices(parts, output, monitor);
  return describe_matrix(MatrixFile(output));
}

}  // namespace tideway
