#include "base/core/out_of_memory.hpp"

#include <algorithm>
#include <array>
#include <new>
#include <string_view>
#include <system_error>

#include "base/core/error.hpp"

namespace tideway {

bool is_out_of_memory(const std::exception& error) {
  if (dynamic_cast<const std::bad_alloc*>(&error) != nullptr) return true;
  // Our own messages quote the user's text.
  if (dynamic_cast<const Error*>(&error) != nullptr) return false;
  if (const auto* const system = dynamic_cast<const std::system_error*>(&error)) {
    return system->code() == std::errc::not_enough_memory ||
           system->code() == std::errc::resource_unavailable_try_again;
  }
  // As expat and zlib say it through libosmium, and as TBB and Asio say it.
  constexpr auto signs = std::to_array<std::string_view>(
      {"out of memory", "insufficient memory", "pthread_create", "thread: Resource temporarily"});
  const std::string_view message = error.what();
  return std::ranges::any_of(
      signs, [&](auto sign) { return message.find(sign) != std::string_view::npos; });
}

}  // namespace tideway
