#pragma once

#include <string>
#include <string_view>

#include "tools/serve/limits.hpp"
#include "tools/serve/snapshot.hpp"

namespace tideway::serve {

/// A problem that is beyond the server's limits.
class TooLarge : public InputError {
  using InputError::InputError;
};

/// Answers vroom-express's `POST /`. It reads VROOM's JSON only, since benchmark formats name
/// files.
std::string solve_problem(std::string_view body, const Snapshot& snapshot, const Limits& limits,
                          Monitor monitor);

}  // namespace tideway::serve
