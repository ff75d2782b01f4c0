#include "tideway/matrix.hpp"

#include <atomic>
#include <limits>
#include <unordered_set>

#include <tbb/parallel_for.h>

#include "api/arguments.hpp"
#include "api/library/boundary.hpp"
#include "api/matrix/build_matrix.hpp"
#include "api/matrix/lookup.hpp"

namespace tideway::v1 {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();

std::vector<MatrixStop> checked_stops(std::string_view name, const std::vector<Stop>& stops,
                                      Side side) {
  std::vector<MatrixStop> checked;
  std::unordered_set<std::string_view> ids;
  for (const auto& [id, location] : stops) {
    const std::string place = fmt::format("{}[{}]", name, checked.size());
    if (id.empty() || !ids.insert(id).second) {
      throw tideway::InputError(R"({}: needs an id of its own, not "{}")", place, id);
    }
    checked.push_back({id, point_of(place, location), side});
  }
  return checked;
}

std::vector<Stop> public_stops(const std::vector<MatrixStop>& stops) {
  std::vector<Stop> listed;
  listed.reserve(stops.size());
  for (const auto& stop : stops)
    listed.push_back({stop.id, {stop.location.lon, stop.location.lat}});
  return listed;
}

}  // namespace

struct Matrix::State {
  explicit State(const Path& path) : file(path) {}

  Instant departure(const Time& depart) const {
    const Instant instant = instant_of("depart", depart, file.facts().zone);
    require_layer(file, instant);
    return instant;
  }

  Travel travel(std::size_t origin, std::size_t target, Instant departure) const {
    const MatrixCell cell = cell_of(file, origin, target, departure);
    if (!cell.duration) return {infinity, infinity};
    return {cell.duration->value, cell.distance->value};
  }

  MatrixFile file;
};

Matrix::Matrix(const Path& path)
    : state_(with_public_errors([&] { return std::make_shared<const State>(path); })) {}

std::vector<Stop> Matrix::origins() const { return public_stops(state_->file.facts().origins); }
std::vector<Stop> Matrix::targets() const { return public_stops(state_->file.facts().targets); }

Travel Matrix::lookup(std::size_t origin, std::size_t target, const Time& depart) const {
  return with_public_errors([&] {
    const MatrixFacts& facts = state_->file.facts();
    Range{0, facts.origins.size() - 1.0}.require("origin", origin);
    Range{0, facts.targets.size() - 1.0}.require("target", target);
    return state_->travel(origin, target, state_->departure(depart));
  });
}

Layer Matrix::layer(const Time& depart, const Control& control) const {
  const MatrixFacts& facts = state_->file.facts();
  Layer layer{facts.origins.size(), facts.targets.size()};
  run_under(control, [&](const Monitor& monitor) {
    const Instant departure = state_->departure(depart);
    layer.durations.resize(layer.rows * layer.columns);
    layer.distances.resize(layer.rows * layer.columns);
    std::atomic<std::size_t> done = 0;
    tbb::parallel_for(std::size_t{0}, layer.rows, [&](std::size_t row) {
      monitor.throw_if_cancelled();
      for (std::size_t column = 0; column < layer.columns; ++column) {
        const auto [duration, distance] = state_->travel(row, column, departure);
        layer.durations[row * layer.columns + column] = duration;
        layer.distances[row * layer.columns + column] = distance;
      }
      monitor.progress("Reading rows", ++done, layer.rows);
    });
  });
  return layer;
}

Matrix matrix(const Network& network, const MatrixQuery& query, const Path& output,
              const Control& control) {
  run_under(control, [&](const Monitor& monitor) {
    require_ending(output, {".matrix"});
    tolerance_range.require("tolerance", query.tolerance);
    if (query.stops.empty()) throw tideway::InputError("stops: there are none");
    const auto& [roads, snapping, routes] = NetworkState::of(network);
    const Zone& zone = roads->graph.facts.zone;
    const MatrixJob job{
        .origins = checked_stops("stops", query.stops, snapping.side),
        .targets = checked_stops("targets", query.targets, snapping.side),
        .departures = {instant_of("start", query.start, zone), instant_of("end", query.end, zone)},
        .tolerance_percent = query.tolerance,
        .snap_radius = snapping.radius,
        .shard = shard_of(query.shard)};
    build_matrix(*roads, job, output, monitor);
  });
  return Matrix(output);
}

}  // namespace tideway::v1
