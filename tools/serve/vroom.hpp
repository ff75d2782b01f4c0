#pragma once

#include <string>
#include <string_view>

#include "api/front.hpp"
#include "tools/serve/http/limits.hpp"
#include "tools/serve/served_networks.hpp"

namespace tideway::serve {

/// A problem that is beyond the server's limits.
class TooLarge : public InputError {
  using InputError::InputError;
};

/// Answers vroom-express's `POST /`. It reads VROOM's JSON only, since benchmark formats name
/// files.
std::string solve_problem(std::string_view body, const ServedNetworks& networks,
                          const Limits& limits, const Front& client);

}  // namespace tideway::serve
