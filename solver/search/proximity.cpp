#include "solver/search/proximity.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

#include <tbb/parallel_for.h>

#include "solver/search/parameters.hpp"

namespace tideway::planning {
namespace {

Seconds wait_between(const Stop& a, const Stop& b, Seconds driving) {
  return std::max(least_wait(a, b, driving), least_wait(b, a, driving));
}

}  // namespace

Proximity::Table Proximity::table_of(const TravelMatrix& matrix) {
  const std::size_t width = matrix.size() + 1;
  std::vector<LegBound> cells(width * width);
  tbb::parallel_for(std::size_t{0}, matrix.size(), [&](std::size_t row) {
    for (const PlaceId to : IdRange<PlaceId>(matrix.size())) {
      const Passage leg = matrix.least(PlaceId(row), to);
      const double length = matrix.has_costs() ? matrix.cost(PlaceId(row), to) : leg.distance;
      cells[row * width + to.index()] = {static_cast<float>(leg.duration),
                                         static_cast<float>(length)};
    }
  });
  for (std::size_t a = 0; a < width; ++a) {
    for (std::size_t b = 0; b < a; ++b) {
      LegBound& there = cells[a * width + b];
      LegBound& back = cells[b * width + a];
      there = back = {std::min(there.duration, back.duration), std::min(there.length, back.length)};
    }
  }
  return {width, std::move(cells)};
}

Proximity::Tables Proximity::tables_of(const Model& model) {
  Tables tables;
  for (const TravelMatrix& matrix : model.matrices()) {
    tables.push_back(std::make_shared<const Table>(table_of(matrix)));
  }
  return tables;
}

Proximity::Proximity(const Model& model) : Proximity(model, tables_of(model)) {}

Proximity::Proximity(const Model& model, Tables tables)
    : tables_(std::move(tables)),
      first_profile_(model.problem().vehicles.front().profile),
      width_(std::min(search_parameters.neighbours_kept, model.problem().stops.size())) {
  neighbours_ = nearest_stops(model, 0);
  related_ = nearest_stops(model, search_parameters.weight_between_related);
  for (const StopId stop : model.problem().stops.ids()) spatial_order_.push_back(stop);
  add_spatial_order(model, spatial_order_);
}

/// Halves the stops between two that lie far apart, and so on.
void Proximity::add_spatial_order(const Model& model, std::span<StopId> stops) {
  if (stops.size() <= search_parameters.stops_left_unsorted) return;
  const auto seconds_from = [&](StopId from) {
    return [&, place = model.stop(from).place](StopId to) {
      return std::min<Seconds>(time_between(place, model.stop(to).place), unlimited);
    };
  };
  const auto from_far_end = seconds_from(std::ranges::max(stops, {}, seconds_from(stops.front())));
  const auto from_near_end = seconds_from(std::ranges::max(stops, {}, from_far_end));
  std::ranges::stable_sort(stops, {},
                           [&](StopId stop) { return from_near_end(stop) - from_far_end(stop); });
  add_spatial_order(model, stops.first(stops.size() / 2));
  add_spatial_order(model, stops.subspan(stops.size() / 2));
}

std::vector<StopId> Proximity::nearest_stops(const Model& model, double weight_of_waiting) const {
  assert(width_ > 0);
  const auto& stops = model.problem().stops;

  std::vector<StopId> nearest(stops.size() * width_);
  tbb::parallel_for(std::size_t{0}, stops.size(), [&](std::size_t row) {
    const Stop& stop = stops[StopId(row)];
    std::vector<std::pair<float, StopId>> ranked;
    ranked.reserve(stops.size());
    for (const StopId other : stops.ids()) {
      const Seconds driving = time_between(stop.place, stops[other].place);
      const Seconds wait = wait_between(stop, stops[other], driving);
      const auto apart = static_cast<float>(driving + weight_of_waiting * wait);
      ranked.emplace_back(other == StopId(row) ? -1 : apart, other);
    }
    std::ranges::nth_element(ranked, ranked.begin() + width_ - 1);
    std::sort(ranked.begin(), ranked.begin() + width_);
    for (std::size_t k = 0; k < width_; ++k) nearest[row * width_ + k] = ranked[k].second;
  });
  return nearest;
}

}  // namespace tideway::planning
