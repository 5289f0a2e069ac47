// How one 32-bit number in the id buffer says what is at a pixel.
#pragma once

#include <algorithm>
#include <cstdint>

#include "scene/object_set.hpp"

namespace pickray {

// The low bits hold the object, and the high bits the part. Both count from 1, and 0 is none.
inline constexpr unsigned object_bits = 18;
static_assert(ObjectSet::max_objects < 1U << object_bits);

// Parts beyond the last number share it, and so light up together.
inline constexpr std::uint32_t last_part_number = (1U << (32 - object_bits)) - 1;

inline std::uint32_t part_number(std::optional<std::uint32_t> part) {
  return part ? std::min(*part + 1, last_part_number) : 0;
}

}  // namespace pickray
