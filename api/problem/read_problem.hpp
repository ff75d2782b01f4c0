#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "api/problem/instance.hpp"
#include "api/sheets/sheet_options.hpp"
#include "engine/io/files.hpp"
#include "engine/io/json.hpp"

namespace tideway::planning {

enum class Rounding : std::uint8_t { none, nearest, thousandths, dimacs };

/// What a problem is taken to mean, beyond what its file says.
struct ProblemOptions {
  std::optional<Objective> objective;
  bool no_waiting = false;
  /// Whether an unknown key is an error, not a warning.
  bool strict = false;
  /// The zone of the map, if there is one.
  std::optional<Zone> zone;
  SheetOptions sheet;

  /// For benchmarks only. Of Euclidean distances.
  Rounding rounding = Rounding::none;
  /// The speeds of equal periods of the depot's window.
  std::vector<double> speeds;
  /// The share of the depot's window by which service may begin early or late.
  double soft_windows = 0;
};

/// Recognises the format from the content. A profile without a matrix of its own still needs a map.
Instance read_problem(const Path& path, const ProblemOptions& options, const Monitor& monitor);

/// The same for a text that is no sheet; `path` names it in messages, and locates the files that it
/// refers to.
Instance parse_problem(std::string_view text, const Path& path, const ProblemOptions& options,
                       const Monitor& monitor);

/// For a stranger's text: VROOM's JSON alone, since a benchmark may name files to open.
Instance read_json_problem(const JsonDocument& document, const ProblemOptions& options,
                           const Monitor& monitor);

}  // namespace tideway::planning
