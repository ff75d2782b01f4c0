#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "api/roads/network_service.hpp"

namespace tideway {

/// What a vehicle does at a place between the first and the last.
enum class AtWaypoints : std::uint8_t {
  /// It leaves in the direction in which it came, unless no legal way leads on from there.
  drives_on,
  may_turn_round,
};

/// The legs through the places that arrive first at the last one. Each leaves when the one before
/// it arrives. They end early at a place from which no legal way leads to the next.
std::vector<Trip> route_through(const NetworkService& service, std::span<const Place> places,
                                Instant departure, AtWaypoints rule, const Monitor& monitor);

/// Consecutive legs as one trip.
Trip joined(std::span<const Trip> legs);

}  // namespace tideway
