#pragma once

#include <set>
#include <string>
#include <string_view>

#include "api/problem/instance.hpp"
#include "engine/io/files.hpp"
#include "engine/table/table_reader.hpp"

namespace tideway::planning {

/// A table that remembers which columns were asked for, so that none is passed over in silence.
class Sheet : public TableReader {
 public:
  Sheet(const Path& path, const Names& required, const Monitor& monitor)
      : TableReader(path, required, monitor), name_(path.string()) {}

  const std::string& name() const { return name_; }

  /// As `column`, and counts it as read.
  Column take(std::string_view name);

  /// Warns of the columns that nobody took, or refuses them if strict.
  void report_unread_columns(bool is_strict, const Monitor& monitor) const;

  /// Not negative; 0 for an empty cell.
  double quantity(Column column) const;

  /// A whole number from 0 to `most`; nothing for an empty cell.
  std::optional<std::size_t> count(Column column, std::size_t most) const;

  /// Fails on an empty cell, and on a row of totals, which would pass for one more row.
  std::string id(Column column) const;

 private:
  std::string name_;
  std::set<Column> taken_;
};

/// The id that a plan's JSON can use as it is: a number that reads back as the same text.
std::optional<std::uint64_t> numeric_id(std::string_view reference);

/// Gives labels that have only references their ids: their own numbers if all are numbers, and
/// else their positions from 1.
void assign_ids(auto& labels) {
  bool are_numbers = true;
  for (const Label& label : labels) are_numbers &= numeric_id(label.reference).has_value();
  std::uint64_t position = 0;
  for (Label& label : labels) {
    label.id = are_numbers ? *numeric_id(label.reference) : ++position;
    if (are_numbers) label.reference.clear();
  }
}

}  // namespace tideway::planning
