#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "base/core/units.hpp"
#include "formats/common/words.hpp"

namespace tideway::planning {

/// A line of a benchmark file or a solution that is not blank. Errors name the file and the line.
struct TextLine {
  const std::string* file = nullptr;
  std::size_t number = 0;
  Words words;

  std::string_view text() const { return words.text(); }
  bool starts_with_number() const;
  /// What follows the first colon, or else the first word.
  TextLine value() const;

  void expect_words(std::size_t count, std::string_view what) const;
  double real(std::size_t word) const;
  double non_negative(std::size_t word) const;
  /// A whole number from `least` to `most`.
  std::size_t whole(std::size_t word, std::size_t least, std::size_t most) const;
  /// Two words.
  TimeRange window(std::size_t word) const;

  [[noreturn]] void fail(std::string_view cause) const;
};

/// Refers to the text, which must outlive it.
class TextLines : public std::vector<TextLine> {
 public:
  TextLines(std::string_view text, std::string file);
  TextLines(const TextLines&) = delete;
  TextLines& operator=(const TextLines&) = delete;

  const std::string& file() const { return file_; }

 private:
  std::string file_;
};

}  // namespace tideway::planning
