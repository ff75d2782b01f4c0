#include "base/io/checksum.hpp"

#include <xxhash.h>

// Where the library has it, this picks the widest vector instructions. The hash stays the same.
#ifdef TIDEWAY_XXHASH_DISPATCHES
#include <xxh_x86dispatch.h>
#endif

namespace tideway {

std::uint64_t checksum(std::string_view bytes, std::uint64_t seed) {
  return XXH3_64bits_withSeed(bytes.data(), bytes.size(), seed);
}

}  // namespace tideway
