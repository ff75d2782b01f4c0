#include "api/solve/stored_rows.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>

#include "api/solve/leg_sample.hpp"
#include "base/core/text.hpp"
#include "base/time/time_text.hpp"
#include "matrix/file/matrix_file.hpp"

namespace tideway::planning {
namespace {

/// A matrix of another import is of another place if fewer of its legs than this take the same
/// roads, out of enough legs to tell...
constexpr double least_same_way = 0.15;
constexpr std::size_t fewest_telling_legs = 12;
/// ...and it is out of date if fewer than this take about the same time.
constexpr double least_same_time = 0.8;

using Positions = std::vector<std::optional<std::size_t>>;

/// Points are the same if they agree to OpenStreetMap's seven decimals.
auto key_of(Coordinate point, Side side) {
  return std::tuple(std::llround(point.lon * 1e7), std::llround(point.lat * 1e7), side);
}

/// Where each site is among the file's stops.
Positions positions_of(const std::vector<std::optional<Site>>& sites,
                       const std::vector<MatrixStop>& stops, const Path& path,
                       bool must_be_on_map) {
  std::map<decltype(key_of({}, {})), std::size_t> stored;
  for (std::size_t k = 0; k < stops.size(); ++k) {
    stored.emplace(key_of(stops[k].location, stops[k].side), k);
  }
  Positions positions;
  for (const std::optional<Site>& site : sites) {
    positions.emplace_back();
    if (!site) continue;
    const auto found = stored.find(key_of(site->point, site->side));
    if (found == stored.end()) {
      throw InputError(
          "{}: has no stop at {}, to seven decimals and with the same side; add it, or leave out "
          "⟦matrix⟧",
          path.string(), to_string(site->point));
    }
    if (must_be_on_map && !stops[found->second].is_on_map) {
      throw InputError("{}: its stop at {} is off the map; make it with the same ⟦snap_radius⟧",
                       path.string(), to_string(site->point));
    }
    positions.back() = found->second;
  }
  return positions;
}

class StoredRows : public RowFinder {
 public:
  StoredRows(const Path& path, const Network& network, const MatrixRequest& request,
             const std::vector<std::optional<Site>>& sites)
      : file_(path),
        network_(network),
        request_(request),
        is_exact_(file_.require_network(network) == MatrixFit::exact),
        origins_(positions_of(sites, file_.facts().origins, path, is_exact_)),
        targets_(positions_of(sites, file_.facts().targets, path, is_exact_)) {}

  /// Drives a sample of the legs, and warns of what that shows. Throws if they are of another
  /// place.
  bool is_up_to_date(const Monitor& monitor) const {
    const LegAgreement found = test_legs(monitor);
    if (is_exact_ && found.opened_or_cut == 0) return true;
    const std::string name = file_.path().string();
    if (!is_exact_ && found.legs >= fewest_telling_legs &&
        found.same_way < least_same_way * (found.legs - found.opened_or_cut)) {
      throw InputError(
          "{}: was made for another map: {} of {} take other roads on this one; make it again",
          name, found.legs - found.same_way, counted(found.legs, "tested leg"));
    }
    const bool is_usable =
        found.opened_or_cut == 0 && found.same_time >= least_same_time * found.legs;
    monitor.warn(fmt::format(
        "{} was made on another import of the map, or by another version; {} of {} still take "
        "about "
        "the same time, and {}. {}",
        name, with_thousands(found.same_time), counted(found.legs, "tested leg"),
        found.opened_or_cut > 0
            ? fmt::format("{} have gained or lost their way", found.opened_or_cut)
            : "none is off by more than " + describe_duration(std::ceil(found.largest_difference)),
        is_usable ? "It is used, and the plan is timed on the map itself; make it again for the "
                    "best plans"
                  : "So travel times are computed afresh; make it again to save that time"));
    return is_usable;
  }

  const MatrixFacts& facts() const { return file_.facts(); }

  std::vector<Leg> row(std::size_t origin) override {
    std::vector<Leg> legs(targets_.size());
    for (std::size_t k = 0; origins_[origin] && k < legs.size(); ++k) {
      if (!targets_[k]) continue;
      legs[k] = file_.leg(*origins_[origin], *targets_[k])
                    .restricted(request_.origins[origin].departures);
    }
    return legs;
  }

 private:
  /// Even on the same map, an earlier version may have put a stop that lies off the main network
  /// somewhere else.
  LegAgreement test_legs(const Monitor& monitor) const {
    std::vector<std::size_t> sites;
    std::vector<std::size_t> suspects;
    for (std::size_t k = 0; k < origins_.size(); ++k) {
      if (!origins_[k]) continue;
      sites.push_back(k);
      if (!is_exact_ || request_.targets[k].component != main_component) suspects.push_back(k);
    }
    const auto stored = [&](const SampledLeg& leg) {
      return file_.leg(*origins_[leg.from], *targets_[leg.to]);
    };
    return compare_legs(sample_legs(suspects, sites, facts().departures), stored, request_.targets,
                        network_, monitor);
  }

  MatrixFile file_;
  const Network& network_;
  const MatrixRequest& request_;
  bool is_exact_;
  Positions origins_;
  Positions targets_;
};

void check_departures(const Path& path, const MatrixFacts& facts, const MatrixRequest& request,
                      const Monitor& monitor) {
  TimeRange needed{never, -never};
  for (const Origin& origin : request.origins) {
    if (origin.place.anchors.empty()) continue;
    needed = needed.joined(origin.departures);
  }
  const TimeRange held = facts.departures;
  if (needed.start >= held.start && needed.end <= held.end) return;
  const std::string mismatch =
      fmt::format("{}: has departures from {} to {}, but vehicles may leave from {} to {}",
                  path.string(), facts.zone.iso(held.start), facts.zone.iso(held.end),
                  facts.zone.iso(needed.start), facts.zone.iso(needed.end));
  if (needed.end < held.start || needed.start > held.end) {
    throw InputError("{}; make it for the problem's date", mismatch);
  }
  monitor.warn(mismatch + "; outside its range the search uses the nearest time that it has");
}

}  // namespace

std::unique_ptr<RowFinder> stored_rows(const Path& path, const Network& network,
                                       const MatrixRequest& request,
                                       const std::vector<std::optional<Site>>& sites,
                                       const Monitor& monitor) {
  auto rows = std::make_unique<StoredRows>(path, network, request, sites);
  check_departures(path, rows->facts(), request, monitor);
  if (!rows->is_up_to_date(monitor)) return prepare_rows(network, request, monitor);
  return rows;
}

}  // namespace tideway::planning
