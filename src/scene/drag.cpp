#include "scene/drag.hpp"

#include "geometry/primitives.hpp"
#include "picking/project.hpp"

namespace pickray {

bool Drag::follow(const CameraSetup& setup, const WorldRay& next) {
  constexpr double farthest = 1e9;  // the far plane may be infinite
  const auto s = intersect_plane(next.origin.vec(), next.direction.vec(), grabbed, normal);
  const Interval range = between_planes(setup, next);
  if (!s || !Interval{range.min, std::min(range.max, farthest)}.contains(*s)) return false;
  ray = next;
  now = ray.at(*s).vec();
  return true;
}

std::optional<Drag> start_drag(const ObjectSet& objects, const CameraSetup& setup, const WorldRay& ray,
                               bool faces_camera) {
  const std::vector<Hit> hits = objects.hits(ray, between_planes(setup, ray));
  if (hits.empty()) return std::nullopt;
  const std::size_t object = hits.front().object;
  const glm::dvec3 grabbed = hits.front().point.vec();

  // Below about 5°, a small movement of the mouse would throw the object far across a horizontal plane.
  constexpr double grazing_sine = 0.08;
  const glm::dvec3 up = glm::normalize(usable_up(setup.pose));
  const bool is_grazing = std::abs(glm::dot(ray.direction.vec(), up)) < grazing_sine;
  const glm::dvec3 normal = faces_camera || is_grazing ? basis_of(setup.pose, setup.convention).forward : up;
  return Drag{object, grabbed, normal, objects[object].placement.position - grabbed, ray, grabbed};
}

}  // namespace pickray
