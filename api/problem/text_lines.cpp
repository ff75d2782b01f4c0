#include "api/problem/text_lines.hpp"

#include <algorithm>
#include <cmath>

#include "engine/base/error.hpp"
#include "engine/base/text.hpp"

namespace tideway::planning {
namespace {

std::vector<std::string_view> words_of(std::string_view text) {
  constexpr std::string_view blanks = " \t";
  std::vector<std::string_view> words;
  for (std::size_t start = text.find_first_not_of(blanks); start != std::string_view::npos;) {
    const std::size_t end = text.find_first_of(blanks, start);
    words.push_back(text.substr(start, end - start));
    start = text.find_first_not_of(blanks, end);
  }
  return words;
}

}  // namespace

TextLines::TextLines(std::string_view text, std::string file) : file_(std::move(file)) {
  const char line_break = text.find('\n') == std::string_view::npos ? '\r' : '\n';
  std::size_t number = 0;
  for (const std::string_view line : split(text, line_break)) {
    ++number;
    if (!line.empty()) push_back({file_, number, line, words_of(line)});
  }
}

bool TextLine::starts_with_number() const { return parse_number(words.front()).has_value(); }

TextLine TextLine::value() const {
  const std::size_t colon = text.find(':');
  const std::string_view rest =
      trim(text.substr(colon == std::string_view::npos ? words.front().size() : colon + 1));
  return {file, number, rest, words_of(rest)};
}

void TextLine::expect_words(std::size_t count, std::string_view what) const {
  if (words.size() != count) {
    fail(fmt::format("expected {} ({}), found {}", counted(count, "number"), what, words.size()));
  }
}

double TextLine::real(std::size_t word) const {
  if (word >= words.size()) fail("a number is missing at the end");
  const std::optional<double> found = parse_number(words[word]);
  if (!found) fail(fmt::format("\"{}\" is not a number", words[word]));
  return *found;
}

double TextLine::non_negative(std::size_t word) const {
  if (real(word) < 0) fail(fmt::format("{} must not be negative", words[word]));
  return real(word);
}

std::size_t TextLine::whole(std::size_t word, std::size_t least, std::size_t most) const {
  const double found = real(word);
  if (found != std::floor(found) || found < least || found > most) {
    fail(least == most
             ? fmt::format("expected {}, found {}", least, words[word])
             : fmt::format("{} is not a whole number from {} to {}", words[word], least, most));
  }
  return static_cast<std::size_t>(found);
}

TimeRange TextLine::window(std::size_t word) const {
  const TimeRange range{real(word), real(word + 1)};
  if (range.end < range.start) {
    fail(fmt::format("the window ends at {}, before it starts at {}", range.end, range.start));
  }
  return range;
}

void TextLine::fail(std::string_view cause) const {
  throw InputError("{}: line {}: {}", file, number, cause);
}

}  // namespace tideway::planning
