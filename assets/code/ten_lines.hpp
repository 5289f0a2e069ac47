// The course's last page shows this function's body. It assumes OpenGL and a viewport that fills the window.
#pragma once

#include <glm/glm.hpp>

namespace ten_lines {

struct Ray {
  glm::dvec3 origin, direction;
};

inline Ray pick(glm::dvec2 mouse, glm::dvec2 size, double u, const glm::dmat4& view) {
  using namespace glm;
  const double x_ndc = 2 * mouse.x / size.x - 1;
  const double y_ndc = 1 - 2 * mouse.y / size.y;
  const double r = tan(radians(u) / 2);
  const double t = r / (size.x / size.y);
  const dvec3 p_view(x_ndc * r, y_ndc * t, -1);  // a 3D vector
  const dmat4 to_world = inverse(view);          // a 4 by 4 matrix
  const dvec3 p_world(to_world * dvec4(p_view, 1));
  const dvec3 eye(to_world[3]);  // the last column
  const dvec3 direction = normalize(p_world - eye);
  return {eye, direction};
}

}  // namespace ten_lines
