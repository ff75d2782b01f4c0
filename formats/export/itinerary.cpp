#include "formats/export/itinerary.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "formats/plan/reasons.hpp"

namespace tideway::planning {
namespace {

using Kind = TimedStep::Kind;

std::optional<Coordinate> point_of(const Instance& instance, PlaceId place) {
  return place.valid() ? instance.coordinates[place] : std::nullopt;
}

bool is_bounded(TimeRange window) { return window.start > 0 || window.end < unlimited; }

std::vector<TimeRange> bounded(const Windows& windows) {
  if (!windows.are_several() && !is_bounded(windows.hull())) return {};
  return {windows.all().begin(), windows.all().end()};
}

Errand errand_at(const Instance& instance, StopId id) {
  const Stop& stop = instance.problem.stops[id];
  const TaskLabel& label = instance.tasks[id];
  // A soft window is what the customer was promised.
  return {name_of(label.kind),
          &label,
          &label,
          instance.point_of(id),
          bounded(stop.soft_window ? Windows(stop.soft_window->preferred) : stop.windows),
          stop.delivery,
          stop.pickup};
}

Errand errand_at(const Instance& instance, VehicleId vehicle, const TimedStep& step) {
  if (step.kind == Kind::task) {
    Errand errand = errand_at(instance, step.planned.stop);
    if (const auto& share = step.planned.share) {
      errand.delivery = share->delivery;
      errand.pickup = share->pickup;
    }
    return errand;
  }
  if (step.kind == Kind::rest) {
    const std::size_t rest = step.planned.rest;
    return {.type = "break",
            .label = &instance.vehicles[vehicle].breaks[rest],
            .windows = bounded(instance.problem.vehicles[vehicle].breaks[rest].windows)};
  }
  const std::optional<Coordinate> point = point_of(instance, vehicle, step);
  if (step.kind == Kind::reload) return {.type = "reload", .point = point};
  return {.type = step.kind == Kind::start ? "start" : "end", .point = point};
}

}  // namespace

std::vector<Itinerary> itineraries_of(const Instance& instance, const Timetable& timetable) {
  std::vector<Itinerary> itineraries;
  for (const TimedRoute& route : timetable.routes) {
    Itinerary itinerary{&instance.vehicles[route.vehicle], &route};
    std::size_t tasks = 0;
    for (const TimedStep& step : route.steps) {
      Visit visit{errand_at(instance, route.vehicle, step), std::nullopt, &step};
      if (step.kind == Kind::task) visit.number = ++tasks;
      itinerary.visits.push_back(std::move(visit));
    }
    itineraries.push_back(std::move(itinerary));
  }
  return itineraries;
}

std::vector<UnassignedErrand> unassigned_errands(const Instance& instance,
                                                 const Timetable& timetable) {
  std::vector<UnassignedErrand> errands;
  for (const Leftover& leftover : timetable.unassigned) {
    const Order& order = instance.problem.orders[leftover.order];
    for (const StopId stop : IdRange(order.first, order.last.next())) {
      errands.push_back({errand_at(instance, stop), reason_for(instance, leftover).explanation});
    }
  }
  return errands;
}

std::vector<Coordinate> line_of(const Instance& instance, std::span<const DrivenLeg> legs) {
  std::vector<Coordinate> line;
  for (const DrivenLeg& leg : legs) {
    line.insert(line.end(), leg.journey.geometry.begin(), leg.journey.geometry.end());
    if (!leg.journey.geometry.empty()) continue;
    for (const PlaceId place : {leg.from, leg.to}) {
      if (const auto point = point_of(instance, place)) line.push_back(*point);
    }
  }
  line.erase(std::unique(line.begin(), line.end()), line.end());
  return line;
}

std::string windows_text(const Instance& instance, std::span<const TimeRange> windows) {
  std::vector<std::string> texts;
  for (const auto [start, end] : windows) {
    if (end >= unlimited) {
      texts.push_back("from " + instance.time_text(start));
    } else if (start <= -unlimited) {
      texts.push_back("until " + instance.time_text(end));
    } else {
      texts.push_back(instance.time_text(start) + "-" + instance.time_text(end));
    }
  }
  return fmt::to_string(fmt::join(texts, "; "));
}

std::string amount_text(const Amount& amount) {
  // Sums of decimal fractions leave crumbs.
  constexpr double precision = 1e6;
  Amount rounded;
  for (const double part : amount)
    rounded.push_back(std::round(part * precision) / precision + 0.0);
  if (std::ranges::count(rounded, 0) == std::ssize(rounded)) return {};
  return fmt::to_string(fmt::join(rounded, " | "));
}

}  // namespace tideway::planning
