#include "api/verbs/merge.hpp"

#include "api/arguments.hpp"
#include "api/matrix/describe_matrix.hpp"
#include "traffic/store/merge_shards.hpp"

namespace tideway::api {

MergeResult merge(const MergeRequest& request, const Front& front) {
  const auto& [parts, output] = request;
  if (parts.empty()) throw InputError("{}: there are no shards to merge", output.string());
  require_not_an_input(output, parts);
  if (require_ending(output, {".matrix", ".traffic"}) == ".traffic") {
    return {front.spelt(merge_traffic_shards(parts, output, front.monitor()))};
  }
  merge_matrices(parts, output, front.monitor());
  return {front.spelt(describe_matrix(MatrixFile(output)))};
}

}  // namespace tideway::api
