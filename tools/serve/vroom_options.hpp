#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "base/core/units.hpp"
#include "base/io/json.hpp"

namespace tideway::serve {

/// vroom-express's `options`, which are named after VROOM's flags.
struct VroomOptions {
  static constexpr std::uint64_t highest_effort = 5;

  bool geometry = false;
  bool choose_eta = false;
  std::uint64_t threads = 1;
  std::uint64_t effort = highest_effort;
  std::optional<Seconds> time_limit;
  /// Of what was ignored, or may not mean what the client thinks.
  std::vector<std::string> warnings;
};

/// vroom-express passes over any option that it cannot use, and its clients rely on that. So such
/// an option is a warning here, and not an error.
VroomOptions read_vroom_options(const Json& problem);

}  // namespace tideway::serve
