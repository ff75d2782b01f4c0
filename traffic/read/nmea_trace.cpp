#include "traffic/read/nmea_trace.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

#include "base/core/input_limits.hpp"
#include "base/io/line_input.hpp"
#include "base/time/time_text.hpp"

namespace tideway {
namespace {

using Fields = std::vector<std::string_view>;

/// Two letters for the talker, and three for the type.
constexpr std::size_t address_length = 5;

bool is_all(std::string_view text, char lowest, char highest) {
  return std::ranges::all_of(text, [&](char c) { return c >= lowest && c <= highest; });
}

/// What follows the line's dollar sign, if that is a standard sentence. Loggers may write their own
/// time before it. A first letter P marks a maker's own sentence, such as PGRMC.
std::string_view sentence_in(std::string_view line) {
  const std::size_t dollar = line.find('$');
  const std::string_view rest = dollar == std::string_view::npos ? "" : line.substr(dollar + 1);
  const bool is_standard = rest.find(',') == address_length && rest.front() != 'P' &&
                           is_all(rest.substr(0, address_length), 'A', 'Z');
  return is_standard ? rest : "";
}

/// A sentence need not have a checksum.
bool passes_checksum(std::string_view sentence) {
  const std::size_t star = sentence.find('*');
  if (star == std::string_view::npos) return true;
  const auto sum = static_cast<unsigned char>(
      std::accumulate(sentence.begin(), sentence.begin() + star, 0, std::bit_xor()));
  return lower_case(sentence.substr(star + 1, 2)) == fmt::format("{:02x}", sum);
}

/// "hhmmss.ss".
std::optional<Seconds> nmea_clock(std::string_view text) {
  const std::optional<double> digits = parse_number(text);
  if (!digits || text.size() < 6 || !is_all(text.substr(0, 6), '0', '9')) return std::nullopt;
  const double hours = std::floor(*digits / 1e4);
  const double minutes = std::floor(std::fmod(*digits, 1e4) / 100);
  const Seconds seconds = std::fmod(*digits, 100);
  if (hours >= 24 || minutes >= 60 || seconds >= 61) return std::nullopt;
  return hours * seconds_per_hour + minutes * seconds_per_minute + seconds;
}

/// "ddmmyy". The first receivers are of 1989.
std::optional<Date> nmea_date(std::string_view text) {
  if (text.size() != 6) return std::nullopt;
  return parse_date(fmt::format("{}{}-{}-{}", text.substr(4) < "89" ? 20 : 19, text.substr(4),
                                text.substr(2, 2), text.substr(0, 2)));
}

/// "dddmm.mm", and one of the two `sides`, of which the second is negative.
std::optional<double> nmea_degrees(std::string_view text, std::string_view side,
                                   std::string_view sides) {
  const std::optional<double> digits = parse_number(text);
  if (!digits || *digits < 0 || side.size() != 1 || sides.find(side) > 1) return std::nullopt;
  const double minutes = std::fmod(*digits, 100);
  if (minutes > 60) return std::nullopt;
  return (std::floor(*digits / 100) + minutes / 60) * (side[0] == sides[0] ? 1 : -1);
}

/// The first "20260310" or "2026-03-10" in the name.
std::optional<Date> date_in_name(const Path& path) {
  const std::string name = path.filename().string();
  for (std::size_t k = 0; k + 8 <= name.size(); ++k) {
    if (k > 0 && is_all(name.substr(k - 1, 1), '0', '9')) continue;
    std::string digits = name.substr(k, 10);
    if (digits.size() == 10 && digits[4] == digits[7])
      std::erase_if(digits, [](char c) { return c == '-' || c == '_'; });
    if (digits.size() < 8 || !is_all(digits.substr(0, 8), '0', '9')) continue;
    const auto date = parse_date(digits.substr(0, 8).insert(6, "-").insert(4, "-"));
    if (date && credible_instants.contains(Zone().instant(*date))) return date;
  }
  return std::nullopt;
}

/// The instant nearest to `known` at which UTC shows the clock. So a day turns at midnight.
Instant nearest_showing(Seconds clock, Instant known) {
  return known + std::remainder(clock - known, seconds_per_day);
}

class NmeaReader {
 public:
  NmeaReader(const Path& path, const TraceSink& sink, const Monitor& monitor)
      : path_(path), lines_(path, monitor, most::row_bytes), sink_(sink), monitor_(monitor) {}

  void read() {
    while (const auto line = lines_.next()) read_sentence(sentence_in(*line));
    if (!undated_.empty()) deliver_the_rest();
  }

 private:
  void read_sentence(std::string_view sentence) {
    const std::string_view type = sentence.empty() ? "" : sentence.substr(2, 3);
    if (type != "RMC" && type != "GGA" && type != "ZDA") return;
    if (!passes_checksum(sentence)) return reject("the checksum is wrong");
    const Fields fields = split(sentence.substr(0, sentence.find('*')), ',');
    if (fields.size() < (type == "RMC" ? 10 : type == "GGA" ? 7 : 5)) {
      return reject("the sentence is cut short");
    }
    if (type == "RMC") return read_rmc(fields);
    if (type == "GGA") return read_gga(fields);
    const auto date = parse_date(fmt::format("{}-{}-{}", fields[4], fields[3], fields[2]));
    if (const auto clock = nmea_clock(fields[1]); date && clock) set_time(*date, *clock);
  }

  void read_rmc(const Fields& fields) {
    constexpr std::size_t mode = 12;
    if (fields[2] != "A" || (fields.size() > mode && fields[mode] == "N")) return drop(fields[1]);
    const auto clock = nmea_clock(fields[1]);
    const auto date = nmea_date(fields[9]);
    if (!clock || !date) return reject("the time and date are not like 080015 and 100326");
    set_time(*date, *clock);
    take(*clock, std::span(fields).subspan(3));
  }

  void read_gga(const Fields& fields) {
    if (fields[6].empty() || fields[6] == "0") return drop(fields[1]);
    const auto clock = nmea_clock(fields[1]);
    if (!clock) return reject("the time is not like 080015");
    take(*clock, std::span(fields).subspan(2));
  }

  /// A receiver reports each fix in several sentences, of which the first counts. It is held back
  /// until it has a date, since GGA has none.
  void take(Seconds clock, std::span<const std::string_view> position) {
    const auto lat = nmea_degrees(position[0], position[1], "NS");
    const auto lon = nmea_degrees(position[2], position[3], "EW");
    if (!lat || !lon || !Coordinate{*lon, *lat}.on_earth()) {
      return reject("the position is not like 4109.544,N,00838.625,W");
    }
    if (std::exchange(last_clock_, clock) != clock) undated_.push_back({clock, {*lon, *lat}});
    // After a silence the date may be any, so it waits for the next sentence that has one.
    if (now_ && std::abs(nearest_showing(clock, *now_) - *now_) < 1) deliver_until(*now_);
  }

  void set_time(Date date, Seconds clock) {
    const Instant time = Zone().instant(date, clock);
    if (!credible_instants.contains(time)) return;
    // Fixes that carry on from the last date keep it, whatever day the log resumes on.
    const auto carries_on = [&](const Fix& fix) {
      const Seconds since = nearest_showing(fix.time, *now_) - *now_;
      return since >= 0 && since < std::abs(nearest_showing(fix.time, time) - time);
    };
    if (now_) deliver_onward(std::ranges::find_if_not(undated_, carries_on) - undated_.begin());
    now_ = time;
    deliver_until(time);
  }

  /// Dates the fixes that wait backwards from an instant near the last of them.
  void deliver_until(Instant time) {
    for (std::size_t k = undated_.size(); k-- > 0;) {
      time = undated_[k].time = nearest_showing(undated_[k].time, time);
    }
    deliver_first(std::ssize(undated_));
  }

  /// Dates so many of them forwards from the last known instant.
  void deliver_onward(std::ptrdiff_t count) {
    for (Fix& fix : std::span(undated_).first(count)) {
      now_ = fix.time = nearest_showing(fix.time, *now_);
    }
    deliver_first(count);
  }

  void deliver_first(std::ptrdiff_t count) {
    for (const Fix& fix : std::span(undated_).first(count)) sink_.on_fix({}, {}, fix);
    undated_.erase(undated_.begin(), undated_.begin() + count);
  }

  void deliver_the_rest() {
    if (!now_) {
      const std::optional<Date> date = date_in_name(path_);
      if (!date) {
        throw InputError(
            "{} has times but no date, which only RMC and ZDA sentences give; put the first fix's "
            "date in UTC into the file's name, as in 2026-03-10.nmea",
            path_.string());
      }
      monitor_.note(path_.string() +
                    ": no sentence has a date, so that of the file's name is used");
      now_ = Zone().instant(*date, undated_.front().time);
    }
    deliver_onward(std::ssize(undated_));
  }

  void drop(std::string_view clock_text) {
    const std::optional<Seconds> clock = nmea_clock(clock_text);
    if (!clock || std::exchange(last_clock_, clock) != clock) sink_.on_invalid();
  }

  void reject(std::string_view cause) const {
    sink_.on_unreadable(fmt::format("{}: {}", lines_.place(), cause));
  }

  const Path& path_;
  LineInput lines_;
  const TraceSink& sink_;
  const Monitor& monitor_;
  std::optional<Instant> now_;
  std::optional<Seconds> last_clock_;
  std::vector<Fix> undated_;  ///< Their times are seconds past 00:00.
};

}  // namespace

bool looks_like_nmea(std::string_view head) {
  const std::vector<std::string_view> lines = split(head, '\n');
  // A table may have a column of raw sentences, but its first line, the header, has none.
  const auto starts_with_one = [](std::string_view line) {
    return !sentence_in(line).empty() && line.find('$') < line.find_first_of(",;\t\"");
  };
  return std::ranges::any_of(lines, starts_with_one) || !sentence_in(lines.front()).empty();
}

void read_nmea_trace(const Path& path, const TraceSink& sink, const Monitor& monitor) {
  NmeaReader(path, sink, monitor).read();
}

}  // namespace tideway
