#include "geometry/primitives.hpp"

#include <array>

#include "geometry/tessellate.hpp"

namespace pickray {

std::optional<SurfaceHit> Sphere::intersect(const ObjectRay& ray, Interval range) const {
  // Start from the ray's closest point to the centre. The usual b² − 4ac loses precision for a distant
  // origin.
  const glm::dvec3 d = ray.direction.vec();
  const double closest = -glm::dot(ray.origin.vec(), d) / glm::dot(d, d);
  const glm::dvec3 offset = ray.at(closest).vec();
  const double inside = 1 - glm::dot(offset, offset);
  if (inside < 0) return std::nullopt;

  const double half_chord = std::sqrt(inside / glm::dot(d, d));
  for (const double along : {-half_chord, half_chord}) {
    if (range.contains(closest + along)) return SurfaceHit{closest + along, {offset + along * d}};
  }
  return std::nullopt;
}

std::optional<SurfaceHit> Box::intersect(const ObjectRay& ray, Interval range) const {
  const glm::dvec3 o = ray.origin.vec();
  const glm::dvec3 d = ray.direction.vec();
  const auto inside = clip_to(bounds(), o, d, {-HUGE_VAL, HUGE_VAL});
  if (!inside) return std::nullopt;

  // If the entry point is out of range, as when the eye is inside the box, the exit point is the visible one.
  const bool entering = range.contains(inside->min);
  const double s = entering ? inside->min : inside->max;
  if (!range.contains(s)) return std::nullopt;

  // Find the face whose slab gave s. The hit point alone is not enough, because an edge belongs to two faces.
  for (int axis = 0; axis < 3; ++axis) {
    const double face = (d[axis] < 0) == entering ? 1 : -1;
    if (d[axis] == 0 || (face - o[axis]) / d[axis] != s) continue;
    SurfaceHit hit{s, {}};
    hit.normal.vec[axis] = face;
    return hit;
  }
  return std::nullopt;
}

std::optional<double> intersect_plane(glm::dvec3 origin, glm::dvec3 direction, glm::dvec3 point,
                                      glm::dvec3 normal) {
  const double denominator = glm::dot(direction, normal);
  return denominator == 0 ? std::nullopt : std::optional(glm::dot(point - origin, normal) / denominator);
}

std::optional<SurfaceHit> Plane::intersect(const ObjectRay& ray, Interval range) const {
  const glm::dvec3 normal{0, 1, 0};
  const auto s = intersect_plane(ray.origin.vec(), ray.direction.vec(), glm::dvec3(0), normal);
  if (!s || !range.contains(*s)) return std::nullopt;
  const auto p = ray.at(*s);
  return std::abs(p.x) <= 1 && std::abs(p.z) <= 1 ? std::optional(SurfaceHit{*s, {normal}}) : std::nullopt;
}

const TriangleList& Sphere::drawn(Detail detail) const {
  static const std::array levels{sphere_triangles(12), sphere_triangles(32), sphere_triangles(fine_segments)};
  return levels.at(static_cast<std::size_t>(detail));
}

const TriangleList& Box::drawn(Detail /*detail*/) const {
  static const TriangleList list = box_triangles();
  return list;
}

const TriangleList& Plane::drawn(Detail /*detail*/) const {
  static const TriangleList list{{{-1, 0, -1}, {1, 0, -1}, {-1, 0, 1}, {1, 0, 1}}, grid_triangles(2, 2)};
  return list;
}

}  // namespace pickray
