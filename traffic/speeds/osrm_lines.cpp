#include "traffic/speeds/osrm_lines.hpp"

#include <algorithm>
#include <array>

#include "base/core/input_limits.hpp"
#include "base/core/text.hpp"
#include "base/io/line_input.hpp"
#include "base/workbook/workbook.hpp"

namespace tideway {
namespace {

/// The two nodes and the speed.
std::array<std::string_view, 3> leading_fields(std::string_view line) {
  std::array<std::string_view, 3> fields;
  for (std::string_view& field : fields) {
    const std::size_t end = std::min(line.find(','), line.size());
    field = trim(line.substr(0, end));
    line.remove_prefix(std::min(end + 1, line.size()));
  }
  return fields;
}

std::string_view unquoted(std::string_view field) {
  const bool is_quoted = field.size() >= 2 && field.front() == '"' && field.back() == '"';
  return is_quoted ? field.substr(1, field.size() - 2) : field;
}

/// Data frames write 7 as 7.0.
std::optional<OsmId> node_in(std::string_view field) {
  field = unquoted(field);
  if (field.ends_with(".0")) field.remove_suffix(2);
  return parse_integer(field);
}

}  // namespace

bool has_osrm_lines(const Path& path) {
  if (is_workbook(path)) return false;
  LineInput lines(path, Monitor::deaf(), most::row_bytes);
  const auto [from, to, speed] = leading_fields(lines.next().value_or(""));
  return parse_integer(from) && parse_integer(to) && parse_number(speed);
}

void read_osrm_lines(const Path& path, Hours hours,
                     const std::function<void(const SpeedRow&)>& receive, const Monitor& monitor) {
  // A wrong letter can only be in a comment, so the encoding is not worth a warning.
  LineInput lines(path, Monitor::deaf(), most::row_bytes);
  while (const std::optional<std::string_view> line = lines.next()) {
    monitor.throw_if_cancelled();
    if (line->find_first_not_of(", ") == std::string_view::npos) continue;
    const auto fields = leading_fields(*line);
    const std::optional<OsmId> from = node_in(fields[0]);
    const std::optional<OsmId> to = node_in(fields[1]);
    if (!from || !to) {
      throw InputError(R"({}: "{:.40}" is not a node's id; a line is from_node,to_node,km/h)",
                       lines.place(), fields[from ? 1 : 0]);
    }
    const std::optional<double> speed = parse_number(unquoted(fields[2]));
    if (!speed || *speed < 0 || *speed > highest_speed) {
      throw InputError(R"({}: "{:.40}" is not a speed from 0 to {} km/h)", lines.place(), fields[2],
                       highest_speed);
    }
    receive({.from = *from,
             .to = *to,
             .hours = hours,
             .speed = metres_per_second(*speed),
             .replaces = true});
  }
}

}  // namespace tideway
