#include "base/workbook/xml_reader.hpp"

#include <new>

#include <expat.h>

#include "base/core/input_limits.hpp"

namespace tideway {
namespace {

constexpr std::size_t deepest_element = 200;

std::string_view without_prefix(std::string_view name) { return name.substr(name.find(':') + 1); }

/// Takes the first of some words that each end with a zero byte.
std::string_view take_word(std::string_view& words) {
  const std::string_view word = words.substr(0, words.find('\0'));
  words.remove_prefix(word.size() + 1);
  return word;
}

}  // namespace

XmlReader::XmlReader(const ZipArchive& archive, const std::string& part)
    : part_(archive, part), parser_(XML_ParserCreate(nullptr), XML_ParserFree) {
  if (!parser_) throw std::bad_alloc();
  XML_SetUserData(parser_.get(), this);
  XML_SetElementHandler(parser_.get(), on_start, on_end);
  XML_SetCharacterDataHandler(parser_.get(), on_text);
  // Entities and default attributes would let a short text stand for a huge one.
  XML_SetStartDoctypeDeclHandler(
      parser_.get(), [](void* self, const char*, const char*, const char*, int defines_any) {
        if (defines_any != 0) XML_StopParser(static_cast<XmlReader*>(self)->parser_.get(), 0);
      });
  parse_more();
}

void XmlReader::on_start(void* self, const char* name, const char** attributes) noexcept try {
  auto& reader = *static_cast<XmlReader*>(self);
  std::string& words = reader.spelling_;
  const std::size_t offset = words.size();
  words.append(without_prefix(name)).push_back('\0');
  for (; *attributes != nullptr; attributes += 2) {
    if (std::string_view(attributes[0]).starts_with("xmlns")) continue;
    words.append(without_prefix(attributes[0])).push_back('\0');
    words.append(attributes[1]).push_back('\0');
  }
  reader.events_.push_back({Kind::start, ++reader.open_elements_, offset, words.size() - offset});
} catch (const std::bad_alloc&) {
  static_cast<XmlReader*>(self)->lacks_memory_ = true;
}

void XmlReader::on_text(void* self, const char* text, int length) noexcept try {
  auto& reader = *static_cast<XmlReader*>(self);
  const auto size = static_cast<std::size_t>(length);
  reader.events_.push_back({Kind::text, reader.open_elements_ + 1, reader.spelling_.size(), size});
  reader.spelling_.append(text, size);
} catch (const std::bad_alloc&) {
  static_cast<XmlReader*>(self)->lacks_memory_ = true;
}

void XmlReader::on_end(void* self, const char* /*name*/) noexcept try {
  auto& reader = *static_cast<XmlReader*>(self);
  reader.events_.push_back({Kind::end, reader.open_elements_--, 0, 0});
} catch (const std::bad_alloc&) {
  static_cast<XmlReader*>(self)->lacks_memory_ = true;
}

void XmlReader::parse_more() {
  events_.clear();
  spelling_.clear();
  current_ = 0;
  for (std::size_t held = 0; events_.empty();) {
    if (held > most::row_bytes) fail("a tag or comment is " + over_size_limit(most::row_bytes));
    const std::string_view piece = part_.next_piece();
    held += piece.size();
    const int is_last = piece.empty() ? 1 : 0;
    if (XML_Parse(parser_.get(), piece.data(), static_cast<int>(piece.size()), is_last) !=
        XML_STATUS_OK) {
      const XML_Error error = XML_GetErrorCode(parser_.get());
      if (error == XML_ERROR_NO_MEMORY) throw std::bad_alloc();
      fail(error == XML_ERROR_ABORTED ? "it defines a document type" : XML_ErrorString(error));
    }
    if (lacks_memory_) throw std::bad_alloc();
  }
  // The checksum is compared only when the very end is read.
  while (open_elements_ == 0 && !part_.next_piece().empty()) {
  }
}

bool XmlReader::next_inside(std::size_t parent) {
  while (events_[current_].kind != Kind::end || depth() > parent) {
    if (++current_ == events_.size()) parse_more();
    if (events_[current_].kind == Kind::end) continue;
    if (depth() > deepest_element) fail("it is nested too deeply");
    return true;
  }
  return false;
}

bool XmlReader::next_child(std::size_t parent) {
  while (next_inside(parent)) {
    if (events_[current_].kind == Kind::start && depth() == parent + 1) return true;
  }
  return false;
}

std::string XmlReader::content() {
  std::string whole;
  for (const std::size_t element = depth(); next_inside(element);) {
    whole += text();
    if (whole.size() > most::row_bytes) fail("a text is " + over_size_limit(most::row_bytes));
  }
  return whole;
}

void XmlReader::skip() {
  for (const std::size_t element = depth(); next_inside(element);) {
  }
}

std::string_view XmlReader::spelling() const {
  return std::string_view(spelling_).substr(events_[current_].offset, events_[current_].size);
}

bool XmlReader::is(std::string_view element) const {
  std::string_view words = spelling();
  return events_[current_].kind == Kind::start && take_word(words) == element;
}

std::string_view XmlReader::text() const {
  return events_[current_].kind == Kind::text ? spelling() : std::string_view();
}

std::string_view XmlReader::attribute(std::string_view name) const {
  if (events_[current_].kind != Kind::start) return {};
  std::string_view words = spelling();
  take_word(words);
  while (!words.empty()) {
    const std::string_view key = take_word(words);
    const std::string_view value = take_word(words);
    if (key == name) return value;
  }
  return {};
}

}  // namespace tideway
