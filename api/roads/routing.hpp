#pragma once

#include <mutex>
#include <optional>
#include <string>
#include <string_view>

#include <tbb/enumerable_thread_specific.h>

#include "engine/search/latest_departure.hpp"
#include "engine/search/robust/least_regret.hpp"
#include "engine/search/router.hpp"
#include "engine/snap/snap.hpp"

namespace tideway {

struct RouteQuery {
  Coordinate from;
  Coordinate to;
  Instant time = 0;
  /// The time is a deadline for arriving, not the departure.
  bool is_deadline = false;
  /// Asks for the path of least worst-case regret instead of the fastest.
  bool is_robust = false;
};

struct RouteAnswer {
  /// "ok", "no-route", or the end at fault and a SnapFailure's status, as in "from-off-map".
  std::string status;
  /// In words, unless the status is "ok".
  std::string explanation;
  Place from;
  Place to;
  std::optional<Trip> trip;
  /// Of a robust trip.
  std::optional<robust::Regret> regret;

  /// Without one, throws RoutingError, or an InputError that begins with the end at fault.
  const Trip& require_trip() const;
};

inline constexpr std::string_view no_route = "no-route";

/// Answers point-to-point queries from any number of threads. The network must outlive it.
class RouteService {
 public:
  RouteService(const Network& network, SnapRules rules);

  RouteAnswer answer(const RouteQuery& query);

 private:
  std::optional<Instant> departure_for(const RouteQuery& query, const RouteAnswer& ends);

  const Network& network_;
  SnapRules rules_;
  tbb::enumerable_thread_specific<Router> routers_;
  std::once_flag has_backward_search_;
  std::optional<BackwardSearch> backward_search_;
};

}  // namespace tideway
