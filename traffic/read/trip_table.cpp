#include "traffic/read/trip_table.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

#include "base/core/text.hpp"
#include "base/io/checksum.hpp"
#include "base/table/sheet_number.hpp"
#include "base/table/typed_time.hpp"
#include "base/time/time_text.hpp"
#include "traffic/read/place_columns.hpp"
#include "traffic/read/time_columns.hpp"

namespace tideway {
namespace {

struct DurationUnit {
  std::string_view name;
  Seconds length = 0;
};

constexpr std::array duration_units{
    DurationUnit{"seconds", 1}, DurationUnit{"minutes", seconds_per_minute},
    DurationUnit{"hours", seconds_per_hour}, DurationUnit{"milliseconds", 1e-3}};

/// Of a log's median trip, as the crow flies. The range is narrower than the step between two
/// units.
constexpr double slowest_median_speed = metres_per_second(3);
constexpr double fastest_median_speed = metres_per_second(120);
constexpr std::size_t rows_behind_unit = 500;

/// A row whose duration may still lack its unit.
struct LoggedRow {
  Coordinate from;
  Coordinate to;
  std::optional<Instant> start;
  std::optional<Instant> end;
  std::optional<Seconds> duration;
  std::optional<double> count;
  std::optional<std::uint64_t> vehicle;
};

/// What both times seem to be rounded to.
Seconds rounding_of(Instant start, Instant end) {
  for (const Seconds step : {15 * seconds_per_minute, 5 * seconds_per_minute, seconds_per_minute}) {
    if (std::fmod(start, step) == 0 && std::fmod(end, step) == 0) return step;
  }
  return 0;
}

/// The duration wins over the two times only as far as they are rounded.
TimeRange instants_of(const LoggedRow& row) {
  if (!row.end) return {*row.start, *row.start + *row.duration};
  if (!row.start) return {*row.end - *row.duration, *row.end};
  const bool refines = row.duration && std::abs(*row.end - *row.start - *row.duration) <=
                                           rounding_of(*row.start, *row.end);
  return {*row.start, refines ? *row.start + *row.duration : *row.end};
}

class TripTableReader {
 public:
  TripTableReader(TraceTable& table, const TableSource& source, const TraceSink& sink)
      : table_(table),
        source_(source),
        sink_(sink),
        from_(table, "from_", source),
        to_(table, "to_", source),
        start_(table, table.first_of({"start_time", "timestamp"}),
               table.first_of({"start_date", "date"}), source),
        end_(table, table.column("end_time"), date_of_end(), source),
        duration_(table.column("duration")),
        unit_(unit_in_header()) {
    if (int{start_.exist()} + int{end_.exist()} + int{duration_.valid()} >= 2) return;
    throw InputError(
        "{}: a log of trips needs two of start_time, end_time and duration; say which columns hold "
        "them, as in ⟦column {}=HEADER⟧",
        table.name(), start_.exist() ? "end_time" : "start_time");
  }

  void read() {
    while (table_.next_row(sink_.on_unreadable)) {
      try {
        held_.push_back(read_row());
      } catch (const UnsettledDateOrder&) {
        throw;
      } catch (const InputError& error) {
        sink_.on_unreadable(error.what());
      }
      if (held_.size() == rows_behind_unit) deliver_held();
    }
    deliver_held();
  }

 private:
  /// A trip with a start needs none, and may then end after midnight.
  Column date_of_end() const {
    const bool has_start = table_.first_of({"start_time", "timestamp", "start_date"}).valid();
    const bool shares_date = !has_start && table_.column("end_time").valid();
    return shares_date ? table_.first_of({"end_date", "date"}) : table_.column("end_date");
  }

  std::optional<Seconds> unit_in_header() const {
    const Phrase& phrase = table_.match("duration").phrase;
    // A header such as "h:min" or "min:s" names two, of which the first counts.
    for (const Meanings& word : phrase) {
      for (const auto& [name, length] : std::span(duration_units).first(3)) {
        if (mentions({word}, name)) return length;
      }
    }
    return std::nullopt;
  }

  LoggedRow read_row() {
    LoggedRow row{from_.read(), to_.read()};
    if (const std::string_view id = table_.text(vehicle_); !id.empty()) row.vehicle = checksum(id);
    read_duration(row);
    const bool has_length = row.duration || row.count;
    if (start_.exist() && (start_.is_given() || !end_.is_given() || !has_length))
      row.start = start_.read();
    if (end_.exist() && (end_.is_given() || !has_length)) row.end = end_.read(row.start);
    if (!has_length && !(row.start && row.end))
      table_.fail(duration_, "is not a duration like 754 or 0:12:34");
    return row;
  }

  void read_duration(LoggedRow& row) const {
    const std::string_view text = table_.text(duration_);
    if (text.empty()) return;
    if (const auto number = parse_sheet_number(text)) {
      // "1,234" in a column of seconds or minutes is no fraction, but "1.234" may be.
      const bool is_grouped = number->may_be_grouped && number->mark == ',' && has_whole_durations_;
      row.count = is_grouped ? number->value * 1000 : number->value;
    } else if (const auto length = parse_typed_duration(text)) {
      row.duration = length;
    } else if (const auto clock = parse_clock(text)) {
      // "12:30" is twelve and a half of some unit.
      row.count = *clock / seconds_per_hour;
    }
  }

  /// The one in which the trips go at a vehicle's speed.
  std::optional<Seconds> unit_by_speed() const {
    std::vector<double> speeds;
    for (const LoggedRow& row : held_) {
      const Metres flown = distance_between(row.from, row.to);
      if (row.count > 0 && flown > shortest_telling_trip) speeds.push_back(flown / *row.count);
    }
    if (speeds.empty()) return std::nullopt;
    std::ranges::sort(speeds);
    for (const auto& [name, length] : duration_units) {
      const double speed = speeds[speeds.size() / 2] / length;
      if (speed < slowest_median_speed || speed > fastest_median_speed) continue;
      source_.monitor.note(
          fmt::format(R"({}: "{}" is read as {}, since only then are the speeds plausible)",
                      table_.name(), table_.header()[duration_], name));
      return length;
    }
    return std::nullopt;
  }

  void deliver_held() {
    if (!unit_) unit_ = unit_by_speed();
    for (LoggedRow& row : held_) {
      if (row.count && unit_) row.duration = *row.count * *unit_;
      if (row.duration || (row.start && row.end)) {
        deliver({row.from, row.to, instants_of(row)}, row.vehicle);
      } else {
        sink_.on_unreadable(fmt::format(
            R"({0}, column {1}: the unit is in doubt; give ⟦column duration_s={1}⟧ or ⟦column duration_min={1}⟧)",
            table_.name(), table_.header()[duration_]));
      }
    }
    held_.clear();
  }

  void deliver(KnownTrip trip, std::optional<std::uint64_t> vehicle) const {
    if (credible_instants.contains(trip.instants.start) &&
        credible_instants.contains(trip.instants.end)) {
      if (vehicle) {
        trip.vehicle_day = vehicle_day_of(*vehicle, source_.zone.hour_at(trip.instants.start).date);
      }
      return sink_.on_trip(trip);
    }
    sink_.on_unreadable(table_.name() +
                        ": a duration leads to a time that is not from 1989 to 2128");
  }

  TraceTable& table_;
  const TableSource& source_;
  const TraceSink& sink_;
  PlaceColumns from_;
  PlaceColumns to_;
  TimeColumns start_;
  TimeColumns end_;
  Column duration_;
  Column vehicle_ = table_.column("vehicle_id");
  std::optional<Seconds> unit_;
  bool has_whole_durations_ = 2 * std::ranges::count_if(table_.sample(duration_),
                                                        [](std::string_view cell) {
                                                          return parse_integer(cell).has_value();
                                                        }) >
                              std::ssize(table_.sample(duration_));
  std::vector<LoggedRow> held_;
};

}  // namespace

void read_trip_table(TraceTable& table, const TableSource& source, const TraceSink& sink) {
  if (!sink.on_trip) {
    throw InputError(
        "{} is a log of trips, which has no fixes to match; it can only be learnt from",
        table.name());
  }
  table.note_guesses(std::to_array<std::string_view>(
                         {"date", "timestamp", "start_date", "start_time", "end_date", "end_time",
                          "duration", "timezone", "from_lon", "from_lat", "from_position", "to_lon",
                          "to_lat", "to_position", "vehicle_id"}),
                     source.monitor);
  TripTableReader(table, source, sink).read();
}

}  // namespace tideway
