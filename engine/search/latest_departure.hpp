#pragma once

#include <optional>

#include "engine/network.hpp"
#include "engine/snap/place.hpp"

namespace tideway {

/// Searches backwards in time from a deadline. Threads may share it; the network must outlive it.
class BackwardSearch {
 public:
  explicit BackwardSearch(const Network& network);

  /// The last departure that arrives by the deadline, or nothing if no legal way leads there.
  std::optional<Instant> latest_departure(const Place& from, const Place& to,
                                          Instant deadline) const;

 private:
  std::span<const Arc> arcs_into(StateId state) const {
    return arcs_.slice(first_arc_[state], first_arc_[state.next()]);
  }

  const Network* network_;
  /// The search graph's arcs, reversed.
  Array<StateId, ArcId> first_arc_;
  Array<ArcId, Arc> arcs_;
};

}  // namespace tideway
