#include "base/table/table_reader.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>

#include <fmt/format.h>

#include "base/core/input_limits.hpp"
#include "base/core/text.hpp"

namespace tideway {
namespace {

/// Cuts long text for a message, between two characters.
std::string abridged(std::string_view text, std::size_t length) {
  if (text.size() <= length) return std::string(text);
  while (length > 0 && (static_cast<unsigned char>(text[length]) & 0xC0U) == 0x80) --length;
  return fmt::format("{}...", text.substr(0, length));
}

/// As some templates have under the header: "kg", "(min)", "hh:mm", "-".
bool is_row_of_units(const std::vector<std::string>& cells) {
  static const Meanings units = meanings_named(unit_meanings) | meanings_named("format coordinate");
  const auto is_unit = [](const std::string& cell) {
    const Phrase words = phrase_of(cell);
    return !words.empty() &&
           std::ranges::all_of(words, [](auto word) { return (word & units).any(); });
  };
  const auto may_stand_there = [&](const std::string& cell) {
    return cell.empty() || is_placeholder(cell) || is_unit(cell);
  };
  return cells.size() > 1 && std::ranges::all_of(cells, may_stand_there) &&
         std::ranges::any_of(cells, is_unit);
}

}  // namespace

TableReader::TableReader(const std::filesystem::path& path, std::string_view kind,
                         const TableOptions& options, const Monitor& monitor)
    : kind_(&table_kind(kind)),
      monitor_(monitor),
      head_(find_table_head(path, *kind_, share_out(options, {kind}).front(), monitor)) {
  const std::vector<std::string> units = take_samples();
  matches_ = match_columns(*kind_, head_.options, head_.header, samples_);
  // Such a row only seems to have the columns: it is data.
  if (!head_.is_complete && missing_fields(*kind_, matches_).empty()) {
    matches_.assign(matches_.size(), {});
  }
  require_columns();
  // The units count as words of the headers.
  for (ColumnMatch& each : matches_) {
    if (each.column.index() >= units.size()) continue;
    for (const Meanings& word : phrase_of(units[each.column.index()])) each.phrase.push_back(word);
  }
  const auto is_guess = [](const ColumnMatch& each) {
    return each.basis == ColumnMatch::Basis::guess;
  };
  if (std::ranges::any_of(matches_, is_guess)) monitor.note(reading());
}

bool TableReader::has_header(const std::filesystem::path& path, std::string_view kind,
                             const TableOptions& options) {
  // Whoever goes on to read the table will hear of its encoding.
  return find_table_head(path, table_kind(kind), share_out(options, {kind}).front(),
                         Monitor::deaf())
      .is_complete;
}

std::vector<std::string> TableReader::take_samples() {
  std::vector<std::string> units;
  RowSource& rows = *head_.rows;
  samples_.resize(header().size());
  column_habits_.resize(header().size());
  std::size_t bytes = 0;
  while (held_.size() < kind_->sampled_rows && bytes < most::leading_row_bytes && rows.next()) {
    HeldRow& held = held_.emplace_back(HeldRow{
        rows.row(), {rows.cells().begin(), rows.cells().end()}, {}, std::string(rows.flaw())});
    if (held_.size() == 1 && units.empty() && head_.header_row > 0 && is_row_of_units(held.cells)) {
      units = std::move(held.cells);
      held_.pop_back();
      continue;
    }
    const bool repeats_header = std::ranges::equal(held.cells, header());
    for (std::size_t k = 0; k < held.cells.size(); ++k) {
      const std::string& cell = held.cells[k];
      bytes += sizeof(std::string) + cell.size();
      held.is_number.push_back(rows.is_number(k));
      if (k >= header().size() || repeats_header || cell.empty() || is_placeholder(cell)) continue;
      samples_[Column(k)].emplace_back(cell);
      if (held.is_number.back()) continue;
      const std::string_view digits = split_measurement(cell).number;
      const auto number = parse_sheet_number(digits);
      if (!number) continue;
      column_habits_[Column(k)].add(*number);
      if (digits == cell || parse_sheet_number(cell)) table_habits_.add(*number);
    }
  }
  return units;
}

void TableReader::require_columns() const {
  const std::vector<FieldId> missing = missing_fields(*kind_, matches_);
  for (const FieldId field : kind_->fields.ids()) {
    const ColumnMatch& found = matches_[field];
    const bool must_be_settled =
        found.basis == ColumnMatch::Basis::name || std::ranges::count(missing, field) > 0;
    if (found.rivals.empty() || !must_be_settled) continue;
    const std::string& wanted = kind_->fields[field].name;
    throw InputError(R"({}: the columns "{}" and "{}" both mean {}; choose with {} or {})", name(),
                     header()[found.rivals[0]], header()[found.rivals[1]], wanted,
                     option_for(wanted, found.rivals[0]), option_for(wanted, found.rivals[1]));
  }
  for (const auto& [field, wanted] : options().columns) {
    if (wanted.empty() || column_called(header(), wanted).valid() || header().empty()) continue;
    throw InputError(R"({}: has no column "{}" to read {} from; its columns are: {})", name(),
                     wanted, field, abridged(fmt::to_string(fmt::join(header(), ", ")), 300));
  }
  if (!missing.empty()) refuse_missing(missing);
}

void TableReader::refuse_missing(const std::vector<FieldId>& missing) const {
  std::vector<Column> spare = unread_columns();
  std::vector<std::string_view> names;
  std::vector<std::string> advice;
  for (const FieldId id : missing) {
    const Field& field = kind_->fields[id];
    const auto likely = std::ranges::find_if(spare, [&](Column column) {
      return !sample(column).empty() && field.cells(sample(column));
    });
    names.emplace_back(field.name);
    advice.push_back(likely == spare.end()
                         ? fmt::format("⟦column {}{}=HEADER⟧", kind_->option_prefix, field.name)
                         : option_for(field.name, *likely));
    if (likely != spare.end()) spare.erase(likely);
  }
  if (const FieldId address = kind_->field_named("address");
      address.valid() && missing.size() > 1) {
    advice.emplace_back("or ⟦column address=HEADER⟧");
  }
  if (header().empty()) {
    throw InputError("{} is empty; it needs the columns {}", name(), fmt::join(names, ", "));
  }
  throw InputError(
      "{}: the header lacks the column{} {}; row {} has: {}. Say which to read, as in {}", name(),
      names.size() > 1 ? "s" : "", fmt::join(names, ", "),
      std::max<std::size_t>(head_.header_row, 1),
      abridged(fmt::to_string(fmt::join(header(), ", ")), 200), fmt::join(advice, " "));
}

const ColumnMatch& TableReader::match(std::string_view field) const {
  const FieldId id = kind_->field_named(field);
  assert(id.valid());
  return matches_[id];
}

std::span<const std::string_view> TableReader::sample(Column column) const {
  if (!column.valid()) return {};
  return samples_[column];
}

std::vector<Column> TableReader::unread_columns() const {
  std::vector<Column> unread;
  for (const Column column : header().ids()) {
    if (std::ranges::count(matches_, column, &ColumnMatch::column) == 0) unread.push_back(column);
  }
  return unread;
}

std::string TableReader::reading() const {
  std::vector<std::string> parts;
  for (const Column column : header().ids()) {
    for (const FieldId field : kind_->fields.ids()) {
      if (matches_[field].column != column) continue;
      const std::string& own = header()[column];
      const std::string& documented = kind_->fields[field].name;
      const bool is_documented =
          lower_case(own) == documented || own == documented + "_min" || own == documented + "_s";
      parts.push_back(is_documented ? own
                                    : fmt::format(R"("{}" as {})", abridged(own, 60), documented));
    }
  }
  return fmt::format("{}: read {}", name(), fmt::join(parts, ", "));
}

std::string TableReader::option_for(std::string_view field, Column column) const {
  std::string wanted = column.valid() ? header()[column] : "";
  // A header that is really the first row of data, or that occurs twice, goes by its number.
  const bool is_usable = column_called(header(), wanted) == column && !wanted.empty() &&
                         wanted.front() > '9' && wanted.find('\n') == std::string::npos;
  if (column.valid() && !is_usable) wanted = std::to_string(column.index() + 1);
  return fmt::format("⟦column {}{}={}⟧", kind_->option_prefix, field, wanted);
}

bool TableReader::advance() {
  if (next_held_ < held_.size()) {
    const HeldRow& held = held_[next_held_++];
    held_cells_.assign(held.cells.begin(), held.cells.end());
    cells_ = held_cells_;
    row_ = held.row;
    flaw_ = held.flaw;
    return true;
  }
  next_held_ = held_.size() + 1;
  if (!head_.rows->next()) return false;
  cells_ = head_.rows->cells();
  row_ = head_.rows->row();
  flaw_ = head_.rows->flaw();
  return true;
}

bool TableReader::next_row(const std::function<void(const std::string& message)>& on_garbled) {
  while (advance()) {
    if (!flaw_.empty()) throw InputError("{}: {}", place(), flaw_);
    auto cells = cells_;
    // Files that were joined end to end repeat their header.
    if (head_.header_row > 0 && std::ranges::equal(cells, header())) continue;
    // The fence of a table that was copied out of a chat or a wiki.
    if (cells.size() == 1 && cells.front() == "```") continue;
    while (cells.back().empty()) cells = cells.first(cells.size() - 1);
    // In a workbook no cell can have slipped into the next column.
    if (cells.size() <= header().size() || head_.separator == 0) return true;
    const std::string message =
        fmt::format("{}: {} cells under {}; a cell that holds the separator needs quotes", place(),
                    cells.size(), counted(header().size(), "column"));
    if (!on_garbled) throw InputError("{}", message);
    on_garbled(message);
  }
  return false;
}

bool TableReader::is_stored_as_number(Column column) const {
  return next_held_ <= held_.size() ? held_[next_held_ - 1].is_number[column.index()]
                                    : head_.rows->is_number(column.index());
}

/// Decides between 1.25 and 1250 for "1.250": by the column's other numbers, else by the table's.
double TableReader::settle_mark(Column column, const SheetNumber& number) const {
  const double grouped = std::round(number.value * 1000);
  const NumberHabits& own = column_habits_[column];
  if (own.decimal_mark() != 0) return own.decimal_mark() == number.mark ? number.value : grouped;
  char decimal_mark = table_habits_.decimal_mark();
  if (decimal_mark == 0 && head_.separator != ';' && number.mark == '.') decimal_mark = '.';
  if (decimal_mark == 0 || (decimal_mark == number.mark && own.suggests_grouping())) {
    const bool stays_in_doubt = std::fmod(grouped, 10) != 0;
    fail(column, fmt::format("could mean {0} or {1:.0f}; write {0}{2} or {1:.0f}", number.value,
                             grouped, stays_in_doubt ? "0" : ""));
  }
  const double value = decimal_mark == number.mark ? number.value : grouped;
  if (told_of_marks_.insert(column).second) {
    monitor_.warn(fmt::format(R"({}: "{}" is read as {}, not as {})", place(column), text(column),
                              value, value == grouped ? number.value : grouped));
  }
  return value;
}

double TableReader::number_in(Column column, std::string_view part, double lowest,
                              double highest) const {
  const auto number = parse_sheet_number(part);
  if (!number) fail(column, "is not a number");
  double value = number->value;
  if (number->may_be_grouped && lowest <= value * 1000 && value * 1000 <= highest &&
      !is_stored_as_number(column)) {
    value = settle_mark(column, *number);
  }
  if (value < lowest) fail(column, fmt::format("is less than {}", lowest));
  if (value > highest) fail(column, fmt::format("is more than {}", highest));
  return value;
}

std::int64_t TableReader::integer(Column column) const {
  if (const auto plain = parse_integer(text(column))) return *plain;
  constexpr double largest_exact = 0x1p53;
  const double value = number(column, -largest_exact, largest_exact);
  if (value != std::trunc(value)) fail(column, "is not a whole number");
  return static_cast<std::int64_t>(value);
}

std::string TableReader::place() const { return fmt::format("{}, row {}", name(), row_); }

std::string TableReader::place(Column column) const {
  return column.valid() ? fmt::format("{}, column {}", place(), header()[column]) : place();
}

void TableReader::fail(Column column, std::string_view cause) const {
  if (!has(column)) throw InputError("{}: an empty cell {}", place(column), cause);
  throw InputError("{}: \"{}\" {}", place(column), abridged(text(column), 60), cause);
}

}  // namespace tideway
