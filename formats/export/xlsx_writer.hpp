#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "base/io/temporary_file.hpp"
#include "formats/export/sheet_rows.hpp"

struct lxw_format;
struct lxw_workbook;
struct lxw_worksheet;

namespace tideway::planning {

enum class RowStyle : std::uint8_t { plain, header, shaded, alert, total };

/// A table under one row of headers, with some lines of text below it.
struct XlsxTab {
  /// From `reserve_name`.
  std::string name;
  /// At the top of each printed page.
  std::string title;
  std::vector<std::pair<RowStyle, SheetCells>> rows;
  std::vector<bool> hidden_columns;
  std::vector<std::string> remarks;
};

/// Writes a workbook whose tabs are fit to read and to print. No text becomes a formula or a
/// number.
class XlsxWriter {
 public:
  explicit XlsxWriter(const ProblemCalendar& calendar);

  /// The wish, cut, mended and numbered as far as a spreadsheet demands of the name of a tab.
  std::string reserve_name(const std::string& wish);
  void add(const XlsxTab& tab);
  /// The bytes of the file.
  std::string finish();

 private:
  lxw_format* format_of(RowStyle style, const std::string& number_format);
  void write(lxw_worksheet* sheet, std::size_t row, std::size_t column, const SheetCell& cell,
             RowStyle style);

  const ProblemCalendar& calendar_;
  TemporaryFile file_;
  std::unique_ptr<lxw_workbook, void (*)(lxw_workbook*)> book_;
  std::map<std::pair<RowStyle, std::string>, lxw_format*> formats_;
  std::set<std::string> folded_names_;
};

}  // namespace tideway::planning
