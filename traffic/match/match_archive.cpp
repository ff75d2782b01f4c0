#include "traffic/match/match_archive.hpp"

#include <tbb/enumerable_thread_specific.h>

#include "base/core/pipeline.hpp"
#include "traffic/match/matcher.hpp"

namespace tideway {
namespace {

/// Enough that one long track does not leave the other threads idle.
constexpr std::size_t tracks_in_flight_per_thread = 8;
/// Ordinary traces lose far less. Not tuned.
constexpr double most_percent_of_jumps = 10;
constexpr double most_percent_of_duplicates = 30;

struct Outcome {
  MatchedTrack track;
  FixTally tally;
};

Outcome match_track(const Track& track, Matcher& matcher) {
  Outcome outcome{{.key = track.key, .vehicle = track.vehicle, .is_one_trip = track.is_one_trip}};
  outcome.track.drives = clean(track.fixes, outcome.tally, track.breaks);
  for (const Drive& drive : outcome.track.drives) {
    std::ranges::move(matcher.match(drive), std::back_inserter(outcome.track.pieces));
    for (const Waypoint& waypoint : drive) {
      if (waypoint.parked) outcome.tally.add(Fate::parked, waypoint.fixes);
    }
  }
  for (const Piece& piece : outcome.track.pieces) {
    for (const Sighting& sighting : piece.sightings) {
      if (!sighting.waypoint.parked) outcome.tally.add(Fate::used, sighting.waypoint.fixes);
    }
  }
  outcome.tally.add(Fate::off_road, track.fixes.size() - outcome.tally.total());
  return outcome;
}

void warn_of_bulk_losses(const FixTally& tally, const Monitor& monitor) {
  const auto percent = [&](Fate fate) { return 100.0 * tally[fate] / tally.total(); };
  if (tally.total() == 0) return;
  if (percent(Fate::jump) > most_percent_of_jumps) {
    monitor.warn(fmt::format(
        "{:.0f} % of the fixes were dropped as jumps; unless the receiver often lost its lock, "
        "several vehicles share a track: name the column that tells them apart with "
        "⟦column vehicle_id=HEADER⟧",
        percent(Fate::jump)));
  }
  if (percent(Fate::duplicate) > most_percent_of_duplicates) {
    monitor.warn(fmt::format(
        "{:.0f} % of the fixes were dropped because their track has another at the same time; "
        "do files overlap, do the times lack their seconds, or do several vehicles share an id?",
        percent(Fate::duplicate)));
  }
}

}  // namespace

FixTally match_archive(TraceArchive& archive, const RoadGraph& graph, const RoadIndex& index,
                       std::span<const Observation> priors,
                       const std::function<void(const MatchedTrack&)>& receive,
                       const Monitor& monitor) {
  const MatchCosts costs(graph, priors);
  tbb::enumerable_thread_specific<Matcher> matchers([&] { return Matcher(graph, index, costs); });
  FixTally tally;
  const auto read = [&] {
    monitor.throw_if_cancelled();
    return archive.next_track();
  };
  const auto match = [&](const Track& track) { return match_track(track, matchers.local()); };
  const auto deliver = [&](const Outcome& outcome) {
    receive(outcome.track);
    tally += outcome.tally;
    monitor.progress("Matching", tally.total(), archive.fix_count());
  };
  run_pipeline(tracks_in_flight_per_thread, read, match, deliver);
  warn_of_bulk_losses(tally, monitor);
  return tally += archive.tally();
}

std::string explain_no_match(const FixTally& tally, const TraceArchive& archive,
                             const RoadGraph& graph) {
  const std::optional<Coordinate> place = archive.sample_place();
  if (tally.total() == 0 || !place) return "the traces hold no new fixes";
  return "no trace follows the map's roads: " + explain_misfit(*place, tally.describe(), graph);
}

std::string explain_misfit(Coordinate place, const std::string& tally, const RoadGraph& graph) {
  const Bounds& bounds = graph.facts.bounds;
  if (bounds.contains(place)) return tally;
  return fmt::format(
      "they start at {}, and the map covers {}{}", to_string(place), to_string(bounds),
      bounds.contains(place.swapped()) ? "; longitude and latitude look swapped" : "");
}

}  // namespace tideway
