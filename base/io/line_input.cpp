#include "base/io/line_input.hpp"

#include <algorithm>
#include <filesystem>
#include <system_error>
#include <utility>

#include "base/core/input_limits.hpp"

namespace tideway {
namespace {

[[noreturn]] void refuse_long_line(const std::string& name, std::size_t line, std::size_t limit) {
  throw InputError("{}, line {} is {}", name, line, over_size_limit(limit));
}

/// Reads the file apart from its reader, and holds nothing. A pipe cannot be read twice.
void require_lines_within(const std::string& name, std::size_t limit) {
  if (std::error_code unknown; !std::filesystem::is_regular_file(name, unknown)) return;
  TextInput input(name, Monitor::deaf());
  std::size_t line = 1;
  std::size_t length = 0;
  char previous = 0;
  for (std::string piece; input.append_to(piece); piece.clear()) {
    for (const char letter : piece) {
      if (letter == '\r' || (letter == '\n' && previous != '\r')) ++line;
      length = letter == '\r' || letter == '\n' ? 0 : length + 1;
      previous = letter;
    }
    if (length > limit) refuse_long_line(name, line, limit);
  }
}

}  // namespace

std::optional<std::string_view> LineInput::next() {
  for (std::size_t searched = start_;;) {
    const auto found =
        std::find_if(text_.begin() + static_cast<std::ptrdiff_t>(searched), text_.end(),
                     [](char letter) { return letter == '\n' || letter == '\r'; });
    auto end = static_cast<std::size_t>(found - text_.begin());
    // One byte more tells whether a carriage return has its line feed.
    if (end + 1 >= text_.size()) {
      text_.erase(0, start_);
      searched = end -= std::exchange(start_, 0);
      if (end > longest_line_) refuse_long_line(input_.name(), number_ + 1, longest_line_);
      // A huge line is measured before it is held. It then moves only once more, since a string
      // that grows is held twice as it moves.
      if (end > longest_line_ / 8 && text_.capacity() < longest_line_) {
        require_lines_within(input_.name(), longest_line_);
        text_.reserve(longest_line_ + most::row_bytes);
      }
      if (input_.append_to(text_)) continue;
      if (text_.empty()) return std::nullopt;
    }
    const std::string_view line = trim(std::string_view(text_).substr(start_, end - start_));
    searched = start_ = std::min(text_.size(), end + (text_.compare(end, 2, "\r\n") == 0 ? 2 : 1));
    ++number_;
    if (!line.empty()) return line;
  }
}

std::string LineInput::place() const { return fmt::format("{}, line {}", input_.name(), number_); }

}  // namespace tideway
