#include "api/solve/map_roads.hpp"

#include <atomic>
#include <cassert>

#include <tbb/enumerable_thread_specific.h>
#include <tbb/parallel_for.h>

#include "api/solve/stored_rows.hpp"
#include "engine/search/router.hpp"
#include "matrix/row_finder.hpp"
#include "traffic/spread/roughness.hpp"

namespace tideway::planning {
namespace {

class MapRoads : public Roads {
 public:
  MapRoads(std::shared_ptr<const Network> network, const Instance& instance, const SnapRules& rules,
           Front::Spelling spelling, Path stored_matrix)
      : network_(std::move(network)),
        roughness_(network_->traffic, network_->graph),
        rules_(rules),
        spelling_(std::move(spelling)),
        midnight_(instance.calendar.midnight()),
        stored_matrix_(std::move(stored_matrix)),
        sites_(instance.coordinates.size()),
        places_(sites_.size()),
        faults_(sites_.size()),
        routers_([this] { return Router(*network_); }) {
    tbb::parallel_for(std::size_t{0}, sites_.size(), [&](std::size_t k) {
      const std::optional<Coordinate>& point = instance.coordinates[PlaceId(k)];
      if (!point) {
        const auto doubt = instance.unplaced.find(PlaceId(k));
        faults_[k] = doubt != instance.unplaced.end()
                         ? doubt->second
                         : "it has no coordinates, which a profile without matrices needs";
        return;
      }
      const auto side = instance.sides.find(PlaceId(k));
      const SnapRules own{rules.radius,
                          side == instance.sides.end() ? rules.side : *parse_side(side->second)};
      if (std::optional<Place> place = snap(*network_, *point, own)) {
        places_[k] = std::move(*place);
        sites_[k] = {*point, own.side};
      } else {
        faults_[k] = explain_snap_failure(*network_, *point, own).explanation;
      }
    });
  }

  Journey journey(PlaceId from, PlaceId to, Seconds departure) const override {
    if (!sites_[from.index()] || !sites_[to.index()]) return {never};
    const std::optional<Trip> trip =
        routers_.local().route(places_[from.index()], places_[to.index()], midnight_ + departure);
    if (!trip) return {never};
    return {.duration = trip->duration(),
            .distance = trip->distance,
            .geometry = line_of(*trip, network_->graph),
            .variance_factor = network_->traffic.spread.factor_at(roughness_.of(*trip))};
  }

  TravelMatrix matrix(const Departures& departures, const Monitor& monitor) const override {
    assert(departures.size() == places_.size());
    MatrixRequest request{.targets = places_};
    for (const PlaceId place : departures.ids()) {
      const std::optional<TimeRange>& range = departures[place];
      request.origins.push_back(
          range ? Origin{places_[place.index()], {midnight_ + range->start, midnight_ + range->end}}
                : Origin{{}, {midnight_, midnight_}});
    }
    const std::unique_ptr<RowFinder> finder =
        stored_matrix_.empty() ? prepare_rows(*network_, request, monitor)
                               : stored_rows(stored_matrix_, *network_, request, sites_, monitor);
    std::vector<LegRow> rows(places_.size());
    std::atomic<std::size_t> done = 0;
    tbb::parallel_for(std::size_t{0}, rows.size(), [&](std::size_t row) {
      monitor.throw_if_cancelled();
      rows[row] = LegRow(finder->row(row), midnight_);
      monitor.progress("Travel times", ++done, rows.size());
    });
    return TravelMatrix::piecewise(std::move(rows));
  }

  std::string fault_at(PlaceId place) const override { return spelling_(faults_[place.index()]); }
  std::string traffic() const override { return network_->traffic.name; }
  const Network* network() const override { return network_.get(); }

  std::shared_ptr<const Roads> under(TrafficModel traffic, const Instance& instance) const {
    // A copy shares the arrays of the map, its search graph and its index.
    auto other = std::make_shared<Network>(*network_);
    other->traffic = std::move(traffic);
    return std::make_shared<MapRoads>(std::move(other), instance, rules_, spelling_, Path());
  }

 private:
  std::shared_ptr<const Network> network_;
  Roughness roughness_;
  SnapRules rules_;
  Front::Spelling spelling_;
  Instant midnight_;
  Path stored_matrix_;
  std::vector<std::optional<Site>> sites_;
  std::vector<Place> places_;
  std::vector<std::string> faults_;
  mutable tbb::enumerable_thread_specific<Router> routers_;
};

}  // namespace

std::shared_ptr<const Roads> map_roads(const NetworkService& service, const Instance& instance,
                                       const Front& front, const Path& stored_matrix) {
  return std::make_shared<MapRoads>(service.network(), instance, service.snapping(),
                                    front.spelling(), stored_matrix);
}

std::shared_ptr<const Roads> map_roads_under(TrafficModel traffic, const Roads& roads,
                                             const Instance& instance) {
  return dynamic_cast<const MapRoads&>(roads).under(std::move(traffic), instance);
}

}  // namespace tideway::planning
