#include "base/table/cell_kind.hpp"

#include <algorithm>
#include <array>
#include <cassert>
#include <cmath>
#include <initializer_list>
#include <map>
#include <set>
#include <utility>

#include "base/core/text.hpp"
#include "base/table/sheet_number.hpp"
#include "base/table/typed_coordinate.hpp"
#include "base/table/typed_date.hpp"
#include "base/table/typed_percent.hpp"
#include "base/table/typed_time.hpp"
#include "base/table/vocabulary.hpp"

namespace tideway {
namespace {

using Cells = std::span<const std::string_view>;

constexpr std::size_t most_cells_judged = 100;

template <bool (*fits)(std::string_view)>
bool mostly(Cells cells) {
  cells = cells.first(std::min(cells.size(), most_cells_judged));
  return 2 * std::ranges::count_if(cells, fits) >= std::ssize(cells);
}

bool means_any(std::string_view cell, std::initializer_list<std::string_view> meanings) {
  return std::ranges::any_of(meanings, [&](auto meaning) { return cell_means(cell, meaning); });
}

bool is_number(std::string_view cell) { return parse_sheet_number(cell).has_value(); }

bool has_letters(std::string_view cell) {
  const auto is_letter = [](unsigned char byte) {
    return byte >= 0x80 || ((byte | ' ') >= 'a' && (byte | ' ') <= 'z');
  };
  return std::ranges::any_of(cell, is_letter) && !parse_typed_position(cell) &&
         cell.find('@') == std::string_view::npos;
}

bool is_count(std::string_view cell) { return parse_integer(cell).has_value(); }

bool is_house_number(std::string_view cell) {
  constexpr std::size_t longest = 12;
  return cell.size() <= longest && cell.front() >= '0' && cell.front() <= '9';
}

bool is_quantity(std::string_view cell) { return is_number(split_measurement(cell).number); }

template <int limit>
bool is_angle(std::string_view cell) {
  const std::optional<TypedAngle> angle = parse_typed_angle(cell);
  return angle && std::abs(angle->degrees) <= limit && !is_count(cell);
}

bool is_position(std::string_view cell) { return parse_typed_position(cell).has_value(); }

bool is_date(std::string_view cell) {
  return parse_typed_moment(cell) || serial_days.contains(parse_number(cell).value_or(0));
}

bool is_written_clock(std::string_view cell) {
  const std::optional<TypedMoment> moment = parse_typed_moment(cell);
  return moment ? moment->clock.has_value() : parse_typed_clock(cell).has_value();
}

bool is_clock(std::string_view cell) { return is_written_clock(cell) || is_number(cell); }

bool is_moment(std::string_view cell) {
  constexpr double earliest_epoch_time = 1e8;
  const bool is_serial = is_date(cell) && parse_number(cell) && !is_count(cell);
  return is_written_clock(cell) || is_serial || parse_number(cell) >= earliest_epoch_time;
}

bool is_span(std::string_view cell) {
  return !parse_typed_spans(cell).empty() || cell_means(cell, "any_time");
}

bool is_duration(std::string_view cell) {
  // "Stop time" may also say when, and no stop lasts as long as the morning is late.
  constexpr Seconds longest = 5 * seconds_per_hour;
  if (const std::optional<Seconds> length = parse_typed_duration(cell)) {
    return length <= longest || cell.find(':') == std::string_view::npos;
  }
  if (const auto moment = parse_typed_moment(cell)) {
    return moment->date.is_day_zero() && moment->clock <= longest;
  }
  // Minutes and seconds, as "15:00" may be, are left to a column's name to tell.
  const std::optional<Seconds> clock = parse_typed_clock(cell);
  return is_number(cell) || (clock && *clock <= longest);
}

bool is_flag(std::string_view cell) {
  return cell == "0" || cell == "1" || means_any(cell, {"yes", "no"});
}

/// Not the 0 and 1 of a column that records whether an order was on time.
bool is_chance(std::string_view cell) {
  const std::optional<double> percent = parse_typed_percent(cell);
  return percent >= 50 && percent < 100;
}

bool is_priority(std::string_view cell) {
  return is_number(cell) || is_flag(cell) ||
         means_any(cell, {"lowest", "low", "medium", "high", "highest"});
}

bool is_order_type(std::string_view cell) {
  return means_any(cell, {"delivery", "pickup", "visit"});
}

bool are_unique(Cells cells) { return std::set(cells.begin(), cells.end()).size() == cells.size(); }

bool are_pairs(Cells cells) {
  std::map<std::string_view, int> counts;
  for (const std::string_view cell : cells) ++counts[cell];
  const auto pairs = std::ranges::count(counts, 2, [](const auto& entry) { return entry.second; });
  return 2 * pairs >= std::ssize(counts);
}

constexpr auto cell_kinds = std::to_array<std::pair<std::string_view, CellKind>>({
    {"any", [](Cells) { return true; }},
    {"unique", are_unique},
    {"pairs", are_pairs},
    {"words", mostly<has_letters>},
    {"count", mostly<is_count>},
    {"quantity", mostly<is_quantity>},
    {"house_number", mostly<is_house_number>},
    {"longitude", mostly<is_angle<180>>},
    {"latitude", mostly<is_angle<90>>},
    {"position", mostly<is_position>},
    {"date", mostly<is_date>},
    {"clock", mostly<is_clock>},
    {"moment", mostly<is_moment>},
    {"span", mostly<is_span>},
    {"duration", mostly<is_duration>},
    {"flag", mostly<is_flag>},
    {"chance", [](Cells cells) { return std::ranges::any_of(cells, is_chance); }},
    {"priority", mostly<is_priority>},
    {"order_type", [](Cells cells) { return std::ranges::all_of(cells, is_order_type); }},
});

}  // namespace

CellKind cell_kind_named(std::string_view name) {
  const auto* const found =
      std::ranges::find(cell_kinds, name, [](const auto& entry) { return entry.first; });
  assert(found != cell_kinds.end());
  return found->second;
}

bool is_placeholder(std::string_view cell) {
  constexpr std::size_t longest = 4;
  if (cell == "-" || cell == "--" || cell == "–" || cell == "—") return true;
  // "#N/A" is a formula that failed, so the value is missing by mistake.
  return cell.size() <= longest && !cell.empty() && cell.front() > '9' &&
         cell_means(cell, "nothing");
}

}  // namespace tideway
