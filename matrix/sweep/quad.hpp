#pragma once

#include <array>
#include <cstddef>
#include <cstring>

namespace tideway::core {

/// Four values side by side, which every processor's vector registers hold.
inline constexpr std::size_t quad_size = 4;
using Quad [[gnu::vector_size(quad_size * sizeof(float))]] = float;

inline Quad quad_at(const float* values) {
  Quad quad;
  std::memcpy(&quad, values, sizeof quad);
  return quad;
}

/// The columns of four rows.
inline std::array<Quad, quad_size> transposed(const float* a, const float* b, const float* c,
                                              const float* d) {
  const Quad ab_low = __builtin_shufflevector(quad_at(a), quad_at(b), 0, 4, 1, 5);
  const Quad ab_high = __builtin_shufflevector(quad_at(a), quad_at(b), 2, 6, 3, 7);
  const Quad cd_low = __builtin_shufflevector(quad_at(c), quad_at(d), 0, 4, 1, 5);
  const Quad cd_high = __builtin_shufflevector(quad_at(c), quad_at(d), 2, 6, 3, 7);
  return {__builtin_shufflevector(ab_low, cd_low, 0, 1, 4, 5),
          __builtin_shufflevector(ab_low, cd_low, 2, 3, 6, 7),
          __builtin_shufflevector(ab_high, cd_high, 0, 1, 4, 5),
          __builtin_shufflevector(ab_high, cd_high, 2, 3, 6, 7)};
}

}  // namespace tideway::core
