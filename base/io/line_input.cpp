#include "base/io/line_input.hpp"

#include <algorithm>
#include <utility>

#include "base/core/input_limits.hpp"

namespace tideway {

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
      if (end > longest_line_) {
        ++number_;
        throw InputError("{} is {}", place(), over_size_limit(longest_line_));
      }
      // A string that grows is held twice as it moves, so a huge line moves only once more.
      if (end > longest_line_ / 4) text_.reserve(longest_line_ + most::row_bytes);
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
