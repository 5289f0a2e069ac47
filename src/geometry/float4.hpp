// SIMD operations on four floats: SSE where it is available, and plain loops elsewhere.
#pragma once

#include <algorithm>
#include <array>
#include <atomic>
#include <functional>

#if defined(__SSE2__) || defined(_M_X64)
#include <emmintrin.h>
#define PICKRAY_SSE
#endif

namespace pickray {

#ifdef PICKRAY_SSE

struct Float4 {
  __m128 lanes;

  static Float4 all(float value) { return {_mm_set1_ps(value)}; }
  static Float4 load(const float* four) { return {_mm_loadu_ps(four)}; }
  void store(float* four) const { _mm_storeu_ps(four, lanes); }

  friend Float4 operator+(Float4 a, Float4 b) { return {_mm_add_ps(a.lanes, b.lanes)}; }
  friend Float4 operator-(Float4 a, Float4 b) { return {_mm_sub_ps(a.lanes, b.lanes)}; }
  friend Float4 operator*(Float4 a, Float4 b) { return {_mm_mul_ps(a.lanes, b.lanes)}; }
  friend Float4 min(Float4 a, Float4 b) { return {_mm_min_ps(a.lanes, b.lanes)}; }
  friend Float4 max(Float4 a, Float4 b) { return {_mm_max_ps(a.lanes, b.lanes)}; }

  // Bit i of the result is set if a[i] <= b[i].
  friend unsigned at_most(Float4 a, Float4 b) {
    return static_cast<unsigned>(_mm_movemask_ps(_mm_cmple_ps(a.lanes, b.lanes)));
  }
};

inline void prefetch(const void* address, std::size_t bytes) {
  constexpr std::size_t cache_line_bytes = 64;
  for (std::size_t line = 0; line < bytes; line += cache_line_bytes)
    _mm_prefetch(static_cast<const char*>(address) + line, _MM_HINT_T0);
  // Without this, GCC finds that a loop of prefetches has no effect, and drops it.
  std::atomic_signal_fence(std::memory_order_seq_cst);
}

#else

struct Float4 {
  std::array<float, 4> lanes;

  static Float4 all(float value) { return {{value, value, value, value}}; }
  static Float4 load(const float* four) { return {{four[0], four[1], four[2], four[3]}}; }
  void store(float* four) const { std::ranges::copy(lanes, four); }

  static Float4 zip(Float4 a, Float4 b, auto operation) {
    std::ranges::transform(a.lanes, b.lanes, a.lanes.begin(), operation);
    return a;
  }
  friend Float4 operator+(Float4 a, Float4 b) { return zip(a, b, std::plus()); }
  friend Float4 operator-(Float4 a, Float4 b) { return zip(a, b, std::minus()); }
  friend Float4 operator*(Float4 a, Float4 b) { return zip(a, b, std::multiplies()); }
  friend Float4 min(Float4 a, Float4 b) { return zip(a, b, std::ranges::min); }
  friend Float4 max(Float4 a, Float4 b) { return zip(a, b, std::ranges::max); }

  friend unsigned at_most(Float4 a, Float4 b) {
    unsigned bits = 0;
    for (unsigned i = 0; i < 4; ++i) bits |= a.lanes[i] <= b.lanes[i] ? 1U << i : 0U;
    return bits;
  }
};

inline void prefetch(const void* /*address*/, std::size_t /*bytes*/) {}

#endif

}  // namespace pickray
