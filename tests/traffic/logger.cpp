#include "tests/traffic/logger.hpp"

#include <cmath>
#include <stdexcept>

#include "traffic/match/matcher.hpp"

namespace tideway::test {

void Logger::move(char from, char to, Seconds duration) {
  for (int k = 0; std::ceil(now / interval + k) * interval < now + duration; ++k) {
    const Instant time = std::ceil(now / interval + k) * interval;
    const LocalPlane plane(interpolate(sketch[from], sketch[to], (time - now) / duration));
    fixes.push_back({time, plane.coordinate({random.normal(0, noise), random.normal(0, noise)})});
  }
  now += duration;
}

Logger& Logger::drive(std::string_view places, double speed) {
  for (std::size_t k = 1; k < places.size(); ++k) {
    move(places[k - 1], places[k],
         distance_between(sketch[places[k - 1]], sketch[places[k]]) / speed);
  }
  return *this;
}

Logger& Logger::stand(char place, Seconds duration) {
  move(place, place, duration);
  return *this;
}

std::string Logger::rows(std::string_view vehicle) const {
  std::string text;
  for (const auto& [time, place] : fixes) {
    text += fmt::format("{},{},{:.7f},{:.7f}\n", vehicle, time, place.lon, place.lat);
  }
  return text;
}

std::vector<Piece> pieces_of(const std::vector<Fix>& fixes, const RoadGraph& graph,
                             const Observations& priors) {
  const RoadIndex index(graph);
  const MatchCosts costs(graph, priors);
  Matcher matcher(graph, index, costs);
  FixTally tally;
  std::vector<Piece> pieces;
  for (const Drive& drive : clean(fixes, tally)) {
    for (const Piece& piece : matcher.match(drive)) pieces.push_back(piece);
  }
  return pieces;
}

EdgeId edge_of(std::string_view ends, const RoadGraph& graph) {
  for (const EdgeId edge : graph.edges.ids()) {
    if (graph.start_of(edge).node == ends[0] && graph.end_of(edge).node == ends[1]) return edge;
  }
  throw std::logic_error("the sketch has no edge " + std::string(ends));
}

Observation passages(std::string_view letters, const RoadGraph& graph, Slot slot, int count,
                     Seconds mean) {
  Observation seen{edge_of(letters.substr(0, 2), graph), edge_of(letters.substr(1), graph), slot};
  for (int k = 0; k < count; ++k) {
    seen.moments += Moments::of(mean * (1 + 0.4 * (k - (count - 1) / 2.0) / count));
  }
  return seen;
}

}  // namespace tideway::test
