// The layout of the 32-bit id that says which object and part is at a pixel.
#pragma once

#include <algorithm>
#include <cstdint>

#include "scene/object_set.hpp"

namespace pickray {

// The low bits hold the object, and the high bits the part. Both count from 1, and 0 is none.
inline constexpr unsigned object_bits = 18;
static_assert(ObjectSet::max_objects < 1U << object_bits);

// Parts beyond the last number share that number, so they are highlighted together.
inline constexpr std::uint32_t last_part_number = (1U << (32 - object_bits)) - 1;

inline std::uint32_t part_number(std::optional<std::uint32_t> part) {
  return part ? std::min(*part + 1, last_part_number) : 0;
}

}  // namespace pickray
