// Ray-triangle intersection, after Woop, Benthin and Wald, "Watertight Ray/Triangle Intersection" (2013).
// Two triangles compute exactly the same product for the edge that they share, so no ray can pass between
// them. This only holds if a * b - c * d is not compiled to a fused multiply-add, so the build turns that
// off.
#pragma once

#include <optional>

#include "geometry/surface.hpp"

namespace pickray {

struct TriangleCrossing {
  double s;
  glm::dvec3 barycentric;
};

// A ray, with the shear that aligns it with an axis. The shear is computed once and used for many triangles.
class ShearedRay {
 public:
  explicit ShearedRay(const ObjectRay& ray) {
    const glm::dvec3 d = ray.direction.vec();
    const glm::dvec3 size = glm::abs(d);
    // Find the direction's largest axis. This uses arithmetic because a branch would be hard to predict.
    const int x_or_y = size.y > size.x ? 1 : 0;
    along_ = x_or_y + (2 - x_or_y) * static_cast<int>(size.z > std::max(size.x, size.y));
    across_x_ = (along_ + 1) % 3;
    across_y_ = (along_ + 2) % 3;
    origin_ = in_ray_axes(ray.origin.vec());
    const glm::dvec3 permuted = in_ray_axes(d);
    shear_ = glm::dvec3(permuted.x, permuted.y, 1) * (1 / permuted.z);
  }

  template <typename Vector>
  std::optional<TriangleCrossing> cross(const Vector& first, const Vector& second, const Vector& third,
                                        Interval range) const {
    // After the shear, the ray passes through (0, 0), so the test is in 2D.
    const glm::dvec3 a = sheared(first);
    const glm::dvec3 b = sheared(second);
    const glm::dvec3 c = sheared(third);

    // That point is inside the triangle if it is on the same side of all three edges.
    const glm::dvec3 edges{c.x * b.y - c.y * b.x, a.x * c.y - a.y * c.x, b.x * a.y - b.y * a.x};
    const double lowest = glm::min(edges.x, glm::min(edges.y, edges.z));
    const double highest = glm::max(edges.x, glm::max(edges.y, edges.z));
    if (glm::min(-lowest, highest) > 0) return std::nullopt;
    const double area = edges.x + edges.y + edges.z;
    if (area == 0) return std::nullopt;  // the ray is parallel to the triangle

    const glm::dvec3 weights = edges / area;
    const double s = (weights.x * a.z + weights.y * b.z + weights.z * c.z) * shear_.z;
    return range.contains(s) ? std::optional(TriangleCrossing{s, weights}) : std::nullopt;
  }
  std::optional<TriangleCrossing> cross(const Triangle& corners, Interval range) const {
    return cross(corners[0], corners[1], corners[2], range);
  }

 private:
  template <typename Vector>
  glm::dvec3 in_ray_axes(const Vector& p) const {
    const auto* coordinates = &p.x;  // GLM's own operator[] is a switch, too slow here
    return {coordinates[across_x_], coordinates[across_y_], coordinates[along_]};
  }

  template <typename Vector>
  glm::dvec3 sheared(const Vector& corner) const {
    const glm::dvec3 p = in_ray_axes(corner) - origin_;
    return {p.x - shear_.x * p.z, p.y - shear_.y * p.z, p.z};
  }

  int across_x_, across_y_, along_;
  glm::dvec3 origin_, shear_;
};

inline SurfaceHit hit_on(const Triangle& corners, std::uint32_t index, const TriangleCrossing& crossing,
                         const ObjectRay& ray) {
  // Rounding can let a ray hit a triangle that has no area, and so no normal.
  const glm::dvec3 normal = glm::cross(corners[1] - corners[0], corners[2] - corners[0]);
  return {crossing.s,
          {glm::normalize(normal == glm::dvec3(0) ? -ray.direction.vec() : normal)},
          TriangleHit{index, crossing.barycentric, corners}};
}

}  // namespace pickray
