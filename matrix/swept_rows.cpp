#include "matrix/swept_rows.hpp"

#include "matrix/core/shrink.hpp"

namespace tideway {
namespace {

// Each approximation's bound, in tolerances. Fitting reaches its bound all the time. The other two
// bound the worst target at the worst second, which few departures meet: sampling to one tolerance
// would take twice the sweeps under learnt traffic.
constexpr double joining_share = 1.5;
constexpr double sampling_share = 2.5;
constexpr double fitting_share = 0.6;

Tolerance share_of(const MatrixRequest& request, double share) {
  return tolerance_of(share * request.tolerance_percent);
}

/// The work of the rows, in passes over the whole core. Finding an origin's ways takes three, and
/// leaves a quarter of the hops to be swept in each period that it leaves in.
std::size_t expected_sweeps(const MatrixRequest& request, const core::Timeline& timeline) {
  std::size_t periods = 0;
  for (const auto& [place, departures] : request.origins) {
    periods +=
        core::period_at(timeline, departures.end) - core::period_at(timeline, departures.start);
  }
  return 3 * request.origins.size() + periods / 4;
}

core::CoreGraph find_core(const Network& network, const MatrixRequest& request,
                          const core::Timeline& timeline, const Monitor& monitor) {
  const Tolerance tolerance = share_of(request, joining_share);
  core::HopGraph graph = core::unfold_network(network, request, timeline, tolerance);
  core::shrink(graph, tolerance, expected_sweeps(request, timeline), monitor);
  return core::CoreGraph(graph);
}

}  // namespace

SweptRows::SweptRows(const Network& network, const MatrixRequest& request, const Monitor& monitor)
    : request_(request),
      timeline_(core::timeline_of(network, request)),
      core_(find_core(network, request, timeline_, monitor)),
      samplers_(
          [this] { return core::Sampler(core_, timeline_, share_of(request_, sampling_share)); }) {}

std::vector<Leg> SweptRows::row(std::size_t origin) {
  if (request_.origins[origin].place.anchors.empty())
    return std::vector<Leg>(request_.targets.size());
  core::Sampler& sampler = samplers_.local();
  const core::Samples& samples =
      sampler.sample(core::Terminals::origin(origin), request_.origins[origin].departures);
  std::vector<Leg> legs = fit_legs(samples, share_of(request_, fitting_share));
  for (std::size_t target = 0; target < legs.size(); ++target) {
    if (!sampler.reaches(core_.terminals.target(target))) legs[target] = {};
  }
  return legs;
}

}  // namespace tideway
