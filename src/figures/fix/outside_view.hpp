// Looks at a report's camera from outside.
#pragma once

#include "diagnose/report/reported_camera.hpp"
#include "figures/kit/canvas.hpp"

namespace pickray {

// A parallel projection of the world, seen from beside and above the camera.
struct OutsideView {
  glm::dmat4 flat_from_world;
  Chart chart{};

  glm::dvec2 flat(glm::dvec3 point) const { return glm::dvec2(flat_from_world * glm::dvec4(point, 1)); }
  glm::vec2 operator()(glm::dvec3 point) const { return chart(flat(point)); }
};

inline OutsideView outside_view_of(const ReportedCamera& camera, glm::dvec2 orbit) {
  const glm::dvec2 angles = glm::radians(orbit);
  const glm::dvec3 right{std::cos(angles.x), 0, -std::sin(angles.x)};
  const glm::dvec3 back{std::sin(angles.x) * std::cos(angles.y), std::sin(angles.y),
                        std::cos(angles.x) * std::cos(angles.y)};
  glm::dmat4 axes(glm::transpose(glm::dmat3(right, glm::cross(back, right), back)));
  axes[2] *= -camera.forward_z;
  return {axes * camera.matrices.view};
}

}  // namespace pickray
