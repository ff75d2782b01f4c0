#include "tools/generate/sparse_roads.hpp"

#include <algorithm>
#include <cmath>

#include <boost/pending/disjoint_sets.hpp>

namespace tideway {
namespace {

using VertexPair = std::pair<std::size_t, std::size_t>;

/// Above 0 if `c` lies to the left of the line from `a` to `b`.
double turn(Offset a, Offset b, Offset c) {
  return (b.east - a.east) * (c.north - a.north) - (b.north - a.north) * (c.east - a.east);
}

double cosine_at(Offset corner, Offset a, Offset b) {
  return ((a.east - corner.east) * (b.east - corner.east) +
          (a.north - corner.north) * (b.north - corner.north)) /
         (length_between(corner, a) * length_between(corner, b));
}

bool clash(const std::vector<Offset>& points, VertexPair one, VertexPair other,
           double sharpest_cosine) {
  if (one.second == other.first || one.second == other.second) std::swap(one.first, one.second);
  if (one.first == other.second) std::swap(other.first, other.second);
  const Offset a = points[one.first];
  const Offset b = points[one.second];
  const Offset c = points[other.first];
  const Offset d = points[other.second];
  if (one.first == other.first) return cosine_at(a, b, d) > sharpest_cosine;
  return turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
}

}  // namespace

Metres length_between(Offset a, Offset b) { return std::hypot(a.east - b.east, a.north - b.north); }

std::vector<VertexPair> sparse_roads(const std::vector<Offset>& points, std::size_t count) {
  std::vector<VertexPair> candidates;
  for (std::size_t a = 0; a < points.size(); ++a) {
    for (std::size_t b = 0; b < a; ++b) candidates.emplace_back(a, b);
  }
  std::ranges::stable_sort(candidates, {}, [&](VertexPair road) {
    return length_between(points[road.first], points[road.second]);
  });

  // The shortest spanning tree has no crossing and no angle below 60 degrees.
  std::vector<VertexPair> roads;
  boost::disjoint_sets_with_storage<> joined(points.size());
  for (const auto& [a, b] : candidates) {
    if (joined.find_set(a) == joined.find_set(b)) continue;
    joined.union_set(a, b);
    roads.emplace_back(a, b);
  }
  // Sharper angles are let in only if 60 degrees leave too few roads.
  for (const double sharpest_cosine : {0.5, 0.7, 0.9}) {
    for (const VertexPair& road : candidates) {
      if (roads.size() >= count) return roads;
      const auto is_in_the_way = [&](const VertexPair& built) {
        return clash(points, road, built, sharpest_cosine);
      };
      if (std::ranges::none_of(roads, is_in_the_way)) roads.push_back(road);
    }
  }
  return roads;
}

}  // namespace tideway
