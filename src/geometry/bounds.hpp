// An axis-aligned bounding box, and its intersection with a ray.
#pragma once

#include <algorithm>
#include <cmath>
#include <glm/glm.hpp>
#include <optional>

#include "picking/spaces.hpp"

namespace pickray {

struct Bounds {
  glm::dvec3 min{HUGE_VAL};
  glm::dvec3 max{-HUGE_VAL};

  void include(glm::dvec3 point) {
    min = glm::min(min, point);
    max = glm::max(max, point);
  }
  void include(const Bounds& other) {
    min = glm::min(min, other.min);
    max = glm::max(max, other.max);
  }
  bool empty() const { return min.x > max.x; }
  glm::dvec3 centre() const { return (min + max) / 2.0; }
  glm::dvec3 size() const { return max - min; }
  double radius() const { return glm::length(size()) / 2; }

  // Bits 0, 1 and 2 of the index choose max instead of min for x, y and z.
  glm::dvec3 corner(int index) const {
    return {(index & 1) != 0 ? max.x : min.x, (index & 2) != 0 ? max.y : min.y,
            (index & 4) != 0 ? max.z : min.z};
  }
  Bounds transformed(const glm::dmat4& affine) const {
    Bounds result;
    for (int i = 0; i < 8; ++i) result.include(glm::dvec3(affine * glm::dvec4(corner(i), 1)));
    return result;
  }
};

// The slab test: returns the part of `range` in which the ray is inside the box or on its faces.
inline std::optional<Interval> clip_to(const Bounds& box, glm::dvec3 origin, glm::dvec3 direction,
                                       Interval range) {
  const auto clip_to_slab = [&range](double to_low, double to_high, double speed) {
    if (speed == 0) {  // dividing would give 0 / 0 for a ray that lies in a face
      if (to_low > 0 || to_high < 0) range = {HUGE_VAL, -HUGE_VAL};
      return;
    }
    range = {std::max(range.min, std::min(to_low / speed, to_high / speed)),
             std::min(range.max, std::max(to_low / speed, to_high / speed))};
  };
  clip_to_slab(box.min.x - origin.x, box.max.x - origin.x, direction.x);
  clip_to_slab(box.min.y - origin.y, box.max.y - origin.y, direction.y);
  clip_to_slab(box.min.z - origin.z, box.max.z - origin.z, direction.z);
  return range.min <= range.max ? std::optional(range) : std::nullopt;
}

}  // namespace pickray
