#include "tools/serve/option_names.hpp"

#include <algorithm>
#include <array>
#include <map>

#include <fmt/core.h>

#include "base/core/option_names.hpp"

namespace tideway::serve {
namespace {

/// Those of `tideway serve` that a service may mention.
constexpr auto server_options = std::to_array<std::string_view>(
    {"map", "profile", "timezone", "driving_side", "traffic", "closures", "snap_radius", "side",
     "profile_map", "profile_traffic"});

std::string client_name(std::string_view id, std::string_view value) {
  static const std::map<std::string_view, std::string_view> request_keys{
      {"time_limit", "options.l"},
      {"threads", "options.t"},
      {"geometry", "options.g"},
      {"date", R"("date")"},
      {"objective", R"("objective")"}};
  if (const auto key = request_keys.find(id); key != request_keys.end()) {
    return fmt::format("{}{}{}", key->second, value.empty() ? "" : ": ", value);
  }
  const std::string flag = with_flags(fmt::format("⟦{} {}⟧", id, value));
  if (std::ranges::count(server_options, id) > 0) return "the server's " + flag;
  return flag + " (on the command line; the server has no such option)";
}

}  // namespace

std::string for_clients(std::string_view message) { return spell_options(message, client_name); }

}  // namespace tideway::serve
