#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "base/core/input_limits.hpp"

namespace tideway {

/// The most items of an array under this key, and of the arrays directly within it.
struct ArrayLimit {
  std::string_view key;
  std::size_t most = 0;
  /// What an item is.
  std::string_view noun;
};

/// Where a text passes a limit, and which.
struct Excess {
  std::size_t offset = 0;
  std::string cause;
};

/// Counts a JSON text's values, levels and items without holding any, which is many times quicker
/// than parsing. Broken syntax is left for the parser to find.
std::optional<Excess> find_excess(std::string_view text, std::span<const ArrayLimit> limits,
                                  std::size_t most_values = most::values);

}  // namespace tideway
