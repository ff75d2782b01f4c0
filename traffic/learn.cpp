#include "traffic/learn.hpp"

#include <algorithm>

#include "base/core/text.hpp"
#include "base/io/checksum.hpp"
#include "base/time/time_text.hpp"
#include "traffic/holidays.hpp"
#include "traffic/model/summary.hpp"
#include "traffic/observe/observer.hpp"
#include "traffic/speeds/speed_file.hpp"

namespace tideway {
namespace {

constexpr double least_expected_weight = 0.05;

template <typename Value>
void add_to_set(std::vector<Value>& sorted, const std::vector<Value>& more) {
  sorted.insert(sorted.end(), more.begin(), more.end());
  std::sort(sorted.begin(), sorted.end());
  sorted.erase(std::unique(sorted.begin(), sorted.end()), sorted.end());
}

class Learner {
 public:
  Learner(const LearnOptions& options, const RoadGraph& graph, const Monitor& monitor)
      : options_(options), graph_(graph), monitor_(monitor), index_(graph) {}

  LearnResult run() && {
    if (!options_.previous.empty()) evidence_ = load_evidence(options_.previous, graph_, monitor_);
    if (!options_.holidays.empty()) {
      add_to_set(evidence_.holidays, read_holidays(options_.holidays,
                                                   table_options(options_.traces.empty() &&
                                                                 options_.speed_files.empty()),
                                                   monitor_));
    }
    read_speed_files();
    if (!options_.traces.empty()) read_traces();
    if (options_.shard.is_whole()) estimate();

    return std::move(result_);
  }

 private:
  Calendar calendar() const { return {graph_.facts.zone, evidence_.holidays}; }

  TableOptions table_options(bool is_main_input) const {
    return is_main_input ? options_.table : TableOptions{.date_order = options_.table.date_order};
  }

  void read_speed_files() {
    if (options_.speed_files.empty()) return;
    SpeedFiles files(options_.speed_hours, graph_, calendar());
    for (const Path& path : options_.speed_files) {
      const SpeedFile file = files.read(path, monitor_, table_options(options_.traces.empty()));
      add_statements(evidence_.statements, file.statements);
      result_.summary.line("Speeds", "{}: {}", path.string(), file.describe());
    }
  }

  Observations priors() const {
    if (!options_.priors) return evidence_.observations;
    if (options_.priors->empty()) return {};
    return load_evidence(*options_.priors, graph_, monitor_).observations;
  }

  /// Equal for the shards of one job: a checksum of all that they must agree on.
  std::uint64_t job_of(const Observations& priors) const {
    std::string settings = fmt::format("{} {}", graph_.identity, options_.half_life.value_or(0));
    for (const Date date : evidence_.holidays) settings += to_string(date);
    std::uint64_t job = checksum(settings);
    for (const std::string_view bytes :
         {bytes_of<Observation>(priors), bytes_of<Observation>(evidence_.observations),
          bytes_of<Statement>(evidence_.statements),
          bytes_of<Fingerprint>(evidence_.fingerprints)}) {
      job = checksum(bytes, job);
    }
    return job;
  }

  /// Moves the last day on to the end of the new traces, and ages what was known before.
  Ageing age_until(Instant end) {
    const Date day = graph_.facts.zone.hour_at(end).date;
    const Date before = evidence_.last_day.value_or(day);
    evidence_.last_day = std::max(before, day);
    const Ageing ageing{options_.half_life, *evidence_.last_day};
    ageing.apply(evidence_.observations, before);
    ageing.apply(evidence_.held_out_observations, before);
    ageing.apply(evidence_.trips, graph_.facts.zone);
    ageing.apply(evidence_.held_out_trips, graph_.facts.zone);
    if (ageing.weight_of(std::min(before, day)) < least_expected_weight) {
      monitor_.warn(
          fmt::format("the previous model ends on {} and the traces on {}, so ageing leaves next "
                      "to nothing of the {}; is a clock wrong?",
                      to_string(before), to_string(day), before < day ? "model" : "traces"));
    }
    return ageing;
  }

  void read_traces() {
    const Observations turn_counts = priors();
    TraceArchive archive(options_.traces,
                         {.zone = graph_.facts.zone,
                          .map = graph_.facts.bounds,
                          .table = options_.table,
                          .shard = options_.shard,
                          .already_learnt = evidence_.fingerprints,
                          .cut_at_midnight = true,
                          .roads = &index_},
                         monitor_);
    add_to_set(evidence_.fingerprints, archive.fingerprints());
    result_.label = {options_.shard, job_of(turn_counts)};
    Observer observer{graph_, calendar(), archive.end() ? age_until(*archive.end()) : Ageing{}};

    result_.fixes = match_archive(
        archive, graph_, index_, turn_counts,
        [&](const MatchedTrack& track) { observer.observe(track); }, monitor_);
    const TripLog& log = archive.trip_log();
    if (result_.fixes.total() > 0 || log.tally.total() == 0) {
      result_.summary.line("Traces", "{}", result_.fixes.describe());
    }
    if (log.tally.total() > 0) result_.summary.line("Trip log", "{}", log.tally.describe());
    complain_of_no_use(archive);

    absorb(log, observer.ageing);
    absorb(std::move(observer));
  }

  void complain_of_no_use(const TraceArchive& archive) const {
    const TripTally& logged = archive.trip_log().tally;
    const auto complain = [&](const std::string& why) {
      // A quiet night, or a shard without vehicles, must not fail the job that it is part of.
      const bool has_more = result_.fixes[Fate::used] + logged[TripFate::used] > 0 ||
                            !options_.shard.is_whole() || !options_.previous.empty();
      if (!has_more) throw InputError("{}", why);
      monitor_.warn(why);
    };
    if (logged.total() > 0 && logged[TripFate::used] == 0) {
      complain("no trip of the log can be used: " +
               explain_misfit(archive.sample_place().value(), logged.describe(), graph_));
    }
    const bool expects_fixes =
        result_.fixes.total() > 0 || (options_.shard.is_whole() && logged.total() == 0);
    if (expects_fixes && result_.fixes[Fate::used] == 0) {
      complain(explain_no_match(result_.fixes, archive, graph_));
    }
  }

  /// A log needs no matching, so the first shard takes all of it.
  void absorb(const TripLog& log, const Ageing& ageing) {
    std::vector<KnownTrip>& kept = evidence_.logged_trips;
    if (options_.shard.number > 1) return kept.clear();
    kept.insert(kept.end(), log.trips.begin(), log.trips.end());
    keep_sample(kept, most_logged_trips);
    ageing.apply(kept, graph_.facts.zone);
  }

  void absorb(Observer observer) {
    // What was known before goes into the first shard alone, so that the shards add up.
    Observer::Findings& learning = observer.learning;
    Observer::Findings& held_out = observer.held_out;
    if (options_.shard.number == 1) {
      std::ranges::copy(evidence_.trips, std::back_inserter(learning.trips));
      std::ranges::copy(evidence_.held_out_trips, std::back_inserter(held_out.trips));
    } else {
      evidence_.observations.clear();
      evidence_.held_out_observations.clear();
    }
    ObservationSum all_held_out;
    const Observations newly_held_out = std::move(held_out.observations).total();
    all_held_out.add(newly_held_out);
    all_held_out.add(evidence_.held_out_observations);
    learning.observations.add(newly_held_out);
    learning.observations.add(evidence_.observations);
    evidence_.observations = std::move(learning.observations).total();
    evidence_.held_out_observations = std::move(all_held_out).total();
    evidence_.trips = std::move(learning.trips);
    keep_sample(evidence_.trips);
    evidence_.held_out_trips = std::move(held_out.trips);
    keep_sample(evidence_.held_out_trips, most_held_out_trips);
  }

  void estimate() {
    if (evidence_.empty()) {
      throw InputError("nothing to learn from: no trace passes two junctions; {}",
                       result_.fixes.describe());
    }
    monitor_.throw_if_cancelled();
    result_.estimate = estimate_traffic(evidence_, graph_, index_);
    result_.summary.text += describe_estimate(evidence_, *result_.estimate, graph_);
  }

  const LearnOptions& options_;
  const RoadGraph& graph_;
  const Monitor& monitor_;
  RoadIndex index_;
  LearnResult result_;
  Evidence& evidence_ = result_.evidence;
};

}  // namespace

LearnResult learn(const LearnOptions& options, const RoadGraph& graph, const Monitor& monitor) {
  return Learner(options, graph, monitor).run();
}

}  // namespace tideway
