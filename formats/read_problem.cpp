#include "formats/read_problem.hpp"

#include "base/core/text.hpp"
#include "base/io/json_comments.hpp"
#include "base/io/text_input.hpp"
#include "formats/benchmarks/readers.hpp"
#include "formats/json/array_limits.hpp"
#include "formats/json/problem_reader.hpp"
#include "formats/sheets/read_sheets.hpp"

namespace tideway::planning {
namespace {

/// Refuses the options of the other formats, which would have no effect.
Instance read_vroom_json(const JsonDocument& document, const ProblemOptions& options,
                         const Monitor& monitor) {
  if (options.rounding != Rounding::none || !options.speeds.empty() || options.soft_windows > 0) {
    throw InputError(
        "{}: ⟦rounding⟧, ⟦speeds⟧ and ⟦soft_windows⟧ are for benchmarks; in a JSON problem use "
        "\"layers\" and \"soft_window\"",
        document.name());
  }
  if (options.sheet.any()) {
    throw InputError(
        "{}: is JSON, but ⟦fleet⟧, ⟦depot⟧, ⟦date⟧ and the like are for a sheet of orders",
        document.name());
  }
  return ProblemReader(document.root(), options, monitor).read();
}

Instance parse_json(std::string_view text, const Path& path, const ProblemOptions& options,
                    const Monitor& monitor) {
  const JsonDocument document(text, path.string(), problem_array_limits);
  const Json root = document.root();
  if (root.find("td")) return instance_of(read_mamut(root, path.parent_path()), options);
  if (root.find("cluster_speeds")) return instance_of(read_dabia(root), options);
  return read_vroom_json(document, options, monitor);
}

Instance parse_any(std::string_view text, const Path& path, const ProblemOptions& options,
                   const Monitor& monitor) {
  const std::string_view content = after_json_comments(text);
  if (content.empty()) throw InputError("{}: the file is empty", path.string());
  if (content.front() == '{' || content.front() == '[') {
    return parse_json(text, path, options, monitor);
  }
  const TextLines lines(text, path.string());
  if (is_vrplib(lines)) return instance_of(read_vrplib(lines), options);
  if (is_solomon(lines)) return instance_of(read_solomon(lines), options);
  if (is_li_lim(lines)) return instance_of(read_li_lim(lines), options);
  throw InputError(
      "{}: not a problem in a known format: JSON, CSV, Solomon, Li & Lim or VRPLIB; for a sheet of "
      "orders, give ⟦depot⟧ or ⟦fleet⟧",
      path.string());
}

Instance finished(Instance instance, std::string name, const ProblemOptions& options) {
  instance.name = std::move(name);
  if (options.on_time) instance.problem.on_time = *options.on_time / 100;
  if (options.no_waiting) {
    for (Vehicle& vehicle : instance.problem.vehicles) vehicle.may_wait = false;
  }
  return instance;
}

}  // namespace

Instance read_json_problem(const JsonDocument& document, const ProblemOptions& options,
                           const Monitor& monitor) {
  return finished(read_vroom_json(document, options, monitor), document.name(), options);
}

Instance parse_problem(std::string_view text, const Path& path, const ProblemOptions& options,
                       const Monitor& monitor) {
  return finished(parse_any(text, path, options, monitor), path.string(), options);
}

Instance read_problem(const Path& path, const ProblemOptions& options, const Monitor& monitor) {
  if (is_sheet(path, options.sheet)) return read_sheets(path, options, monitor);
  return parse_problem(read_text(path, monitor), path, options, monitor);
}

}  // namespace tideway::planning
