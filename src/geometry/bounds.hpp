// An axis-aligned box.
#pragma once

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

  // Bits 0, 1 and 2 of the index choose the high end in x, y and z.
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

// The part of `range` in which the ray is inside the box, faces included.
inline std::optional<Interval> clip_to(const Bounds& box, glm::dvec3 origin, glm::dvec3 direction,
                                       Interval range) {
  for (int axis = 0; axis < 3; ++axis) {
    if (direction[axis] == 0) {  // dividing would give 0 / 0 for a ray that lies in a face
      if (origin[axis] < box.min[axis] || origin[axis] > box.max[axis]) return std::nullopt;
      continue;
    }
    const double a = (box.min[axis] - origin[axis]) / direction[axis];
    const double b = (box.max[axis] - origin[axis]) / direction[axis];
    range = {glm::max(range.min, glm::min(a, b)), glm::min(range.max, glm::max(a, b))};
  }
  return range.min <= range.max ? std::optional(range) : std::nullopt;
}

}  // namespace pickray
