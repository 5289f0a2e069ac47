// The shapes whose ray intersection has a closed formula: sphere, box and plane.
#pragma once

#include "geometry/surface.hpp"

namespace pickray {

// A sphere of radius 1, centred on the origin.
class Sphere final : public Surface {
 public:
  // The number of segments around the finest tessellation, which limits its distance from the true sphere.
  static constexpr int fine_segments = 96;

  std::optional<SurfaceHit> intersect(const ObjectRay& ray, Interval range) const override;
  Bounds bounds() const override { return {glm::dvec3(-1), glm::dvec3(1)}; }
  const TriangleList& drawn(Detail detail) const override;
};

// A cube with its corners at ±1.
class Box final : public Surface {
 public:
  std::optional<SurfaceHit> intersect(const ObjectRay& ray, Interval range) const override;
  Bounds bounds() const override { return {glm::dvec3(-1), glm::dvec3(1)}; }
  const TriangleList& drawn(Detail detail) const override;
};

// A square in the plane y = 0, with x and z from -1 to 1.
class Plane final : public Surface {
 public:
  std::optional<SurfaceHit> intersect(const ObjectRay& ray, Interval range) const override;
  Bounds bounds() const override { return {{-1, 0, -1}, {1, 0, 1}}; }
  const TriangleList& drawn(Detail detail) const override;
};

// The ray parameter at which a ray intersects the infinite plane through `point`. It is negative if the plane
// is behind the origin. Returns nothing if the ray is parallel to the plane.
std::optional<double> intersect_plane(glm::dvec3 origin, glm::dvec3 direction, glm::dvec3 point,
                                      glm::dvec3 normal);

}  // namespace pickray
