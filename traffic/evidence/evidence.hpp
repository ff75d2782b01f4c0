#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "traffic/evidence/known_trip.hpp"
#include "traffic/evidence/observations.hpp"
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
  /// From trip logs: a sample as well, and unlike `trips` not known to be direct.
  std::vector<KnownTrip> logged_trips;
  /// Of the tracks that try a model out: a sample of their trips, which are not among `trips`, and
  /// their part of the `observations`.
  std::vector<KnownTrip> held_out_trips;
  Observations held_out_observations;

  /// Whether there is nothing to estimate from.
  bool empty() const { return observations.empty() && statements.empty() && logged_trips.empty(); }
};

}  // namespace tideway
