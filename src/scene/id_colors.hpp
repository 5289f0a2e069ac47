// The flat colours in which an ID buffer is shown. An ID is an object's index plus 1, and 0 is the
// background. shaders/composite.frag makes the same colours.
#pragma once

#include <cstddef>
#include <glm/glm.hpp>

namespace pickray {

// Red, green and blue are the three digits of the ID. Programs usually write it in base 256, but then a few
// objects would all look black. So the base is the smallest that is enough, and each digit is scaled up.
struct IdColors {
  int levels = 2;

  explicit IdColors(std::size_t object_count) {
    while (static_cast<std::size_t>(levels) * static_cast<std::size_t>(levels * levels) <= object_count)
      ++levels;
  }
  int step() const { return 255 / (levels - 1); }
  // Each channel is from 0 to 255.
  glm::ivec3 color_of(int id) const {
    return step() * (glm::ivec3(id, id / levels, id / (levels * levels)) % levels);
  }
};

}  // namespace pickray
