#include "api/verbs/geocode.hpp"

#include "api/arguments.hpp"
#include "api/geocode/geocode_table.hpp"

namespace tideway::api {

GeocodeResult geocode(const GeocodeRequest& request, const Front& front) {
  require_ending(request.output, {".csv"});
  require_not_an_input(request.output, {request.addresses, request.table.columns_file});
  require_not_an_input(request.output, files_of(request.network.source));
  const auto service = request.network.open(front.monitor());
  const GeocodedTable table =
      geocode_table(*service->network(), request.addresses, request.table, front.monitor());
  return {write_or_return(request.output, table.csv()), table.summary()};
}

}  // namespace tideway::api
