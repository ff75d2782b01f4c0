#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <filesystem>
#include <functional>
#include <limits>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/core/monitor.hpp"
#include "base/table/column_match.hpp"
#include "base/table/sheet_number.hpp"
#include "base/table/table_head.hpp"
#include "base/table/table_options.hpp"

namespace tideway {

/// Reads a table as people save them, row by row: see docs/reference/tables.md.
///
///     TableReader table(path, "stops", options, monitor);
///     const Column id = table.column("id"), lon = table.column("lon");
///     while (table.next_row()) use(table.text(id), table.number(lon, -180, 180));
///
/// The kind, here "stops", is a file of data/columns, which names the columns.
class TableReader {
 public:
  /// Throws unless the table has the columns that its kind requires. If any column is a guess, the
  /// monitor gets a note of `reading()`.
  TableReader(const std::filesystem::path& path, std::string_view kind,
              const TableOptions& options = {}, const Monitor& monitor = {});

  /// Whether some row names the columns that the kind requires.
  static bool has_header(const std::filesystem::path& path, std::string_view kind,
                         const TableOptions& options = {});

  /// The column that holds a field of this kind of table.
  Column column(std::string_view field) const { return match(field).column; }
  const ColumnMatch& match(std::string_view field) const;

  /// Whether a word of the field's header has one of these meanings, such as "minutes".
  bool says(std::string_view field, std::string_view meanings) const {
    return mentions(match(field).phrase, meanings);
  }

  /// The columns' numbers, if the table has no header.
  const Header& header() const { return head_.header; }
  const TableKind& kind() const { return *kind_; }
  /// The options that were meant for this table.
  const TableOptions& options() const { return head_.options; }
  /// "orders.csv", or "orders.xlsx, tab Monday".
  const std::string& name() const { return head_.rows->name(); }

  /// The column's cells in the first rows, but for empty ones and placeholders.
  std::span<const std::string_view> sample(Column column) const;
  /// Those that hold no field.
  std::vector<Column> unread_columns() const;
  /// `orders.csv: read id, "Cliente" as name, ...`.
  std::string reading() const;
  /// The option that reads a field from a column, or from none, ready to paste.
  std::string option_for(std::string_view field, Column column) const;

  /// Moves to the next row that holds data, or returns false at the end. A row with too many cells
  /// is an error, or else is passed over with a word to `on_garbled`.
  bool next_row(const std::function<void(const std::string& message)>& on_garbled = {});

  std::size_t row() const { return row_; }
  /// Trimmed, and valid until the next row.
  std::string_view text(Column column) const {
    return column.index() < cells_.size() ? cells_[column.index()] : "";
  }
  bool has(Column column) const { return !text(column).empty(); }
  /// As `has`, but "-" and "n/a" count as empty.
  bool has_value(Column column) const { return has(column) && !is_placeholder(text(column)); }

  /// These fail on an empty cell, and on a value that is ambiguous or out of range.
  double number(Column column, double lowest = std::numeric_limits<double>::lowest(),
                double highest = std::numeric_limits<double>::max()) const {
    return number_in(column, text(column), lowest, highest);
  }
  /// `part` is the piece of the cell that holds the number.
  double number_in(Column column, std::string_view part, double lowest, double highest) const;
  std::int64_t integer(Column column) const;

  /// "stops.csv, row 7", and "stops.csv, row 7, column lon".
  std::string place() const;
  std::string place(Column column) const;

  /// Throws `<place>: "<cell>" <cause>`, so a cause reads like "is not a time".
  [[noreturn]] void fail(Column column, std::string_view cause) const;

 private:
  struct HeldRow {
    std::size_t row = 0;
    std::vector<std::string> cells;
    std::vector<bool> is_number;
    std::string flaw;
  };

  /// Gives the row of units under the header, if there is one.
  std::vector<std::string> take_samples();
  void require_columns() const;
  [[noreturn]] void refuse_missing(const std::vector<FieldId>& missing) const;
  bool advance();
  bool is_stored_as_number(Column column) const;
  double settle_mark(Column column, const SheetNumber& number) const;

  const TableKind* kind_;
  Monitor monitor_;
  TableHead head_;
  ColumnMatches matches_;

  /// The rows that were read ahead, for the samples to point into.
  std::deque<HeldRow> held_;
  std::size_t next_held_ = 0;
  ColumnSamples samples_;
  IdVector<Column, NumberHabits> column_habits_;
  NumberHabits table_habits_;
  mutable std::set<Column> told_of_marks_;

  std::size_t row_ = 0;
  std::span<const std::string_view> cells_;
  std::vector<std::string_view> held_cells_;
  std::string_view flaw_;
};

}  // namespace tideway
