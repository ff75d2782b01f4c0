#include "api/verbs/lookup.hpp"

#include <sstream>

#include "api/arguments.hpp"
#include "api/matrix/lookup.hpp"

namespace tideway::api {

LookupResult lookup(const LookupRequest& request, const Front& front) {
  if (request.queries.empty() != request.at.has_value()) throw InputError("give ⟦queries⟧ or ⟦at⟧");
  require_not_an_input(request.output,
                       {request.matrix, request.queries, request.table.columns_file});
  const MatrixFile file(request.matrix);
  std::ostringstream out;
  if (request.at) {
    const bool is_table = require_ending(request.output, {".csv", ".json"}) == ".csv";
    const Instant departure = time_argument("⟦at⟧", *request.at, file.facts().zone);
    (is_table ? write_layer_csv : write_layer_json)(file, departure, out);
  } else {
    require_ending(request.output, {".csv"});
    look_up_queries(file, request.queries, request.table, out, front.monitor());
  }
  front.monitor().throw_if_cancelled();
  return {write_or_return(request.output, std::move(out).str()),
          fmt::format(R"(Times are under the traffic "{}".)", file.facts().traffic)};
}

}  // namespace tideway::api
