#include "picking/camera.hpp"

#include <cmath>

namespace pickray {

bool up_is_usable(const Pose& pose) {
  const glm::dvec3 forward = glm::normalize(pose.target - pose.position);
  constexpr double min_sine = 1e-9;  // at a smaller angle, the cross product is mostly rounding error
  return glm::length(glm::cross(forward, pose.up)) > min_sine * glm::length(pose.up);
}

glm::dvec3 usable_up(const Pose& pose) {
  if (up_is_usable(pose)) return pose.up;
  const glm::dvec3 forward = glm::normalize(pose.target - pose.position);
  constexpr double nearly_vertical = 0.9;  // within about 25° of the y axis
  return std::abs(forward.y) < nearly_vertical ? glm::dvec3(0, 1, 0) : glm::dvec3(0, 0, -1);
}

Basis basis_of(const Pose& pose, Convention convention) {
  const glm::dvec3 forward = glm::normalize(pose.target - pose.position);
  const glm::dvec3 side = glm::normalize(glm::cross(forward, usable_up(pose)));
  const bool left_handed = rules_of(convention).forward_z > 0;
  return {left_handed ? -side : side, glm::cross(side, forward), forward};
}

Lens with_fov_axis(Lens lens, bool horizontal, double aspect) {
  if (lens.fov_is_horizontal == horizontal) return lens;
  const double tangent = std::tan(glm::radians(lens.fov_degrees) / 2);
  lens.fov_degrees = 2 * glm::degrees(std::atan(horizontal ? tangent * aspect : tangent / aspect));
  lens.fov_is_horizontal = horizontal;
  return lens;
}

}  // namespace pickray
