#include "base/io/json_types.hpp"

#include <cstdlib>
#include <new>

namespace tideway {

void* JsonAllocator::Realloc(void* block, std::size_t /*old_size*/, std::size_t new_size) {
  if (new_size == 0) {
    Free(block);
    return nullptr;
  }
  void* const moved = std::realloc(block, new_size);
  if (moved == nullptr) throw std::bad_alloc();
  return moved;
}

void JsonAllocator::Free(void* block) { std::free(block); }

}  // namespace tideway
