#include "formats/json/time_reader.hpp"

#include <algorithm>

#include "base/core/error.hpp"
#include "base/time/time_text.hpp"
#include "formats/common/json_values.hpp"

namespace tideway::planning {
namespace {

/// Numbers from here on are epoch seconds (1973), and from there on can only be milliseconds.
constexpr double first_epoch = 1e8;
constexpr double first_millisecond_epoch = 1e11;
/// VROOM's users write this for a window that never ends.
constexpr double open_end = 4294967295;
/// From 2008 to 2032, which leaves out the round numbers that also stand for "never".
constexpr TimeRange years_of_deadlines{1.2e9, 1.98e9};
/// An end outside those years is real only if it lies this near to the problem's other instants.
constexpr Seconds longest_horizon = 366 * seconds_per_day;
/// How long before the first instant of a problem a vehicle without a window usually sets out.
constexpr Seconds head_start = 6 * seconds_per_hour;

Instant iso_time(const Json& value, const Zone& zone) {
  const std::optional<Instant> instant = parse_iso_time(value.string(), zone);
  if (!instant) {
    value.fail(fmt::format(R"({} is not a time; write seconds, "08:30" or "2026-03-10T08:30")",
                           value.excerpt()));
  }
  return *instant;
}

bool is_near(TimeRange instants, Instant instant) {
  return instant >= instants.start - longest_horizon && instant <= instants.end + longest_horizon;
}

/// The kinds of time in a problem, with an example of each.
class Survey {
 public:
  Survey(const Json& root, const Zone& zone, bool reads_steps) : zone_(zone) {
    for (const std::string_view key : {"vehicles", "jobs", "shipments"}) {
      for (const Json& item : items_of(root, key)) visit(item);
    }
    if (reads_steps) {
      for (const Json& vehicle : items_of(root, "vehicles")) visit_steps(vehicle);
    }
    if (const auto matrices = present(root, "matrices")) {
      for (const auto& [profile, tables] : matrices->members()) {
        for (const Json& layer : items_of(tables, "layers")) note(layer["at"], false);
      }
    }
    const TimeRange sure = instants;
    for (const Instant end : doubtful_ends_) {
      if (is_near(sure, end)) instants.start = std::min(instants.start, end);
    }
  }

  std::optional<Json> relative;
  /// Not counting the end of a window that may only mean "never".
  std::optional<Json> absolute;
  bool has_texts = false;
  TimeRange instants{never, -never};

 private:
  void visit(const Json& object) {
    for (const auto& [key, value] : object.members()) {
      if (value.is_null()) continue;
      if (key == "release") note(value, false);
      if (key == "time_window") note_window(value);
      if (value.is_object() && (key == "pickup" || key == "delivery")) visit_windows(value);
    }
    visit_windows(object);
    for (const Json& rest : items_of(object, "breaks")) visit_windows(rest);
  }

  void visit_steps(const Json& vehicle) {
    for (const Json& step : items_of(vehicle, "steps")) {
      for (const std::string_view key : {"service_at", "service_after", "service_before"}) {
        if (const auto value = present(step, key)) note(*value, key == "service_before");
      }
    }
  }

  void visit_windows(const Json& object) {
    for (const Json& window : items_of(object, "time_windows")) note_window(window);
    if (const auto window = present(object, "soft_window")) note_window(*window);
  }

  void note_window(const Json& pair) {
    if (!pair.is_array())
      pair.fail(fmt::format("expected a window [from, to], found {}", pair.excerpt()));
    const std::vector<Json> ends = pair.items(2);
    note(ends[0], false);
    note(ends[1], true);
  }

  void note(const Json& value, bool is_end) {
    has_texts |= value.is_string();
    if (value.is_string() ? parse_clock(value.string()).has_value()
                          : value.non_negative() < first_epoch) {
      if (!relative && (value.is_string() || value.number() > 0)) relative = value;
      return;
    }
    const Instant instant = value.is_string() ? iso_time(value, zone_) : value.number();
    // Other huge ends, such as the largest number of some language, stand for "never".
    if (is_end ? years_of_deadlines.contains(instant / 1000) : instant >= first_millisecond_epoch) {
      value.fail(fmt::format("{} looks like milliseconds; times are in seconds", value.excerpt()));
    }
    if (instant >= open_end) return;
    if (is_end && !value.is_string() && !years_of_deadlines.contains(instant)) {
      doubtful_ends_.push_back(instant);
      return;
    }
    instants = instants.joined({instant, instant});
    if (!absolute) absolute = value;
  }

  const Zone& zone_;
  std::vector<Instant> doubtful_ends_;
};

Zone zone_of(const Json& root, const std::optional<Zone>& map_zone) {
  const std::optional<Json> name = present(root, "timezone");
  if (!name) return map_zone.value_or(Zone());
  const std::string_view text = name->string();
  try {
    return Zone::named(text);
  } catch (const InputError& error) {
    name->fail(error.what());
  }
}

/// Whether the problem has durations for the profile of every vehicle, so that no map times them.
bool brings_all_durations(const Json& root) {
  const std::optional<Json> matrices = present(root, "matrices");
  return std::ranges::all_of(items_of(root, "vehicles"), [&](const Json& vehicle) {
    const std::optional<Json> named = present(vehicle, "profile");
    const std::string_view profile = named ? named->string() : "car";
    if (!matrices) return profile == "car" && present(root, "matrix");
    const std::optional<Json> tables = present(*matrices, profile);
    return tables && (present(*tables, "durations") || present(*tables, "layers"));
  });
}

}  // namespace

TimeReader::TimeReader(const Json& root, const std::optional<Zone>& map_zone, bool reads_steps) {
  calendar_.zone = zone_of(root, map_zone);
  if (const auto text = present(root, "date")) {
    const std::optional<Date> date = parse_date(text->string());
    if (!date) text->fail(fmt::format(R"({} is not a date like "2026-03-10")", text->excerpt()));
    calendar_.date = *date;
    calendar_.is_date_assumed = false;
  }
  const Survey survey(root, calendar_.zone, reads_steps);
  instants_ = survey.instants;
  // Bare numbers that no map times are on a clock of the user's own, where nothing can clash.
  if (survey.relative && survey.absolute &&
      (survey.has_texts || (map_zone && !brings_all_durations(root)))) {
    survey.relative->fail(fmt::format("{} is a time of day, but {} is the instant {}; use one kind",
                                      survey.relative->excerpt(), survey.absolute->place(),
                                      survey.absolute->excerpt()));
  }
  if (!survey.relative && survey.absolute) {
    calendar_.counts_from_epoch = true;
    calendar_.is_date_assumed = false;
    calendar_.date = calendar_.zone.hour_at(instants_.start).date;
    dawn_ = std::min(0.0, instants_.start - calendar_.midnight() - head_start);
  }
  midnight_ = calendar_.midnight();
}

Seconds TimeReader::time(const Json& value) const {
  if (value.is_string()) {
    const std::optional<Seconds> clock = parse_clock(value.string());
    const Zone& zone = calendar_.zone;
    return (clock ? zone.instant(calendar_.date, *clock) : iso_time(value, zone)) - midnight_;
  }
  const double number = value.non_negative();
  if (number >= open_end) return unlimited;
  if (!calendar_.counts_from_epoch) return number;
  return number == 0 ? dawn_ : number - midnight_;
}

Seconds TimeReader::deadline(const Json& value) const {
  if (value.is_string()) return time(value);
  const double number = value.non_negative();
  const bool means_never = number >= (calendar_.counts_from_epoch ? first_epoch : first_never) &&
                           !years_of_deadlines.contains(number) && !is_near(instants_, number);
  return means_never ? unlimited : time(value);
}

TimeRange TimeReader::window(const Json& pair) const {
  const std::vector<Json> ends = pair.items(2);
  if (time(ends[0]) == unlimited) ends[0].fail("lies beyond the last time that is supported");
  return checked_window(pair, time(ends[0]), deadline(ends[1]));
}

Windows TimeReader::windows_of(const Json& object) const {
  const std::optional<Json> list = present(object, "time_windows");
  if (!list) return {};
  std::vector<TimeRange> given;
  for (const Json& pair : list->items()) given.push_back(window(pair));
  if (given.empty()) list->fail("has no window; leave the key out if any time will do");
  std::ranges::sort(given, {}, &TimeRange::start);
  std::vector<TimeRange> windows;
  for (const TimeRange& next : given) {
    if (windows.empty() || next.start > windows.back().end) {
      windows.push_back(next);
    } else if (next.start == windows.back().end) {
      windows.back().end = next.end;
    } else {
      list->fail("two of its windows overlap");
    }
  }
  // Among instants, a window from 0 has always been open.
  if (calendar_.counts_from_epoch && windows.front().start == dawn_) {
    windows.front().start = -unlimited;
  }
  return Windows(std::move(windows));
}

}  // namespace tideway::planning
