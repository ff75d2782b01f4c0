#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "traffic/observe/known_trip.hpp"
#include "traffic/observe/observations.hpp"
#include "traffic/speeds/statement.hpp"

namespace tideway {

/// All that a model is estimated from. It is kept in the .traffic file, so that a refresh needs
/// only the new traces.
struct Evidence {
  Observations observations;
  /// A sample, as `keep_sample` leaves it.
  std::vector<KnownTrip> trips;
  /// By edge, and for each edge from the oldest.
  std::vector<Statement> statements;
  /// Sorted, as are the fingerprints of the trace files learnt.
  std::vector<Date> holidays;
  std::vector<std::uint64_t> fingerprints;
  /// The last day of the traces, from which ages are counted.
  std::optional<Date> last_day;
};

}  // namespace tideway
