#include "traffic/read/trace_archive.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/core/text.hpp"
#include "base/io/checksum.hpp"

namespace tideway {
namespace {

// Not tuned.
/// The share of the fixes that may be dated after the history's end.
constexpr double share_of_wrong_clocks = 0.001;
/// After so long a silence a larger share may be.
constexpr Seconds longest_credible_silence = 180 * seconds_per_day;
constexpr double share_after_silence = 0.2;

FixRecord record_of(Fix fix) {
  const auto fixed = [](double degrees) {
    return static_cast<std::int32_t>(std::lround(degrees * 1e7));
  };
  return {.time = std::round(fix.time * 1000) / 1000,
          .place = {fixed(fix.place.lon), fixed(fix.place.lat)}};
}

std::uint64_t checksum_of(const FixRecord& record) {
  return checksum(bytes_of<FixRecord>({&record, 1}));
}

}  // namespace

struct TraceArchive::FileContents {
  Fingerprint fingerprint = 0;
  std::uint64_t rows = 0;  ///< Fixes or trips.
  std::uint64_t fixes_in_shard = 0;
  std::map<std::int64_t, std::uint64_t> fixes_by_hour;
  std::uint64_t unreadable = 0;
  std::uint64_t invalid = 0;
  std::string first_complaint;
  std::uint64_t nameless_vehicle = 0;
  bool is_interrupted = false;
  TripLog log;

  void count(Instant time, std::uint64_t checksum_of_row) {
    ++rows;
    ++fixes_by_hour[std::llround(std::floor(time / seconds_per_hour))];
    fingerprint += checksum_of_row;
  }
};

TraceArchive::TraceArchive(std::span<const Path> paths, ArchiveOptions options,
                           const Monitor& monitor)
    : options_(std::move(options)) {
  read_all(list_trace_files(paths, monitor), monitor);
  find_end(monitor);
  advance();
}

void TraceArchive::read_all(std::span<const TraceFile> files, const Monitor& monitor) {
  TraceReader reader(options_.zone, options_.table, monitor, options_.map);
  std::vector<std::pair<Path, std::string>> unsettled;
  std::vector<std::string> refusals;
  for (std::size_t done = 0; const auto& [path, is_doubtful] : files) {
    try {
      for (const std::string& tab : reader.tabs_of(path)) {
        try {
          read(path, tab, reader, monitor);
        } catch (const UnsettledDateOrder&) {
          if (!can_be_read_again(path)) throw;
          unsettled.emplace_back(path, tab);
        }
      }
    } catch (const InputError& error) {
      if (!is_doubtful) throw;
      refusals.emplace_back(error.what());
    }
    monitor.progress("Reading traces", ++done, files.size());
    monitor.throw_if_cancelled();
  }
  // In a folder with a file for each day, the 13th tells how the 12th is written.
  for (const auto& [path, tab] : unsettled) read(path, tab, reader, monitor);
  if (refusals.empty()) return;
  if (refusals.size() == files.size()) throw InputError("{}", refusals.front());
  monitor.warn(fmt::format("passed over {} that cannot be read as traces; the first: {}",
                           counted(refusals.size(), "file"), refusals.front()));
}

/// Fixes go to the sorter as they come, under the number of this reading. Whether they count is
/// known only at the file's end.
void TraceArchive::read(const Path& path, const std::string& tab, TraceReader& reader,
                        const Monitor& monitor) {
  FileContents contents;
  const auto start = [&] {
    contents = {};
    admitted_.push_back(false);
  };
  TraceSink sink{.on_fix =
                     [&](std::string_view vehicle_id, std::string_view trip_id, Fix fix) {
                       monitor.throw_if_cancelled();
                       add(vehicle_id, trip_id, fix, contents);
                     },
                 .on_unreadable =
                     [&](const std::string& message) {
                       if (contents.unreadable++ == 0) contents.first_complaint = message;
                     },
                 .on_invalid = [&] { ++contents.invalid; },
                 .on_break = [&] { contents.is_interrupted = true; },
                 .on_restart = start};
  if (options_.roads != nullptr) {
    sink.on_trip = [&](const KnownTrip& trip) {
      monitor.throw_if_cancelled();
      add(trip, contents);
    };
  }
  start();
  reader.read(path, sink, tab);
  admit(path.string() + (tab.empty() ? "" : ", tab " + tab), contents, monitor);
}

void TraceArchive::add(std::string_view vehicle_id, std::string_view trip_id, Fix fix,
                       FileContents& contents) {
  FixRecord record = record_of(fix);
  // A file's first fix tells it from other files, under any name and on any machine.
  if (contents.rows == 0) contents.nameless_vehicle = checksum_of(record);
  if (!sample_place_ || *sample_place_ == Coordinate()) sample_place_ = fix.place;
  contents.count(fix.time, checksum(vehicle_id, checksum(trip_id, checksum_of(record))));

  const std::uint64_t vehicle =
      vehicle_id.empty() ? contents.nameless_vehicle : checksum(vehicle_id);
  record.track = checksum(trip_id, vehicle);
  record.file = static_cast<std::uint32_t>(admitted_.size() - 1);
  // A vehicle's track may carry on from the end of another file.
  record.follows_break = std::exchange(contents.is_interrupted, false) && contents.rows > 1 ? 1 : 0;
  // Without its name, only the fixes of one track are known to be of one vehicle.
  const std::uint64_t driver = vehicle_id.empty() ? record.track : vehicle;
  if (!options_.shard.holds(driver)) return;
  record.vehicle = driver % (1U << 30U);
  record.has_trip_id = trip_id.empty() ? 0 : 1;
  if (options_.on_ids) options_.on_ids(record.track, vehicle_id, trip_id);
  ++contents.fixes_in_shard;
  sorter_.add(record);
}

void TraceArchive::add(const KnownTrip& trip, FileContents& contents) {
  if (!sample_place_ || *sample_place_ == Coordinate()) sample_place_ = trip.from;
  contents.count(trip.instants.start, checksum_of(trip));
  contents.log.add(trip, fate_of(trip, *options_.roads));
}

void TraceArchive::admit(const std::string& name, const FileContents& contents,
                         const Monitor& monitor) {
  // A logger drops the odd bad row; when most are bad, it is the format that is wrong.
  if (contents.unreadable > contents.rows + contents.invalid) {
    throw InputError("{}", contents.first_complaint);
  }
  if (contents.rows == 0) {
    tally_.add(Fate::invalid, contents.invalid);
    return monitor.warn(
        name + (contents.invalid > 0
                    ? " marks all its fixes as invalid; in a table, ⟦column valid=⟧ overrules that"
                    : " holds no fixes"));
  }
  if (std::ranges::binary_search(options_.already_learnt, contents.fingerprint)) {
    return monitor.warn(name + " is passed over: the previous model has learnt from it");
  }
  const auto position = std::ranges::lower_bound(fingerprints_, contents.fingerprint);
  if (position != fingerprints_.end() && *position == contents.fingerprint) {
    return monitor.warn(name + " is passed over: the same fixes were given twice");
  }
  if (contents.unreadable > 0) {
    monitor.warn(fmt::format("dropped {}, the first at {}",
                             counted(contents.unreadable, "unreadable row"),
                             contents.first_complaint));
  }
  admitted_.back() = true;
  fingerprints_.insert(position, contents.fingerprint);
  for (const auto& [hour, count] : contents.fixes_by_hour) fixes_by_hour_[hour] += count;
  if (contents.log.tally.total() > 0) {
    trip_log_.add(contents.log);
    trip_log_.tally.add(TripFate::unreadable, contents.unreadable);
  } else {
    tally_.add(Fate::unreadable, contents.unreadable);
    tally_.add(Fate::invalid, contents.invalid);
  }
  fix_count_ += contents.fixes_in_shard;
}

void TraceArchive::find_end(const Monitor& monitor) {
  std::uint64_t all = 0;
  for (const auto& [hour, count] : fixes_by_hour_) all += count;
  std::uint64_t left = all;
  for (const auto& [hour, count] : fixes_by_hour_) {
    const Instant time = hour * seconds_per_hour;
    if (end_ && time - *end_ > longest_credible_silence && left < share_after_silence * all) {
      return monitor.warn(
          fmt::format("the traces are taken to end on {}, although {} of their fixes are dated {} "
                      "or later; is a clock wrong?",
                      options_.zone.format("%Y-%m-%d", *end_), with_thousands(left),
                      options_.zone.format("%Y-%m-%d", time)));
    }
    end_ = time;
    left -= count;
    if (left <= share_of_wrong_clocks * all) return;
  }
}

void TraceArchive::advance() {
  do {
    upcoming_ = sorter_.next();
  } while (upcoming_ && !admitted_[upcoming_->file]);
}

std::optional<Track> TraceArchive::next_track() {
  if (!upcoming_) return std::nullopt;
  Track track{.key = upcoming_->track,
              .vehicle = upcoming_->vehicle,
              .is_one_trip = upcoming_->has_trip_id != 0};
  const Date date = options_.zone.hour_at(upcoming_->time).date;
  const Instant cut = options_.cut_at_midnight ? options_.zone.instant(date + 1) : never;
  do {
    track.fixes.push_back({upcoming_->time, upcoming_->place.degrees()});
    if (upcoming_->follows_break != 0) track.breaks.push_back(upcoming_->time);
    advance();
  } while (upcoming_ && upcoming_->track == track.key && upcoming_->time < cut);
  return track;
}

}  // namespace tideway
