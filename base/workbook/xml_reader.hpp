#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "base/workbook/zip_archive.hpp"

struct XML_ParserStruct;

namespace tideway {

/// Walks forwards through the XML of a workbook's part, which is never held whole. It starts at the
/// root element. Names come without their prefixes, because each program chooses its own.
///
///     for (const auto row = xml.depth(); xml.next_child(row);) ...
class XmlReader {
 public:
  XmlReader(const ZipArchive& archive, const std::string& part);
  XmlReader(const XmlReader&) = delete;
  XmlReader& operator=(const XmlReader&) = delete;

  /// Moves to the next element or text anywhere inside the open element of that depth, or to that
  /// element's end and returns false.
  bool next_inside(std::size_t parent);
  /// The same, but stops only at the element's own children.
  bool next_child(std::size_t parent);
  /// Moves to the end of the current element, and returns all the text in it.
  std::string content();
  /// Moves to the end of the current element.
  void skip();

  // Views are valid until the next move.
  std::size_t depth() const { return events_[current_].depth; }
  bool is(std::string_view element) const;
  /// Empty at an element.
  std::string_view text() const;
  /// Empty if it is absent.
  std::string_view attribute(std::string_view name) const;

  [[noreturn]] void fail(std::string_view cause) const { part_.fail(cause); }

 private:
  enum class Kind { start, text, end };
  struct Event {
    Kind kind;
    std::size_t depth;
    /// In `spelling_`: the text, or the name and then each attribute's name and value, each of
    /// which ends with a zero byte.
    std::size_t offset;
    std::size_t size;
  };

  static void on_start(void* self, const char* name, const char** attributes) noexcept;
  static void on_text(void* self, const char* text, int length) noexcept;
  static void on_end(void* self, const char* name) noexcept;
  void parse_more();
  std::string_view spelling() const;

  ZipPart part_;
  std::unique_ptr<XML_ParserStruct, void (*)(XML_ParserStruct*)> parser_;
  std::vector<Event> events_;  ///< Of the piece that was parsed last.
  std::string spelling_;
  std::size_t current_ = 0;
  std::size_t open_elements_ = 0;
  bool lacks_memory_ = false;  ///< An exception must not unwind through expat, which is C.
};

}  // namespace tideway
