#include "tools/cli/standard_input.hpp"

#include <cerrno>
#include <string>
#include <string_view>
#include <system_error>

#include <sys/mman.h>
#include <unistd.h>

#include "base/core/error.hpp"
#include "base/io/text_input.hpp"

namespace tideway::cli {
namespace {

/// Of a system call.
template <typename Result>
Result unless_failed(Result result) {
  if (result >= 0) return result;
  throw InputError("cannot read standard input: {}", std::generic_category().message(errno));
}

}  // namespace

/// Readers look at a file more than once, which a pipe does not allow. And what Node.js gives its
/// children is a socket, which cannot be opened by name. So a copy in memory takes its place.
Path file_or_standard_input(const Path& path) {
  if (path != "-") return path;
  const int copy = unless_failed(memfd_create("standard input", 0));
  std::string piece(std::size_t{1} << 16U, '\0');
  for (std::uintmax_t total = 0;;) {
    const ssize_t count = unless_failed(read(STDIN_FILENO, piece.data(), piece.size()));
    if (count == 0) break;
    total += count;
    require_text_within_limit("standard input", total);
    for (std::string_view rest(piece.data(), count); !rest.empty();) {
      rest.remove_prefix(unless_failed(write(copy, rest.data(), rest.size())));
    }
  }
  unless_failed(dup2(copy, STDIN_FILENO));
  close(copy);
  return "/dev/stdin";
}

}  // namespace tideway::cli
