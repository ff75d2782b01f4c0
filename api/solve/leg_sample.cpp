#include "api/solve/leg_sample.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include <tbb/enumerable_thread_specific.h>
#include <tbb/parallel_for.h>

#include "base/core/random.hpp"
#include "engine/search/router.hpp"

namespace tideway::planning {
namespace {

constexpr std::size_t fewest_draws = 100;

constexpr Tolerance same_time_within{0.05, 30};
constexpr double same_length_share = 0.01;
constexpr Metres same_length_rounding = 2;

}  // namespace

std::vector<SampledLeg> sample_legs(std::span<const std::size_t> suspects,
                                    std::span<const std::size_t> places, TimeRange departures) {
  std::vector<SampledLeg> sample;
  if (suspects.empty() || places.size() < 2) return sample;
  Random random(1);
  std::set<std::pair<std::size_t, std::size_t>> taken;
  for (std::size_t k = 0; k < std::max(suspects.size(), fewest_draws); ++k) {
    const std::size_t suspect = suspects[k % suspects.size()];
    std::size_t other = places[random.below(places.size() - 1)];
    if (other == suspect) other = places.back();
    for (const auto& [from, to] : {std::pair(suspect, other), {other, suspect}}) {
      if (!taken.emplace(from, to).second) continue;
      sample.push_back({from, to, departures.start + random.uniform() * departures.length()});
    }
  }
  return sample;
}

LegAgreement compare_legs(std::span<const SampledLeg> sample,
                          const std::function<Leg(const SampledLeg&)>& stored,
                          std::span<const Place> places, const Network& network,
                          const Monitor& monitor) {
  std::vector<std::optional<Trip>> trips(sample.size());
  tbb::enumerable_thread_specific<Router> routers([&] { return Router(network); });
  tbb::parallel_for(std::size_t{0}, sample.size(), [&](std::size_t k) {
    monitor.throw_if_cancelled();
    trips[k] =
        routers.local().route(places[sample[k].from], places[sample[k].to], sample[k].departure);
  });

  LegAgreement found{.legs = sample.size()};
  for (std::size_t k = 0; k < sample.size(); ++k) {
    const Leg leg = stored(sample[k]);
    const std::optional<Trip>& trip = trips[k];
    if (leg.reachable() != trip.has_value()) {
      ++found.opened_or_cut;
      continue;
    }
    const Instant departure = sample[k].departure;
    const Seconds delay = trip ? std::abs(leg.duration(departure) - trip->duration()) : 0;
    const Metres detour = trip ? std::abs(leg.distance(departure) - trip->distance) : 0;
    if (!trip || delay <= same_time_within.of(trip->duration())) ++found.same_time;
    if (!trip || detour <= same_length_share * trip->distance + same_length_rounding)
      ++found.same_way;
    found.largest_difference = std::max(found.largest_difference, delay);
  }
  return found;
}

}  // namespace tideway::planning
