#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace tideway::planning {

/// What lies between the blanks of a text of less than 4 GB. The words are found as they are asked
/// for, so they take no memory. Asking in their order is quick.
class Words {
 public:
  explicit Words(std::string_view text);

  std::string_view text() const { return {start_, length_}; }
  std::size_t size() const { return count_; }
  std::string_view front() const { return (*this)[0]; }
  std::string_view operator[](std::size_t word) const;

 private:
  const char* start_;
  std::uint32_t length_;
  std::uint32_t count_ = 0;
  /// The word that was asked for last, and where it begins.
  mutable std::uint32_t last_word_ = 0;
  mutable std::uint32_t last_offset_ = 0;
};

}  // namespace tideway::planning
