#include "api/sheets/sheet.hpp"

#include <fmt/format.h>

#include "engine/base/text.hpp"

namespace tideway::planning {
namespace {

constexpr double largest_quantity = 1e9;

}  // namespace

Column Sheet::take(std::string_view name) {
  const Column found = column(name);
  taken_.insert(found);
  return found;
}

void Sheet::report_unread_columns(bool is_strict, const Monitor& monitor) const {
  std::vector<std::string> unread;
  for (const Column column : header().ids()) {
    if (!taken_.contains(column) && !header()[column].empty()) {
      unread.push_back(fmt::format(R"("{}")", header()[column]));
    }
  }
  if (unread.empty()) return;
  const bool several = unread.size() > 1;
  const std::string message =
      fmt::format("{}: the column{} {} {} not read; docs/dispatching.md lists those that are",
                  name_, several ? "s" : "", fmt::join(unread, ", "), several ? "are" : "is");
  if (is_strict) throw InputError("{}", message);
  monitor.warn(message);
}

double Sheet::quantity(Column column) const {
  return has(column) ? number(column, 0, largest_quantity) : 0;
}

std::optional<std::uint64_t> numeric_id(std::string_view reference) {
  const std::optional<std::int64_t> number = parse_integer(reference);
  if (!number || *number < 0 || std::to_string(*number) != reference) return std::nullopt;
  return *number;
}

}  // namespace tideway::planning
