#include "formats/common/text_lines.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "base/core/error.hpp"
#include "base/core/input_limits.hpp"
#include "base/core/text.hpp"
#include "base/io/text_input.hpp"
#include "solver/problem/windows.hpp"

namespace tideway::planning {
namespace {

void for_each_filled_line(std::string_view text, const std::string& file, const auto& visit) {
  const char line_break = text.find('\n') == std::string_view::npos ? '\r' : '\n';
  std::size_t number = 1;
  for (std::size_t at = 0; at < text.size();) {
    if (text[at] == line_break) ++number;
    if (text[at] == ' ' || text[at] == '\t' || text[at] == '\r' || text[at] == '\n') {
      ++at;
      continue;
    }
    const std::size_t end = std::min(text.find(line_break, at), text.size());
    const std::string_view line = trim(text.substr(at, end - at));
    if (!line.empty()) visit(TextLine{&file, number, Words(line)});
    at = end;
  }
}

double any_number(const TextLine& line, std::size_t word) {
  if (word >= line.words.size()) line.fail("a number is missing at the end");
  const std::optional<double> found = parse_number(line.words[word]);
  if (!found) line.fail(fmt::format("\"{:.40}\" is not a number", line.words[word]));
  return *found;
}

}  // namespace

TextLines::TextLines(std::string_view text, std::string file) : file_(std::move(file)) {
  require_text_within_limit(file_, text.size());
  // All are counted before any is held.
  std::size_t lines = 0;
  std::size_t words = 0;
  for_each_filled_line(text, file_, [&](const TextLine& line) {
    words += line.words.size();
    if (words > most::values) line.fail(over_limit(most::values, "word"));
    if (++lines > most::lines) line.fail(over_limit(most::lines, "line"));
  });
  reserve(lines);
  for_each_filled_line(text, file_, [&](const TextLine& line) { push_back(line); });
}

bool TextLine::starts_with_number() const { return parse_number(words.front()).has_value(); }

TextLine TextLine::value() const {
  const std::size_t colon = text().find(':');
  const std::string_view rest =
      trim(text().substr(colon == std::string_view::npos ? words.front().size() : colon + 1));
  return {file, number, Words(rest)};
}

void TextLine::expect_words(std::size_t count, std::string_view what) const {
  if (words.size() != count) {
    fail(fmt::format("expected {} ({}), found {}", counted(count, "number"), what, words.size()));
  }
}

double TextLine::real(std::size_t word) const {
  const double found = any_number(*this, word);
  if (std::abs(found) > most::magnitude) fail(too_large(fmt::to_string(found)));
  return found;
}

double TextLine::non_negative(std::size_t word) const {
  if (real(word) < 0) fail(fmt::format("{} must not be negative", words[word]));
  return real(word);
}

std::size_t TextLine::whole(std::size_t word, std::size_t least, std::size_t most) const {
  const double found = any_number(*this, word);
  if (found != std::floor(found) || found < least || found > most) {
    fail(least == most
             ? fmt::format("expected {}, found {}", least, words[word])
             : fmt::format("{} is not a whole number from {} to {}", words[word], least, most));
  }
  return static_cast<std::size_t>(found);
}

TimeRange TextLine::window(std::size_t word) const {
  const TimeRange range{real(word), std::min(any_number(*this, word + 1), unlimited)};
  if (range.end < range.start) {
    fail(fmt::format("the window ends at {}, before it starts at {}", range.end, range.start));
  }
  return range;
}

void TextLine::fail(std::string_view cause) const {
  throw InputError("{}: line {}: {}", *file, number, cause);
}

}  // namespace tideway::planning
