#pragma once

#include <cstddef>

#include <rapidjson/fwd.h>

namespace tideway {

/// RapidJSON writes through whatever its allocator returns, so this one throws where memory runs
/// out.
// NOLINTBEGIN(readability-identifier-naming): RapidJSON calls these names.
struct JsonAllocator {
  static constexpr bool kNeedFree = true;

  static void* Malloc(std::size_t size) { return Realloc(nullptr, 0, size); }
  static void* Realloc(void* block, std::size_t old_size, std::size_t new_size);
  static void Free(void* block);
};
// NOLINTEND(readability-identifier-naming)

using JsonPool = rapidjson::MemoryPoolAllocator<JsonAllocator>;
using JsonNode = rapidjson::GenericValue<rapidjson::UTF8<char>, JsonPool>;
using JsonTree = rapidjson::GenericDocument<rapidjson::UTF8<char>, JsonPool, JsonAllocator>;

}  // namespace tideway
