#pragma once

#include <optional>
#include <string_view>

#include "base/core/text.hpp"
#include "base/table/sheet_number.hpp"

namespace tideway {

/// "95" or "95 %", or the 0.95 that a workbook stores for it.
inline std::optional<double> parse_typed_percent(std::string_view text) {
  const bool has_sign = text.ends_with('%');
  if (has_sign) text.remove_suffix(1);
  const std::optional<SheetNumber> number = parse_sheet_number(trim(text));
  if (!number) return std::nullopt;
  return has_sign || number->value >= 1 ? number->value : 100 * number->value;
}

}  // namespace tideway
