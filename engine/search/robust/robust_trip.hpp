#pragma once

#include "engine/network.hpp"
#include "engine/search/robust/least_regret.hpp"
#include "engine/search/trip.hpp"
#include "engine/snap/place.hpp"

namespace tideway::robust {

struct RobustTrip {
  Trip trip;
  Regret regret;
};

/// The trip of least worst-case regret between the ends of `fastest`, which it leaves with or, to
/// keep a deadline, arrives with. Every edge and turn may take from the 10th to the 90th percentile
/// of its triple, in the hour in which the fastest trip is half over.
RobustTrip robust_trip(const Network& network, const Place& from, const Place& to,
                       const Trip& fastest, bool keeps_arrival);

}  // namespace tideway::robust
