// A rectangle on the screen.
#pragma once

#include <glm/glm.hpp>

namespace pickray {

// In window units, with y down.
struct Rect {
  glm::vec2 min{0}, max{0};

  glm::vec2 size() const { return max - min; }
  glm::vec2 centre() const { return (min + max) / 2.0F; }
  bool empty() const { return max.x - min.x < 1 || max.y - min.y < 1; }
  bool contains(glm::vec2 p) const { return p.x >= min.x && p.y >= min.y && p.x < max.x && p.y < max.y; }
  bool overlaps(const Rect& other) const {
    return min.x < other.max.x && other.min.x < max.x && min.y < other.max.y && other.min.y < max.y;
  }
  Rect inset(float by) const { return {min + by, max - by}; }
  glm::vec2 at(glm::dvec2 fraction) const { return min + glm::vec2(fraction) * size(); }
  // The largest rectangle with the proportions of `shape` that fits, centred and rounded to whole units.
  Rect fitting(glm::vec2 shape) const {
    const glm::vec2 ratio = glm::max(size(), 1.0F) / shape;
    const glm::vec2 fitted = glm::max(glm::round(shape * glm::min(ratio.x, ratio.y)), 1.0F);
    const glm::vec2 corner = glm::floor(centre() - fitted / 2.0F);
    return {corner, corner + fitted};
  }
};

}  // namespace pickray
