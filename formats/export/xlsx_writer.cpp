#include "formats/export/xlsx_writer.hpp"

#include <algorithm>
#include <cmath>
#include <new>
#include <string_view>
#include <variant>

#include <boost/algorithm/string/replace.hpp>
#include <fmt/format.h>
#include <xlsxwriter.h>

#include "base/core/fold.hpp"
#include "base/core/text.hpp"

namespace tideway::planning {
namespace {

// Excel's limits, in units of UTF-16.
constexpr std::size_t longest_tab_name = 31;
constexpr std::size_t longest_cell = 32'767;
constexpr std::size_t longest_title = 100;

/// In characters. A longer text is wrapped.
constexpr double widest_column = 36;
constexpr double column_padding = 2;
constexpr std::uint8_t a4_paper = 9;

void require_done(lxw_error error) {
  if (error != LXW_NO_ERROR) throw InputError("cannot write the workbook: {}", lxw_strerror(error));
}

bool continues_character(char byte) { return (byte & 0xC0) == 0x80; }

std::string cut_to(std::string text, std::size_t units) {
  for (std::size_t k = 0, used = 0; k < text.size(); ++k) {
    if (!continues_character(text[k])) used += (text[k] & 0xF8) == 0xF0 ? 2 : 1;
    if (used > units) text.resize(k);
  }
  return text;
}

/// Without what XML or a C string cannot hold.
std::string storable(std::string text) {
  std::ranges::replace_if(
      text, [](unsigned char byte) { return byte < ' ' && byte != '\n' && byte != '\t'; }, ' ');
  for (const char* no_character : {"\xEF\xBF\xBE", "\xEF\xBF\xBF"}) {
    boost::replace_all(text, no_character, "\uFFFD");
  }
  return text;
}

/// A reader would take "_x0041_" for the escape of "A".
std::string cell_string(const std::string& text) {
  constexpr std::size_t closing = 6;
  const std::string plain = cut_to(storable(text), longest_cell);
  std::string stored;
  for (std::size_t at = 0; at < plain.size(); ++at) {
    const bool opens_escape = plain[at] == '_' && at + closing < plain.size() &&
                              plain[at + 1] == 'x' && plain[at + closing] == '_';
    stored += plain[at];
    if (opens_escape) stored += "x005F_";
  }
  return cut_to(stored, longest_cell);
}

double shown_width(const SheetCell& cell) {
  if (const auto* number = std::get_if<double>(&cell)) {
    return fmt::formatted_size("{:.10g}", *number);
  }
  const auto* text = std::get_if<std::string>(&cell);
  if (text == nullptr) return std::string_view("08:00+1").size();
  double width = 0;
  for (const unsigned char byte : *text) {
    // Ideographs and emoji are twice as wide, and capitals somewhat wider than the rest.
    if (!continues_character(byte))
      width += byte >= 0xE3 ? 2 : byte >= 'A' && byte <= 'Z' ? 1.3 : 1;
  }
  return width;
}

void set_widths(lxw_worksheet* sheet, const XlsxTab& tab) {
  for (std::size_t column = 0; column < tab.rows.front().second.size(); ++column) {
    double width = 0;
    for (const auto& [style, cells] : tab.rows) width = std::max(width, shown_width(cells[column]));
    lxw_row_col_options options{};
    options.hidden = column < tab.hidden_columns.size() && tab.hidden_columns[column] ? 1 : 0;
    require_done(worksheet_set_column_opt(
        sheet, column, column, std::min(width, widest_column) + column_padding, nullptr, &options));
  }
}

void set_up_pages(lxw_worksheet* sheet, const std::string& title) {
  constexpr double side_inches = 0.4;
  constexpr double end_inches = 0.75;
  worksheet_set_landscape(sheet);
  worksheet_set_paper(sheet, a4_paper);
  worksheet_set_margins(sheet, side_inches, side_inches, end_inches, end_inches);
  worksheet_fit_to_pages(sheet, 1, 0);
  require_done(worksheet_repeat_rows(sheet, 0, 0));
  const std::string text = cut_to(storable(title), longest_title);
  require_done(
      worksheet_set_header(sheet, ("&L&16&B" + boost::replace_all_copy(text, "&", "&&")).c_str()));
  require_done(worksheet_set_footer(sheet, "&R&P / &N"));
}

}  // namespace

XlsxWriter::XlsxWriter(const ProblemCalendar& calendar)
    : calendar_(calendar),
      book_(workbook_new(file_.path().c_str()), lxw_workbook_free),
      folded_names_{"", "history"} {
  if (!book_) throw std::bad_alloc();
  // Otherwise the present moment is recorded, and one plan gives different files.
  lxw_doc_properties properties{};
  properties.created = std::llround(calendar.midnight());
  require_done(workbook_set_properties(book_.get(), &properties));
}

std::string XlsxWriter::reserve_name(const std::string& wish) {
  std::string mended = storable(wish);
  boost::replace_all(mended, "'", "’");
  std::ranges::replace_if(
      mended,
      [](char letter) {
        return std::string_view("[]:*?/\\\n\t").find(letter) != std::string::npos;
      },
      '-');
  for (std::size_t copy = 1;; ++copy) {
    const std::string suffix = copy == 1 ? "" : fmt::format(" ({})", copy);
    std::string name(trim(cut_to(mended, longest_tab_name - suffix.size()) + suffix));
    if (folded_names_.insert(fold(name)).second) return name;
  }
}

lxw_format* XlsxWriter::format_of(RowStyle style, const std::string& number_format) {
  lxw_format*& format = formats_[{style, number_format}];
  if (format != nullptr) return format;
  format = workbook_add_format(book_.get());
  if (format == nullptr) throw std::bad_alloc();
  format_set_num_format(format, number_format.c_str());
  format_set_align(format, LXW_ALIGN_VERTICAL_TOP);
  format_set_align(format, LXW_ALIGN_LEFT);
  format_set_text_wrap(format);
  format_set_bottom(format, LXW_BORDER_THIN);
  format_set_bottom_color(format, 0xBFBFBF);
  if (style == RowStyle::header || style == RowStyle::total) format_set_bold(format);
  if (style == RowStyle::header) format_set_bg_color(format, 0xD6E4F0);
  if (style == RowStyle::shaded) format_set_bg_color(format, 0xF2F2F2);
  if (style == RowStyle::alert) format_set_bg_color(format, 0xFFE9A8);
  return format;
}

void XlsxWriter::write(lxw_worksheet* sheet, std::size_t row, std::size_t column,
                       const SheetCell& cell, RowStyle style) {
  const auto write_text = [&](const std::string& text) {
    // An empty cell is left free to take a number.
    lxw_format* const format = format_of(style, text.empty() ? "General" : "@");
    require_done(worksheet_write_string(sheet, row, column, cell_string(text).c_str(), format));
  };
  const auto write_number = [&](double number, const std::string& format) {
    require_done(worksheet_write_number(sheet, row, column, number, format_of(style, format)));
  };
  if (const auto* text = std::get_if<std::string>(&cell)) return write_text(*text);
  if (const auto* number = std::get_if<double>(&cell)) return write_number(*number, "General");
  if (const auto* decimal = std::get_if<Decimal>(&cell)) {
    return write_number(*parse_number(fmt::format("{:.{}f}", decimal->value, decimal->places)),
                        fmt::format("{:.{}f}", 0.0, decimal->places));
  }
  // As in the .csv, which shows "08:05+1" on the next day. Excel has no times before the first.
  constexpr std::int64_t most_days = 99;
  const std::string clock = calendar_.wall_clock(std::get<ClockCell>(cell).time);
  const std::string later = clock.substr(std::string_view("08:05").size());
  const std::int64_t days = later.empty() ? 0 : std::stoll(later);
  if (days < 0 || days > most_days) return write_text(clock);
  const double minutes = 60 * std::stoi(clock) + std::stoi(clock.substr(3));
  write_number(days + minutes * seconds_per_minute / seconds_per_day,
               later.empty() ? "hh:mm" : fmt::format("hh:mm\"{}\"", later));
}

void XlsxWriter::add(const XlsxTab& tab) {
  lxw_worksheet* const sheet = workbook_add_worksheet(book_.get(), tab.name.c_str());
  if (sheet == nullptr) throw InputError("cannot write the workbook's tab \"{}\"", tab.name);
  set_widths(sheet, tab);
  set_up_pages(sheet, tab.title);
  worksheet_freeze_panes(sheet, 1, 0);
  std::size_t row = 0;
  for (const auto& [style, cells] : tab.rows) {
    for (std::size_t column = 0; column < cells.size(); ++column) {
      write(sheet, row, column, cells[column], style);
    }
    ++row;
  }
  for (const std::string& remark : tab.remarks) {
    require_done(worksheet_write_string(sheet, ++row, 0, cell_string(remark).c_str(), nullptr));
  }
  // Ids such as 007 are text on purpose, so Excel need not flag them.
  require_done(worksheet_ignore_errors(sheet, LXW_IGNORE_NUMBER_STORED_AS_TEXT, "A1:Z1048576"));
}

std::string XlsxWriter::finish() {
  require_done(workbook_close(book_.release()));
  return std::string(MappedFile(file_.path()).bytes());
}

}  // namespace tideway::planning
