#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "base/io/files.hpp"
#include "base/io/text_input.hpp"

namespace tideway {

/// The lines of a text of any length, for the formats that have a record on each.
class LineInput {
 public:
  LineInput(const Path& path, const Monitor& monitor, std::size_t longest_line)
      : input_(path, monitor), longest_line_(longest_line) {}

  /// The next line that is not blank, trimmed. It is valid until the next call.
  std::optional<std::string_view> next();

  /// "drive.nmea, line 7".
  std::string place() const;

 private:
  TextInput input_;
  std::size_t longest_line_;
  std::string text_;
  std::size_t start_ = 0;
  std::size_t number_ = 0;
};

}  // namespace tideway
