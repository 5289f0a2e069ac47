// The shapes that are intersected by formula.
#pragma once

#include "geometry/surface.hpp"

namespace pickray {

// Radius 1, about the origin.
class Sphere final : public Surface {
 public:
  // The finest tessellation has this many segments around; it bounds the gap to the true sphere.
  static constexpr int fine_segments = 96;

  std::optional<SurfaceHit> intersect(const ObjectRay& ray, Interval range) const override;
  Bounds bounds() const override { return {glm::dvec3(-1), glm::dvec3(1)}; }
  const TriangleList& drawn(Detail detail) const override;
};

// Corners at ±1.
class Box final : public Surface {
 public:
  std::optional<SurfaceHit> intersect(const ObjectRay& ray, Interval range) const override;
  Bounds bounds() const override { return {glm::dvec3(-1), glm::dvec3(1)}; }
  const TriangleList& drawn(Detail detail) const override;
};

// y = 0, with x and z in ±1.
class Plane final : public Surface {
 public:
  std::optional<SurfaceHit> intersect(const ObjectRay& ray, Interval range) const override;
  Bounds bounds() const override { return {{-1, 0, -1}, {1, 0, 1}}; }
  const TriangleList& drawn(Detail detail) const override;
};

// Where a ray meets the unbounded plane through `point`; negative if that is behind its origin.
std::optional<double> meet_plane(glm::dvec3 origin, glm::dvec3 direction, glm::dvec3 point,
                                 glm::dvec3 normal);

}  // namespace pickray
