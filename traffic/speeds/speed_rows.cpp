#include "traffic/speeds/speed_rows.hpp"

#include <bit>

#include "base/table/table_reader.hpp"
#include "base/time/time_text.hpp"
#include "traffic/speeds/osrm_lines.hpp"

namespace tideway {
namespace {

using Receiver = std::function<void(const SpeedRow&)>;

constexpr double kmh_per_mph = 1.609344;

/// Hourly tables have a local date. Quarterly ones hold for every day, or for the stated ones.
void read_uber(TableReader table, std::uint32_t days, const Calendar& calendar,
               const Receiver& receive) {
  const Column from = table.column("osm_start_node_id"), to = table.column("osm_end_node_id");
  const bool in_kmh = table.column("speed_kph_mean").valid();
  const Column speed = table.column(in_kmh ? "speed_kph_mean" : "speed_mph_mean");
  const Column hour = table.column("hour");
  const Column year = table.column("year"), month = table.column("month");
  const Column day = table.column("day");
  const Column deviation = table.column(in_kmh ? "speed_kph_stddev" : "speed_mph_stddev");
  const double unit = metres_per_second(in_kmh ? 1 : kmh_per_mph);
  while (table.next_row()) {
    const auto clock_hour = static_cast<std::size_t>(table.integer(hour));
    if (clock_hour >= hours_per_day) table.fail(hour, "is no hour from 0 to 23");
    Hours hours{days, 1U << clock_hour};
    if (day.valid()) {
      const auto date = parse_date(
          fmt::format("{}-{}-{}", table.integer(year), table.integer(month), table.integer(day)));
      if (!date) table.fail(day, "is no day of that year and month");
      hours.days = 1U << calendar.day_type(*date);
    }
    receive({table.integer(from), table.integer(to), hours,
             unit * table.number(speed, 0, highest_speed),
             table.has(deviation) ? unit * table.number(deviation, 0, highest_speed) : 0});
  }
}

void read_osrm(TableReader table, Hours hours, const Receiver& receive) {
  const Column from = table.column("from_node"), to = table.column("to_node");
  const Column speed = table.column("speed");
  while (table.next_row()) {
    receive({.from = table.integer(from),
             .to = table.integer(to),
             .hours = hours,
             .speed = metres_per_second(table.number(speed, 0, highest_speed)),
             .replaces = true});
  }
}

bool is_movement_table(const Path& path, const TableOptions& options) {
  const TableOptions own = share_out(options, {"segment_speeds", "movement_speeds"}).back();
  return TableReader::has_header(path, "movement_speeds",
                                 {.columns = own.columns, .sheet = options.sheet});
}

}  // namespace

void read_speed_rows(const Path& path, std::optional<Hours> hours, const Calendar& calendar,
                     const Receiver& receive, const TableOptions& options, const Monitor& monitor) {
  const bool is_plain =
      options.columns.empty() && options.columns_file.empty() && has_osrm_lines(path);
  if (!is_plain && is_movement_table(path, options)) {
    if (hours && std::popcount(hours->hours) < int{hours_per_day}) {
      monitor.warn(path.string() + " has hours of its own, so ⟦hour⟧ does not apply to it");
    }
    read_uber({path, "movement_speeds", options, monitor}, hours ? hours->days : Hours::every_day,
              calendar, receive);
    return;
  }
  if (!hours) {
    throw InputError(
        "{} is no Uber Movement table; for OSRM's segment speeds, say when they hold with "
        "⟦weekday⟧ and ⟦hour⟧",
        path.string());
  }
  if (is_plain) return read_osrm_lines(path, *hours, receive, monitor);
  read_osrm({path, "segment_speeds", options, monitor}, *hours, receive);
}

}  // namespace tideway
